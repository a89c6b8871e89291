import { distance, type Point } from '../geometry/point';
import { InputError } from '../input-error';
import { heightAt, type Grid, type HeightField } from './height-field';
import { checkGridSize, locate, sampleUnder, type Raster } from './raster';

/** Between a raster's own coordinates and metres on the ground. */
export interface Projection {
  toGround(point: Point): Point;
  toFile(point: Point): Point;
}

/** Projections bend so slowly that a straight line over this many cells is off by millimetres. */
const CELLS_PER_PROJECTION = 8;
const OUTLINE_STEPS = 32;

/** Lays a square grid over a raster of any shape and projection. What the raster does not cover is a hole. */
export function resample(raster: Raster, projection: Projection): HeightField {
  const grid = coveringGrid(raster, projection);
  const { columns, rows, spacing, west, south } = grid;
  const source = { ...raster, heights: raster.values, spacing: 1, west: 0, south: 0 };
  const heights = new Float32Array(columns * rows);
  const sourceOf = (column: number, row: number): Point =>
    sampleUnder(raster, projection.toFile({ x: west + column * spacing, y: south + row * spacing }));

  for (let row = 0; row < rows; row++) {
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

function coveringGrid(raster: Raster, projection: Projection): Grid {
  const ground = (column: number, row: number): Point => projection.toGround(locate(raster, column, row));
  const [lastColumn, lastRow] = [raster.columns - 1, raster.rows - 1];
  const outline = Array.from({ length: OUTLINE_STEPS + 1 }, (_, step) => step / OUTLINE_STEPS).flatMap(
    (share) => [
      ground(share * lastColumn, 0),
      ground(share * lastColumn, lastRow),
      ground(0, share * lastRow),
      ground(lastColumn, share * lastRow),
    ],
  );
  const centre = ground(lastColumn / 2, lastRow / 2);
  const finerSide = Math.min(
    distance(centre, ground(lastColumn / 2 + 1, lastRow / 2)),
    distance(centre, ground(lastColumn / 2, lastRow / 2 + 1)),
  );
  const spacing = Number(finerSide.toPrecision(3));
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  if (![...xs, ...ys, 1 / spacing].every(Number.isFinite)) {
    throw new InputError(
      'Its coordinates do not fit its coordinate system, or it covers too much of the Earth.',
    );
  }
  const [west, south] = [Math.min(...xs), Math.min(...ys)];
  const columns = Math.floor((Math.max(...xs) - west) / spacing + 1e-6) + 1;
  const rows = Math.floor((Math.max(...ys) - south) / spacing + 1e-6) + 1;
  checkGridSize(columns, rows);
  return { columns, rows, spacing, west, south };
}
