import type { Point } from '@/lib/geometry/point';
import type { Shortcut } from '../../_ui/shortcuts';
import type { Gestures } from './gestures';

/** Keys act as a mouse would in the middle of the picture. */
export interface Crosshair {
  /** In pixels of the window. */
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

export const CAMERA_KEYS: readonly Shortcut<Crosshair>[] = [
  {
    keys: ARROWS,
    label: 'Pan',
    run({ middle, gestures }, index) {
      const { x, y } = DIRECTIONS[index];
      gestures.hold(middle);
      gestures.drag(middle, { x: middle.x - STEP * x, y: middle.y - STEP * y });
    },
  },
  {
    keys: ARROWS.map((arrow) => `Shift+${arrow}`),
    label: 'Turn and tilt',
    run({ middle, gestures }, index) {
      const { x, y } = DIRECTIONS[index];
      gestures.hold(middle);
      gestures.swing({ x: STEP * x, y: STEP * y });
    },
  },
  {
    keys: ['+', '-'],
    label: 'Zoom in and out',
    run: ({ middle, gestures }, index) => gestures.zoom(middle, index === 0 ? 1 / ZOOM_STEP : ZOOM_STEP),
  },
  { keys: ['Space'], label: 'Click at the crosshair', run: ({ click }) => click() },
];
