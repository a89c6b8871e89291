import type { Point } from '../geometry/point';
import { boxOf, type HeightField } from './height-field';

export type Edge = [Point, Point];

/** Where the terrain's heights end: its four sides, and the sides of every cell that has a hole at a corner. */
export function knownGroundOutline(field: HeightField): Edge[] {
  const { columns, rows, heights, spacing } = field;
  const { west, south, east, north } = boxOf(field);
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
