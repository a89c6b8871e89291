import type { Point } from '../geometry/point';
import type { HeightField } from './height-field';
import type { Edge } from './outlines';

/** For each multiple of `interval`, where it crosses each cell. Cells with a hole at a corner are left out. */
export function contoursOf(
  { columns, rows, heights, west, south, spacing }: HeightField,
  interval: number,
): Map<number, Edge[]> {
  const contours = new Map<number, Edge[]>();
  const [across, up] = [
    [0, 1, 1, 0],
    [0, 0, 1, 1],
  ];
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const at = row * columns + column;
      const corners = [heights[at], heights[at + 1], heights[at + columns + 1], heights[at + columns]];
      const highest = Math.max(...corners);
      for (let step = Math.floor(Math.min(...corners) / interval) + 1; step * interval <= highest; step++) {
        const level = step * interval;
        const crossings: Point[] = [];
        for (let from = 0; from < 4; from++) {
          const to = (from + 1) % 4;
          if (corners[from] < level === corners[to] < level) continue;
          const share = (level - corners[from]) / (corners[to] - corners[from]);
          crossings.push({
            x: west + spacing * (column + across[from] + share * (across[to] - across[from])),
            y: south + spacing * (row + up[from] + share * (up[to] - up[from])),
          });
        }
        const edges = contours.get(level) ?? [];
        for (let index = 0; index < crossings.length; index += 2)
          edges.push([crossings[index], crossings[index + 1]]);
        contours.set(level, edges);
      }
    }
  }
  return contours;
}
