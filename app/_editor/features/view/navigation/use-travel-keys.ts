import { useEffect } from 'react';
import type { Thrust } from '@/lib/landscape/camera/flight';
import type { ListedShortcut } from '../../../../_ui/shortcuts';
import { useCameraMode } from '../../../../_viewport/camera/mode';
import { useRig, type Rig } from '../../../../_viewport/camera/rig';
import { isTyping } from '../../../tools/use-shortcuts';

/** The keys for more and for less of each thrust. They go by their place on the keyboard, whatever its layout. */
const FLIGHT: Record<keyof Thrust, ListedShortcut> = {
  ahead: { keys: ['W', 'S'], label: 'Fly ahead, back' },
  right: { keys: ['D', 'A'], label: 'Fly right, left' },
  up: { keys: ['E', 'Q'], label: 'Fly up, down' },
};
const FLIGHT_CODES = Object.values(FLIGHT).flatMap(({ keys }) => keys.map(codeOf));

export const TRAVEL_KEYS: readonly ListedShortcut[] = [
  ...Object.values(FLIGHT),
  { keys: ['Shift'], label: 'Fly faster' },
  { keys: ['Space'], label: 'Pause a drive, drive on' },
  { keys: ['Escape'], label: 'Back to the orbit' },
];

const SHIFT_BOOST = 4;

/** The keys of a flight and of a drive. They are taken before the editor's shortcuts see them. */
export function useTravelKeys(): void {
  const rig = useRig();
  const mode = useCameraMode((camera) => camera.mode);
  useEffect(() => {
    if (mode !== 'fly' && mode !== 'drive') return;
    const listening = new AbortController();
    const early = { capture: true, signal: listening.signal };
    const held = new Set<string>();
    const letGo = (): void => {
      held.clear();
      rig.setThrust();
    };

    function press(event: KeyboardEvent): void {
      // A Mac sends no keyup for a key that is released under Command.
      if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return letGo();
      const isFlightKey = mode === 'fly' && FLIGHT_CODES.includes(event.code);
      const isPauseKey = mode === 'drive' && event.key === ' ' && !isForButton(event);
      if (isFlightKey) held.add(event.code);
      if (held.size > 0) rig.setThrust(thrustOf(held, event));
      if (isPauseKey && !event.repeat) togglePause(rig);
      if (event.key === 'Escape') rig.enter('orbit');
      if (!isFlightKey && !isPauseKey) return;
      event.preventDefault();
      event.stopPropagation();
    }

    function release(event: KeyboardEvent): void {
      if (held.delete(event.code) || held.size > 0) rig.setThrust(thrustOf(held, event));
    }

    window.addEventListener('keydown', press, early);
    window.addEventListener('keyup', release, early);
    window.addEventListener('blur', letGo, { signal: listening.signal });
    return () => {
      listening.abort();
      letGo();
    };
  }, [rig, mode]);
}

function thrustOf(held: ReadonlySet<string>, { shiftKey }: KeyboardEvent): Thrust | undefined {
  if (held.size === 0) return undefined;
  const axis = ({ keys: [more, less] }: ListedShortcut): number =>
    (Number(held.has(codeOf(more))) - Number(held.has(codeOf(less)))) * (shiftKey ? SHIFT_BOOST : 1);
  return { ahead: axis(FLIGHT.ahead), right: axis(FLIGHT.right), up: axis(FLIGHT.up) };
}

function codeOf(letter: string): string {
  return `Key${letter}`;
}

/** Space presses the control that has the focus, unless that is the one which is already down. */
function isForButton({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('button:not([aria-pressed=true]), summary, input');
}

function togglePause(rig: Rig): void {
  if (useCameraMode.getState().isUnderWay) rig.pause();
  else rig.resume();
}
