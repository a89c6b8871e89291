import type { Point } from '../geometry/point';
import type { Box } from '../geometry/segment';

/** A square grid laid on the ground. Sample (0, 0) is at (west, south), and rows run north. */
export interface Grid {
  columns: number;
  rows: number;
  /** Metres between samples. */
  spacing: number;
  west: number;
  south: number;
}

export interface HeightField extends Grid {
  /** Metres, row by row from the south. NaN is a hole. */
  heights: Float32Array;
}

/** In cells. Keeps a point that rounding pushed over the edge on the terrain. */
const EDGE_SLACK = 1e-6;

export function widthOf(grid: Grid): number {
  return (grid.columns - 1) * grid.spacing;
}

export function depthOf(grid: Grid): number {
  return (grid.rows - 1) * grid.spacing;
}

export function centreOf(grid: Grid): Point {
  return { x: grid.west + widthOf(grid) / 2, y: grid.south + depthOf(grid) / 2 };
}

/** The grid's extent, and `margin` metres round it. */
export function boxOf(grid: Grid, margin = 0): Box {
  const { west, south } = grid;
  return {
    west: west - margin,
    south: south - margin,
    east: west + widthOf(grid) + margin,
    north: south + depthOf(grid) + margin,
  };
}

export function covers(grid: Grid, x: number, y: number): boolean {
  const u = (x - grid.west) / grid.spacing;
  const v = (y - grid.south) / grid.spacing;
  return (
    u >= -EDGE_SLACK &&
    v >= -EDGE_SLACK &&
    u <= grid.columns - 1 + EDGE_SLACK &&
    v <= grid.rows - 1 + EDGE_SLACK
  );
}

/** The bilinear height. NaN off the terrain, and in a cell with a hole at any corner. */
export function heightAt(field: HeightField, x: number, y: number): number {
  if (!covers(field, x, y)) return NaN;
  const { columns, rows, heights } = field;
  const u = (x - field.west) / field.spacing;
  const v = (y - field.south) / field.spacing;
  const column = Math.max(0, Math.min(columns - 2, Math.floor(u)));
  const row = Math.max(0, Math.min(rows - 2, Math.floor(v)));
  const at = row * columns + column;
  const lower = heights[at] + (heights[at + 1] - heights[at]) * (u - column);
  const upper = heights[at + columns] + (heights[at + columns + 1] - heights[at + columns]) * (u - column);
  return lower + (upper - lower) * (v - row);
}

/** The rise for each metre east and north, between the heights `reach` metres to either side. */
export function slopeAt(field: HeightField, { x, y }: Point, reach: number): Point {
  return {
    x: (heightAt(field, x + reach, y) - heightAt(field, x - reach, y)) / (2 * reach),
    y: (heightAt(field, x, y + reach) - heightAt(field, x, y - reach)) / (2 * reach),
  };
}

export interface HeightRange {
  min: number;
  max: number;
}

/** The lowest and highest ground. With nothing but holes, `min` is above `max`. */
export function heightRange({ heights }: Pick<HeightField, 'heights'>): HeightRange {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < heights.length; i++) {
    if (heights[i] < min) min = heights[i];
    if (heights[i] > max) max = heights[i];
  }
  return { min, max };
}
