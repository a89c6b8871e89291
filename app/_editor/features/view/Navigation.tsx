import { Suspense, useEffect, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { lastBranches } from '@/lib/editor/networks';
import { activeRoute, pointsOf, shownPoints } from '@/lib/editor/shown-line';
import {
  Compass,
  FrameRate,
  Minimap,
  Readout,
  ScaleBar,
  useCameraMode,
  useLook,
  useView,
} from '../../../_viewport';
import { useEditorState } from '../../context';
import { isMeantForControl } from '../../parts/keyboard';
import { Legend } from './Legend';
import styles from './navigation.module.css';

/** The instruments along the bottom of the viewport. */
export function Navigation(): ReactNode {
  const mode = useCameraMode();
  const showsMap = useLook((look) => look.minimap);
  const showsFrameRate = useLook((look) => look.frameRate);
  useCameraKeys();
  return (
    <>
      <div className={styles.figures}>
        <Suspense>{showsFrameRate && <FrameRate />}</Suspense>
        <Legend />
        {mode.allowsEditing && <Readout />}
        <div>
          {mode.isMap && <ScaleBar />}
          <p className={styles.help}>{mode.help}</p>
        </div>
      </div>
      <div className={styles.corner}>
        <Compass />
        {showsMap && <ScenarioMap />}
      </div>
    </>
  );
}

/** Offers keys to the camera's mode before the editor's shortcuts see them. */
function useCameraKeys(): void {
  const { rig } = useView();
  useEffect(() => {
    const listening = new AbortController();
    const early = { capture: true, signal: listening.signal };
    const letGo = (): void => rig.controller.keyUp?.();

    function press(event: KeyboardEvent): void {
      // A Mac sends no keyup for a key that is released under Command.
      if (isMeantForControl(event) || event.ctrlKey || event.metaKey || event.altKey) return letGo();
      if (pressesButton(event) || !rig.keyDown(event)) return;
      event.preventDefault();
      event.stopPropagation();
    }

    window.addEventListener('keydown', press, early);
    window.addEventListener('keyup', (event) => rig.controller.keyUp?.(event), early);
    window.addEventListener('blur', letGo, { signal: listening.signal });
    return () => {
      listening.abort();
      letGo();
    };
  }, [rig]);
}

/** Space presses the control that has the focus, unless that is the one which is already down. */
function pressesButton({ key, target }: KeyboardEvent): boolean {
  const controls = 'button:not([aria-pressed=true]), summary, input';
  return key === ' ' && target instanceof Element && target.matches(controls);
}

/** The minimap, filled from the editor's state. */
function ScenarioMap(): ReactNode {
  const relief = useEditorState((state) => state.relief);
  const peers = useEditorState((state) => state.peers);
  const routes = useEditorState((state) => state.scenario.routes);
  const chosen = useEditorState(activeRoute);
  const lines = useEditorState(
    useShallow((state) =>
      routes.map((route) =>
        route === chosen ? shownPoints(state) : pointsOf(state.runs[route.id]?.outcome?.result),
      ),
    ),
  );
  const branches = useEditorState(useShallow(lastBranches));
  return (
    <Minimap
      relief={relief}
      routes={[
        ...branches.map(({ points }, index) => ({ id: `branch ${index}`, points, isChosen: false })),
        ...routes
          .map((route, index) => ({ id: route.id, points: lines[index] ?? [], isChosen: route === chosen }))
          .sort((a, b) => Number(a.isChosen) - Number(b.isChosen)),
      ]}
      people={peers.flatMap(({ clientId, person, camera }) =>
        camera ? { ...person, id: clientId, pose: camera } : [],
      )}
    />
  );
}
