import { clamp } from '../geometry/clamp';
import { distance, type Point } from '../geometry/point';
import { InputError } from '../input-error';
import type { Projection } from './crs';
import { depthOf, heightAt, widthOf, type Grid, type HeightField } from './height-field';
import {
  locate,
  runBetween,
  sampleUnder,
  type Cut,
  type Raster,
  type RasterLayout,
  type Run,
} from './raster';

/** Projections bend so slowly that a straight line over this many cells is off by millimetres. */
const CELLS_PER_PROJECTION = 8;
const OUTLINE_STEPS = 32;
const ROWS_PER_REPORT = 16;
/** A side of this many samples comes only from a header that is wrong. */
const ABSURD_SIDE = 1e7;

/**
 * Lays a square grid over a raster of any shape and projection. What the raster does not cover is a hole.
 * `onShare` is awaited every few rows, so it can let other work in, or throw to stop.
 */
export async function resample(
  raster: Raster,
  { toFile }: Pick<Projection, 'toFile'>,
  grid: Grid,
  onShare: (share: number) => unknown,
): Promise<HeightField> {
  const { columns, rows, spacing, west, south } = grid;
  const source = { ...raster, heights: raster.values, spacing: 1, west: 0, south: 0 };
  const heights = new Float32Array(columns * rows);
  const sourceOf = (column: number, row: number): Point =>
    sampleUnder(raster, toFile({ x: west + column * spacing, y: south + row * spacing }));

  for (let row = 0; row < rows; row++) {
    if (row % ROWS_PER_REPORT === 0) await onShare(row / rows);
    let from = sourceOf(0, row);
    for (let first = 0; first < columns; first += CELLS_PER_PROJECTION) {
      const to = sourceOf(first + CELLS_PER_PROJECTION, row);
      for (let column = first; column < Math.min(columns, first + CELLS_PER_PROJECTION); column++) {
        const share = (column - first) / CELLS_PER_PROJECTION;
        const x = from.x + (to.x - from.x) * share;
        const y = from.y + (to.y - from.y) * share;
        heights[row * columns + column] = heightAt(source, x, y);
      }
      from = to;
    }
  }
  return { ...grid, heights };
}

/** The grid that holds all of a raster, at the finer side of its cells. */
export function coveringGrid(raster: RasterLayout, projection: Projection): Grid {
  const { least, most } = boundsOfOutline((across, down) =>
    projection.toGround(locate(raster, across * (raster.columns - 1), down * (raster.rows - 1))),
  );
  const spacing = Number(Math.min(...cellSides(raster, projection)).toPrecision(3));
  const columns = Math.floor((most.x - least.x) / spacing + 1e-6) + 1;
  const rows = Math.floor((most.y - least.y) / spacing + 1e-6) + 1;
  if (!(Math.max(columns, rows) < ABSURD_SIDE)) throw misplaced();
  return { columns, rows, spacing, west: least.x, south: least.y };
}

/** The samples that `resample` needs for a grid: those under it, and no closer together than its cell calls for. */
export function cutUnder(raster: RasterLayout, projection: Projection, grid: Grid): Cut {
  const { least, most } = boundsUnder(grid, (point) => sampleUnder(raster, projection.toFile(point)));
  const [width, depth] = cellSides(raster, projection);
  const runOver = (from: number, to: number, side: number, count: number): Run => {
    // The grid's cell was rounded to three digits.
    const step = clamp(Math.floor((1.01 * grid.spacing) / side), 1, count - 1);
    const first = clamp(Math.floor(from) - 1, 0, count - 1 - step);
    return runBetween(first, clamp(Math.ceil(to) + step, first + step, count - 1), step);
  };
  return {
    columns: runOver(least.x, most.x, width, raster.columns),
    rows: runOver(least.y, most.y, depth, raster.rows),
  };
}

interface Bounds {
  least: Point;
  most: Point;
}

/** The box around a grid, in the coordinates that `convert` gives. */
export function boundsUnder(grid: Grid, convert: (point: Point) => Point): Bounds {
  return boundsOfOutline((across, up) =>
    convert({ x: grid.west + across * widthOf(grid), y: grid.south + up * depthOf(grid) }),
  );
}

/** Around the image of the unit square's edge. */
function boundsOfOutline(place: (u: number, v: number) => Point): Bounds {
  const outline = Array.from({ length: OUTLINE_STEPS + 1 }, (_, step) => step / OUTLINE_STEPS).flatMap(
    (share) => [place(share, 0), place(share, 1), place(0, share), place(1, share)],
  );
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  if (![...xs, ...ys].every(Number.isFinite)) throw misplaced();
  return {
    least: { x: Math.min(...xs), y: Math.min(...ys) },
    most: { x: Math.max(...xs), y: Math.max(...ys) },
  };
}

/** Metres from the middle sample to the next column, and to the next row. */
function cellSides(raster: RasterLayout, projection: Projection): [number, number] {
  const ground = (right: number, down: number): Point =>
    projection.toGround(locate(raster, (raster.columns - 1) / 2 + right, (raster.rows - 1) / 2 + down));
  return [distance(ground(0, 0), ground(1, 0)), distance(ground(0, 0), ground(0, 1))];
}

function misplaced(): InputError {
  return new InputError(
    'Its coordinates do not fit its coordinate system, or it covers too much of the Earth.',
  );
}
