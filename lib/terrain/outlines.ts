import type { Point } from '../geometry/point';
import { depthOf, widthOf, type HeightField } from './height-field';

export type Edge = [Point, Point];

/** Where the terrain's heights end: its four sides, and the sides of every cell that has a hole at a corner. */
export function knownGroundOutline(field: HeightField): Edge[] {
  const { columns, rows, heights, west, south, spacing } = field;
  const east = west + widthOf(field);
  const north = south + depthOf(field);
  const corners = [
    { x: west, y: south },
    { x: east, y: south },
    { x: east, y: north },
    { x: west, y: north },
  ];
  const edges = corners.map((corner, index): Edge => [corner, corners[(index + 1) % 4]]);
  if (!heights.includes(NaN)) return edges;

  const isHole = (at: number): boolean =>
    Number.isNaN(heights[at] + heights[at + 1] + heights[at + columns] + heights[at + columns + 1]);
  const sample = (column: number, row: number): Point => ({
    x: west + column * spacing,
    y: south + row * spacing,
  });
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const at = row * columns + column;
      if (column > 0 && isHole(at) !== isHole(at - 1))
        edges.push([sample(column, row), sample(column, row + 1)]);
      if (row > 0 && isHole(at) !== isHole(at - columns))
        edges.push([sample(column, row), sample(column + 1, row)]);
    }
  }
  return edges;
}

/** The contour at `level`, by marching squares, as loose edges. */
export function contourEdges(
  { columns, rows, heights, west, south, spacing }: HeightField,
  level: number,
): Edge[] {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const edges: Edge[] = [];
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0, at = row * columns; column < columns - 1; column++, at++) {
      const lowest = Math.min(heights[at], heights[at + 1], heights[at + columns], heights[at + columns + 1]);
      const highest = Math.max(
        heights[at],
        heights[at + 1],
        heights[at + columns],
        heights[at + columns + 1],
      );
      if (!(lowest < level && highest >= level)) continue;
      const crossings = corners.flatMap(([u, v], index): Point[] => {
        const [nextU, nextV] = corners[(index + 1) % 4];
        const from = heights[at + v * columns + u];
        const to = heights[at + nextV * columns + nextU];
        if (from < level === to < level) return [];
        const share = (level - from) / (to - from);
        return [
          {
            x: west + (column + u + (nextU - u) * share) * spacing,
            y: south + (row + v + (nextV - v) * share) * spacing,
          },
        ];
      });
      for (let index = 0; index < crossings.length; index += 2)
        edges.push([crossings[index], crossings[index + 1]]);
    }
  }
  return edges;
}
