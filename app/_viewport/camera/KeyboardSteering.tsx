import { Crosshair } from 'lucide-react';
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Pointer } from '../../_ui/pointer';
import { runShortcut } from '../../_ui/shortcuts';
import styles from '../viewport.module.css';
import { CAMERA_KEYS } from './camera-keys';
import { useRig } from './rig';
import { steeringOf } from './steering';

/** The terrain's stop for the Tab key. The mouse passes through it, so its crosshair shows only to a keyboard. */
export function KeyboardSteering({ onClick }: { onClick(at: Pointer, frame: Element): void }): ReactNode {
  const rig = useRig();
  const help = useId();

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const frame = event.currentTarget;
    const { left, top, width, height } = frame.getBoundingClientRect();
    const middle = { x: left + width / 2, y: top + height / 2 };
    const click = (): void => onClick({ clientX: middle.x, clientY: middle.y }, frame);
    runShortcut(CAMERA_KEYS, event, { middle, gestures: steeringOf(rig, frame), click });
  }

  return (
    <div
      className={styles.steering}
      role="application"
      aria-label="Crosshair on the terrain"
      aria-describedby={help}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <Crosshair size={28} />
      <p id={help}>Arrows pan · with Shift they turn · + and − zoom · Space clicks here</p>
    </div>
  );
}
