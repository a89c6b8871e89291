import { clamp } from '../geometry/clamp';
import { keptWithin, pointsCovering, type Reach } from '../road';
import type { Shortcut } from '../shortcuts';
import type { Editor } from './editor';
import { inspectedPoints } from './inspected';
import { approach, REACH } from './pointing';
import { EditorPart, type EditorState } from './state';
import type { ScreenPointer } from './tool-state';

/** Metres. */
const CLOSEST_ZOOM = 50;
/** Metres of road that are shown to either side of a place that is gone to. */
const SURROUNDINGS = 200;
/** An arrow key moves the cursor by this share of what is in sight, or by one station with Shift. */
const KEY_STEP = 1 / 50;
const STATION_STEP = 5;

export interface ChartsState {
  /** The station that the viewport, the charts and the tables all point at. */
  cursor: number | undefined;
  /** What the charts are zoomed to. */
  zoom: Reach | undefined;
}

/** The one cursor and zoom of all charts along the road. `length` is always that of the line, in metres. */
export class Charts extends EditorPart {
  private readonly set = this.editor.claim<ChartsState>({ cursor: undefined, zoom: undefined });

  pointAt(cursor: number): void {
    this.set({ cursor });
  }

  /** Also pans as far as it takes to keep the cursor in sight. */
  moveCursor(length: number, s: number): void {
    const cursor = clamp(s, 0, length);
    const { from, to } = zoomedReach(this.state.zoom, length);
    this.panBy(length, Math.min(0, cursor - from) + Math.max(0, cursor - to));
    this.set({ cursor });
  }

  /** Moves the cursor to where the pointer is on the inspected line, if it is. */
  hover(pointer: ScreenPointer): void {
    const points = inspectedPoints(this.state);
    if (!points) return;
    const { s, gap } = approach(this.editor.landscape.field, points, pointer);
    if (gap <= REACH) this.moveCursor(points[points.length - 1].s, s);
  }

  /** Shows `factor` times as much of the line, and leaves station `about` where it is on the screen. */
  zoomBy(length: number, factor: number, about = this.state.cursor): void {
    const { from, to } = zoomedReach(this.state.zoom, length);
    const pivot = clamp(about ?? (from + to) / 2, from, to);
    const span = Math.max(CLOSEST_ZOOM, factor * (to - from));
    const start = pivot - ((pivot - from) * span) / (to - from);
    this.set({ zoom: span >= length ? undefined : keptWithin({ from: start, to: start + span }, length) });
  }

  zoomOut(): void {
    this.set({ zoom: undefined });
  }

  panBy(length: number, metres: number): void {
    if (!this.state.zoom) return;
    const { from, to } = zoomedReach(this.state.zoom, length);
    this.set({ zoom: keptWithin({ from: from + metres, to: to + metres }, length) });
  }

  /** Takes the cursor, the charts and the camera to a part of the inspected line. */
  goTo({ from, to }: Reach): void {
    const points = inspectedPoints(this.state);
    if (!points) return;
    const length = points[points.length - 1].s;
    const zoom = keptWithin({ from: from - SURROUNDINGS, to: to + SURROUNDINGS }, length);
    this.set({ cursor: (from + to) / 2, zoom });
    this.editor.camera.show(pointsCovering(points, zoom));
  }
}

export function zoomedReach(zoom: Reach | undefined, length: number): Reach {
  return keptWithin(zoom ?? { from: 0, to: length }, length);
}

/** Halfway along, until someone points at the line. */
export function cursorOn(state: EditorState, length: number): number {
  return Math.min(length, state.cursor ?? length / 2);
}

interface Chart {
  editor: Editor;
  length: number;
}

export const CHART_KEYS: readonly Shortcut<Chart>[] = [
  {
    keys: ['ArrowLeft', 'ArrowRight'],
    label: 'Move the cursor',
    run(chart, index) {
      const { from, to } = zoomedReach(chart.editor.state.zoom, chart.length);
      step(chart, index, Math.max(STATION_STEP, KEY_STEP * (to - from)));
    },
  },
  {
    keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'],
    label: 'Move it a small step',
    run: (chart, index) => step(chart, index, STATION_STEP),
  },
  {
    keys: ['Home', 'End'],
    label: 'Go to the start, the goal',
    run: ({ editor, length }, index) => editor.charts.moveCursor(length, index * length),
  },
  {
    keys: ['+', '-'],
    label: 'Zoom in and out',
    run: ({ editor, length }, index) =>
      editor.charts.zoomBy(length, index === 0 ? 1 / 2 : 2, cursorOn(editor.state, length)),
  },
];

function step({ editor, length }: Chart, keyIndex: number, metres: number): void {
  editor.charts.moveCursor(length, cursorOn(editor.state, length) + (keyIndex === 0 ? -metres : metres));
}
