import { Suspense, useEffect, type ReactNode } from 'react';
import {
  Compass,
  FrameRate,
  Readout,
  ScaleBar,
  useCameraMode,
  useLook,
  useView,
} from '../../../../_viewport';
import { isTyping } from '../../../parts/hooks';
import { Legend } from '../look/Legend';
import styles from './navigation.module.css';
import { ScenarioMap } from './ScenarioMap';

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
      if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return letGo();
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
