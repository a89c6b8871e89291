import { clamp } from '@/lib/geometry/clamp';
import { keptWithin, type Reach } from '@/lib/road';
import type { Editor } from '@/lib/editor/editor';

/** Metres. */
const CLOSEST_ZOOM = 50;

export function zoomedReach(zoom: Reach | undefined, length: number): Reach {
  return keptWithin(zoom ?? { from: 0, to: length }, length);
}

/** Shows `factor` times as much of the line, and leaves station `about` where it is on the screen. */
export function zoomBy(editor: Editor, length: number, factor: number, about?: number): void {
  const { from, to } = zoomedReach(editor.state.zoom, length);
  const pivot = clamp(about ?? (from + to) / 2, from, to);
  const span = Math.max(CLOSEST_ZOOM, factor * (to - from));
  const start = pivot - ((pivot - from) * span) / (to - from);
  editor.set({ zoom: span >= length ? undefined : keptWithin({ from: start, to: start + span }, length) });
}

export function panBy(editor: Editor, length: number, metres: number): void {
  if (!editor.state.zoom) return;
  const { from, to } = zoomedReach(editor.state.zoom, length);
  editor.set({ zoom: keptWithin({ from: from + metres, to: to + metres }, length) });
}

/** Moves the cursor, and pans as far as it takes to keep it in sight. */
export function moveCursor(editor: Editor, length: number, s: number): void {
  const cursor = clamp(s, 0, length);
  const { from, to } = zoomedReach(editor.state.zoom, length);
  panBy(editor, length, Math.min(0, cursor - from) + Math.max(0, cursor - to));
  editor.set({ cursor });
}
