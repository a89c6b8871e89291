import { useCameraState } from '../core/view';

type Old = { mode: 'drive' | 'other' };
const old = ({ mode } = useCameraState.getState()): Old => ({ mode: mode.followsRoad ? 'drive' : 'other' });

export const useCameraMode = Object.assign(
  <Value>(read: (state: Old) => Value): Value => useCameraState((state) => read(old(state))),
  { getState: (): Old => old() },
);
