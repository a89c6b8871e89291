import { between3, type Point3 } from '../../geometry/point';
import { boxAround } from '../../geometry/segment';
import type { HeightField } from '../../terrain/height-field';

/** How far inside each side of a cell's south-east triangle a point lies. */
const TRIANGLE: ((point: Point3) => number)[] = [({ y }) => y, ({ x }) => 1 - x, ({ x, y }) => x - y];

/**
 * Lowers the corners of each triangle that rises through one of the quadrilaterals, by just as much as it does.
 * Two planes are furthest apart at a corner of their overlap, so clipping makes this exact.
 */
export function lowerUnder(field: HeightField, quads: readonly (readonly Point3[])[]): Float32Array {
  const { columns, rows, spacing, west, south, heights } = field;
  const drops = new Float32Array(heights.length);
  for (const quad of quads) {
    const inCells = quad.map(({ x, y, z }) => ({ x: (x - west) / spacing, y: (y - south) / spacing, z }));
    const box = boxAround(inCells, 0);
    const endColumn = Math.min(columns - 1, box.east);
    const lowest = Math.min(...quad.map(({ z }) => z));
    for (let row = Math.max(0, Math.floor(box.south)); row < Math.min(rows - 1, box.north); row++) {
      for (let column = Math.max(0, Math.floor(box.west)); column < endColumn; column++) {
        const first = row * columns + column;
        const last = first + columns + 1;
        if (Math.max(heights[first], heights[first + 1], heights[last - 1], heights[last]) <= lowest)
          continue;
        // The north-west triangle is the south-east one with its axes swapped.
        for (const middle of [first + 1, last - 1]) {
          const local = inCells.map(({ x, y, z }) =>
            middle === first + 1 ? { x: x - column, y: y - row, z } : { x: y - row, y: x - column, z },
          );
          for (const { x, y, z } of TRIANGLE.reduce(clip, local)) {
            const excess =
              heights[first] +
              (heights[middle] - heights[first]) * x +
              (heights[last] - heights[middle]) * y -
              z;
            for (const corner of [first, middle, last]) if (excess > drops[corner]) drops[corner] = excess;
          }
        }
      }
    }
  }
  return heights.map((height, at) => height - drops[at]);
}

/** The part of a polygon where `inside` is not negative. */
function clip(polygon: readonly Point3[], inside: (point: Point3) => number): Point3[] {
  const kept: Point3[] = [];
  polygon.forEach((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const [a, b] = [inside(from), inside(to)];
    if (a >= 0) kept.push(from);
    if (a * b >= 0) return;
    kept.push(between3(from, to, a / (a - b)));
  });
  return kept;
}
