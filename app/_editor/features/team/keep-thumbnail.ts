import { shallow } from 'zustand/shallow';
import type { Editor } from '@/lib/editor/editor';
import { lastBranches } from '@/lib/editor/networks';
import { pointsOf } from '@/lib/editor/shown-line';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import { centreOf, depthOf, widthOf, type Grid } from '@/lib/terrain/height-field';
import { STRETCH_COLOURS } from '../../../_viewport';

const FIRST_MS = 2000;
const INTERVAL_MS = 30_000;
const [WIDTH, HEIGHT] = [480, 300];
const BACKGROUND = '#e4e8ea';
/** The share of the picture that the routes may fill. */
const ROUTE_FILL = 0.85;

/** Keeps the home page's picture of the scenario fresh. Returns what ends that, with a last picture. */
export function keepThumbnail(editor: Editor): () => void {
  let pictured: unknown[] = [];
  const refresh = async (): Promise<void> => {
    const { relief, runs, canEdit, saveState } = editor.state;
    const lines = [
      ...Object.values(runs).map((run) => pointsOf(run?.outcome?.result)),
      ...lastBranches(editor.state).map(({ points }) => points),
    ].filter((line) => line !== undefined);
    const isLoading = Object.values(runs).some((run) => run?.phase === 'searching' && !run.outcome);
    const isMyJob = canEdit && saveState !== 'offline' && editor.session.presence.isFirstEditor;
    const subject = [relief, ...lines];
    if (!isMyJob || (isLoading && pictured.length > 0) || shallow(subject, pictured)) return;
    const jpeg = await drawThumbnail(editor.landscape.field, relief, lines);
    if (jpeg) await editor.api.putThumbnail(jpeg);
    pictured = subject;
  };
  // A picture that fails is tried again at the next turn, and is not worth a message.
  const attempt = (): void => void refresh().catch(() => undefined);
  const first = setTimeout(attempt, FIRST_MS);
  const later = setInterval(attempt, INTERVAL_MS);
  return () => {
    clearTimeout(first);
    clearInterval(later);
    attempt();
  };
}

/** The terrain and its routes from above, as a JPEG. It needs no WebGL, and is the same from every camera. */
function drawThumbnail(
  grid: Grid,
  relief: ReliefMap,
  lines: readonly (readonly Point[])[],
): Promise<Blob | null> {
  const ground = canvasOf(relief.width, relief.height);
  ground.getContext('2d')?.putImageData(new ImageData(relief.pixels, relief.width), 0, 0);
  const picture = canvasOf(WIDTH, HEIGHT);
  const pen = picture.getContext('2d');
  if (!pen) return Promise.resolve(null);

  pen.fillStyle = BACKGROUND;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  const { centre, scale } = framing(grid, lines.flat());
  pen.setTransform(scale, 0, 0, -scale, WIDTH / 2, HEIGHT / 2);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(ground, grid.west - centre.x, grid.south - centre.y, widthOf(grid), depthOf(grid));
  for (const line of lines) {
    line.forEach(({ x, y }, index) => pen[index === 0 ? 'moveTo' : 'lineTo'](x - centre.x, y - centre.y));
  }
  pen.lineJoin = pen.lineCap = 'round';
  for (const [strokeStyle, pixels] of [['#ffffff', 6] as const, [STRETCH_COLOURS.road, 3] as const]) {
    Object.assign(pen, { strokeStyle, lineWidth: pixels / scale }).stroke();
  }
  return new Promise((resolve) => picture.toBlob(resolve, 'image/jpeg', 0.85));
}

/** The terrain fills the picture, unless that would cut a route off. `scale` is in pixels a metre. */
function framing(grid: Grid, points: readonly Point[]): { centre: Point; scale: number } {
  const middle = centreOf(grid);
  const [xs, ys] = (['x', 'y'] as const).map((axis) =>
    points.length > 0 ? points.map((point) => point[axis]).sort((a, b) => a - b) : [middle[axis]],
  );
  const spanOf = (sorted: number[]): number => sorted[sorted.length - 1] - sorted[0];
  const scale = Math.min(
    Math.max(WIDTH / widthOf(grid), HEIGHT / depthOf(grid)),
    ROUTE_FILL * Math.min(WIDTH / spanOf(xs), HEIGHT / spanOf(ys)),
  );
  const towards = (sorted: number[], from: number, side: number, pixels: number): number => {
    const slack = Math.max(0, side - pixels / scale) / 2;
    return clamp(sorted[0] + spanOf(sorted) / 2, from - slack, from + slack);
  };
  return {
    centre: {
      x: towards(xs, middle.x, widthOf(grid), WIDTH),
      y: towards(ys, middle.y, depthOf(grid), HEIGHT),
    },
    scale,
  };
}

function canvasOf(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}
