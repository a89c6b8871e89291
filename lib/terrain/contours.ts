import type { Point } from '../geometry/point';
import type { HeightField } from './height-field';
import type { Edge } from './outlines';

/** A cell's corners, anticlockwise from the south-west, in cells from that one. */
const ACROSS = [0, 1, 1, 0];
const UP = [0, 0, 1, 1];

/** For each multiple of `interval`, where it crosses each cell. */
export function contoursOf(field: HeightField, interval: number): Map<number, Edge[]> {
  return marchingSquares(field, (lowest, highest) => {
    const levels: number[] = [];
    for (let step = Math.floor(lowest / interval) + 1; step * interval <= highest; step++)
      levels.push(step * interval);
    return levels;
  });
}

/** The contour at `level`, as loose edges. */
export function contourEdges(field: HeightField, level: number): Edge[] {
  const levelsBetween = (lowest: number, highest: number): number[] =>
    lowest < level && level <= highest ? [level] : [];
  return marchingSquares(field, levelsBetween).get(level) ?? [];
}

/** Cells with a hole at a corner are left out. */
function marchingSquares(
  { columns, rows, heights, west, south, spacing }: HeightField,
  levelsBetween: (lowest: number, highest: number) => number[],
): Map<number, Edge[]> {
  const contours = new Map<number, Edge[]>();
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0, at = row * columns; column < columns - 1; column++, at++) {
      const a = heights[at];
      const b = heights[at + 1];
      const c = heights[at + columns + 1];
      const d = heights[at + columns];
      for (const level of levelsBetween(Math.min(a, b, c, d), Math.max(a, b, c, d))) {
        const crossings = [a, b, c, d].flatMap((height, from, corners): Point[] => {
          const to = (from + 1) % 4;
          if (height < level === corners[to] < level) return [];
          const share = (level - height) / (corners[to] - height);
          const x = west + spacing * (column + ACROSS[from] + share * (ACROSS[to] - ACROSS[from]));
          return [{ x, y: south + spacing * (row + UP[from] + share * (UP[to] - UP[from])) }];
        });
        const edges = contours.get(level) ?? [];
        for (let index = 0; index < crossings.length; index += 2)
          edges.push([crossings[index], crossings[index + 1]]);
        contours.set(level, edges);
      }
    }
  }
  return contours;
}
