import { Crosshair } from 'lucide-react';
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import type { Gestures } from '@/lib/landscape/camera/mode';
import { runShortcut, type Shortcut } from '@/lib/shortcuts';
import type { Pointer } from '../../_ui';
import { useView } from '../core/view';
import styles from '../core/viewport.module.css';

/** Keys act as a mouse would in the middle of the picture. */
interface Aim {
  middle: Point;
  gestures: Gestures;
  click(): void;
}

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const DIRECTIONS: Point[] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];
/** Pixels of dragging that one key stands for. */
const STEP = 30;
const ZOOM_STEP = 1.5;

export const CAMERA_KEYS: readonly Shortcut<Aim>[] = [
  {
    keys: ARROWS,
    label: 'Pan',
    run({ middle, gestures }, index) {
      const { x, y } = DIRECTIONS[index];
      gestures.hold?.(middle);
      gestures.drag?.(middle, { x: middle.x - STEP * x, y: middle.y - STEP * y });
    },
  },
  {
    keys: ARROWS.map((arrow) => `Shift+${arrow}`),
    label: 'Turn and tilt',
    run({ middle, gestures }, index) {
      const { x, y } = DIRECTIONS[index];
      gestures.hold?.(middle);
      gestures.swing?.({ x: STEP * x, y: STEP * y });
    },
  },
  {
    keys: ['+', '-'],
    label: 'Zoom in and out',
    run: ({ middle, gestures }, index) => gestures.zoom?.(middle, index === 0 ? 1 / ZOOM_STEP : ZOOM_STEP),
  },
  { keys: ['Space'], label: 'Click at the crosshair', run: ({ click }) => click() },
];

/** The terrain's stop for the Tab key. The mouse passes through it, so its crosshair shows only to a keyboard. */
export function KeyboardSteering({ onClick }: { onClick(at: Pointer, frame: Element): void }): ReactNode {
  const { rig } = useView();
  const help = useId();

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const frame = event.currentTarget;
    const { left, top, width, height } = frame.getBoundingClientRect();
    const middle = { x: width / 2, y: height / 2 };
    const click = (): void => onClick({ clientX: left + middle.x, clientY: top + middle.y }, frame);
    runShortcut(CAMERA_KEYS, event, { middle, gestures: rig.controller, click });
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
