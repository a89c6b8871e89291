import type { Point } from '../geometry/point';
import type { HeightField } from './height-field';

/** In cells. A segment that only clips a cell's corner by this much has not entered the cell. */
const GRAZE = 1e-9;

/**
 * The least bilinear height anywhere on a segment, or NaN if it crosses a hole.
 * Within a cell the height along a line is a parabola, so this is exact, not sampled.
 */
export function lowestGround(field: HeightField, a: Point, b: Point): number {
  const { columns, rows, spacing, heights } = field;
  const startU = (a.x - field.west) / spacing;
  const startV = (a.y - field.south) / spacing;
  const stepU = (b.x - a.x) / spacing;
  const stepV = (b.y - a.y) / spacing;
  const graze = GRAZE / Math.max(1, Math.abs(stepU), Math.abs(stepV));
  let nextColumn = firstCrossing(startU, stepU);
  let nextRow = firstCrossing(startV, stepV);
  let lowest = Infinity;

  for (let from = 0, to: number; from < 1; from = to) {
    to = Math.min(nextColumn, nextRow, 1);
    if (to === nextColumn) nextColumn += 1 / Math.abs(stepU);
    if (to === nextRow) nextRow += 1 / Math.abs(stepV);
    if (to - from < graze) continue;

    const middle = (from + to) / 2;
    const column = Math.max(0, Math.min(columns - 2, Math.floor(startU + stepU * middle)));
    const row = Math.max(0, Math.min(rows - 2, Math.floor(startV + stepV * middle)));
    const at = row * columns + column;
    const eastward = heights[at + 1] - heights[at];
    const northward = heights[at + columns] - heights[at];
    const twist = heights[at + columns + 1] - heights[at + columns] - eastward;
    if (Number.isNaN(twist)) return NaN;

    const u = startU + stepU * from - column;
    const v = startV + stepV * from - row;
    const height = heights[at] + eastward * u + northward * v + twist * u * v;
    const slope = (eastward + twist * v) * stepU + (northward + twist * u) * stepV;
    const bend = twist * stepU * stepV;
    const dip = bend > 0 ? Math.max(0, Math.min(to - from, -slope / (2 * bend))) : to - from;
    lowest = Math.min(lowest, height, height + (slope + bend * dip) * dip);
  }
  return lowest;
}

/** The fraction of the way at which start + t · step first reaches a whole number. */
function firstCrossing(start: number, step: number): number {
  if (step === 0) return Infinity;
  return ((step > 0 ? Math.floor(start) + 1 : Math.ceil(start) - 1) - start) / step;
}
