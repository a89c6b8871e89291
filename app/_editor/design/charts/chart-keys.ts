import type { Shortcut } from '../../../_ui/shortcuts';
import type { Editor } from '@/lib/editor/editor';
import { moveCursor, zoomBy } from './chart-actions';

/** In metres. */
interface Chart {
  editor: Editor;
  length: number;
  cursor: number;
  inSight: number;
}

/** An arrow key moves the cursor by this share of what is in sight, or by one station with Shift. */
const KEY_STEP = 1 / 50;
const STATION_STEP = 5;

export const CHART_KEYS: readonly Shortcut<Chart>[] = [
  {
    keys: ['ArrowLeft', 'ArrowRight'],
    label: 'Move the cursor',
    run: (chart, index) => step(chart, index, Math.max(STATION_STEP, KEY_STEP * chart.inSight)),
  },
  {
    keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'],
    label: 'Move it a small step',
    run: (chart, index) => step(chart, index, STATION_STEP),
  },
  {
    keys: ['Home', 'End'],
    label: 'Go to the start, the goal',
    run: ({ editor, length }, index) => moveCursor(editor, length, index * length),
  },
  {
    keys: ['+', '-'],
    label: 'Zoom in and out',
    run: ({ editor, length, cursor }, index) => zoomBy(editor, length, index === 0 ? 1 / 2 : 2, cursor),
  },
];

function step({ editor, length, cursor }: Chart, keyIndex: number, metres: number): void {
  moveCursor(editor, length, cursor + (keyIndex === 0 ? -metres : metres));
}
