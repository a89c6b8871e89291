import { boxAround, type Box } from '../../geometry/segment';
import { depthOf, widthOf } from '../../terrain/height-field';
import { BED_DEPTH, type ShapedGround } from '../../road';
import { drawnHeight } from '../drape';
import { cellsOver, spacingAt, type Address } from './chunk';

/** Earthworks are painted in full on cells up to the first width, in metres, and not at all from the second. */
const EARTHWORKS_FADE = [10, 30];

/** One level's ground over a chunk's square. Each array runs row by row from the south. */
export interface Patch {
  /** Metres from the terrain's south-west corner, for each column and each row. */
  xs: number[];
  ys: number[];
  heights: Float32Array;
  /** The east and north parts of the normal, and the earthworks. */
  finish: [Float32Array, Float32Array, Float32Array];
}

/**
 * Samples a square of `cells` cells, which is the `column`th and `row`th of that size at its level. A vertex depends
 * on its level and place alone, so patches agree wherever they meet. The ground must have no holes.
 */
export function samplePatch(ground: ShapedGround, { level, column, row }: Address, cells: number): Patch {
  const { field } = ground;
  const spacing = spacingAt(field, level);
  const [firstX, firstY] = [column * cells - 1, row * cells - 1];
  // A rim of one cell gives the outermost vertices their normals.
  const side = cells + 3;
  const grid = {
    columns: side,
    rows: side,
    spacing,
    west: field.west + firstX * spacing,
    south: field.south + firstY * spacing,
  };
  const shaped = ground.sample(grid);
  const natural = (x: number, y: number): number => drawnHeight(field, x, y, NaN);
  const moved = shaped.heights.map(
    (height, at) =>
      height - natural(grid.west + (at % side) * spacing, grid.south + Math.floor(at / side) * spacing) || 0,
  );

  const [lastX, lastY] = [cellsOver(field.columns, level), cellsOver(field.rows, level)];
  const [width, depth] = [widthOf(field), depthOf(field)];
  const indicesFrom = (first: number, last: number): number[] =>
    Array.from({ length: cells + 1 }, (_, step) => Math.min(last, first + 1 + step));
  const [columns, rows] = [indicesFrom(firstX, lastX), indicesFrom(firstY, lastY)];
  const xs = columns.map((index) => Math.min(width, index * spacing));
  const ys = rows.map((index) => Math.min(depth, index * spacing));
  // The terrain may end part of the way through its last cells, which `sample` does not keep under a road.
  const cutFromX = lastX * spacing > width ? lastX - 1 : Infinity;
  const cutFromY = lastY * spacing > depth ? lastY - 1 : Infinity;

  const [heights, east, north, earthworks] = [0, 1, 2, 3].map(() => new Float32Array((cells + 1) ** 2));
  const [sharp, gone] = EARTHWORKS_FADE;
  const strength = Math.max(0, Math.min(1, (gone - spacing) / (gone - sharp)));
  // Slopes are taken over a whole cell of the terrain at least, which hides the creases between its cells.
  const step = Math.max(spacing, field.spacing);
  for (let j = 0, at = 0; j <= cells; j++) {
    for (let i = 0; i <= cells; i++, at++) {
      const x = field.west + xs[i];
      const y = field.south + ys[j];
      const sampled = (rows[j] - firstY) * side + columns[i] - firstX;
      heights[at] = Number.isNaN(shaped.heights[sampled]) ? ground.heightAt(x, y) : shaped.heights[sampled];
      if (columns[i] >= cutFromX || rows[j] >= cutFromY)
        heights[at] = Math.min(heights[at], lowestBedIn(ground, boxAround([{ x, y }], spacing)));
      const eastward =
        (natural(x + step, y) - natural(x - step, y)) / (2 * step) +
        (moved[sampled + 1] - moved[sampled - 1]) / (2 * spacing);
      const northward =
        (natural(x, y + step) - natural(x, y - step)) / (2 * step) +
        (moved[sampled + side] - moved[sampled - side]) / (2 * spacing);
      const length = Math.sqrt(1 + eastward ** 2 + northward ** 2);
      east[at] = -eastward / length;
      north[at] = -northward / length;
      earthworks[at] = strength * shaped.earthworks[sampled];
    }
  }
  return { xs, ys, heights, finish: [east, north, earthworks] };
}

/** Of the roads in the open that may cross the box. */
function lowestBedIn(ground: ShapedGround, box: Box): number {
  if (!ground.touches(box)) return Infinity;
  let lowest = Infinity;
  for (const { points, width } of ground.lines) {
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [points[index - 1], points[index]];
      const { west, south, east, north } = boxAround([from, to], width);
      const overlaps = west <= box.east && east >= box.west && south <= box.north && north >= box.south;
      if (overlaps && to.kind !== 'tunnel') lowest = Math.min(lowest, from.z, to.z);
    }
  }
  return lowest - BED_DEPTH;
}
