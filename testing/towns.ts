import Flatbush from 'flatbush';
import { between, distance, type Point } from '../lib/geometry/point';
import { boxAround, gapBetween } from '../lib/geometry/segment';
import type { Street } from '../lib/towns';
import type { Land } from '../lib/land';
import { generateTerrain } from '../lib/terrain/generators/generate';
import { LANDSCAPE_PRESETS } from '../lib/scenario/records/generator';

export function coast(): Land {
  const recipe = { ...LANDSCAPE_PRESETS.Coast, samples: 257 };
  return { field: generateTerrain(recipe), waterLevel: recipe.waterLevel, zones: [] };
}

/** Each pair of shapes whose boxes come within `margin`, once. */
export function nearPairs(shapes: readonly (readonly Point[])[], margin = 0): [number, number][] {
  const boxes = shapes.map((shape) => boxAround(shape, margin));
  const tree = new Flatbush(boxes.length);
  for (const { west, south, east, north } of boxes) tree.add(west, south, east, north);
  tree.finish();
  return boxes.flatMap(({ west, south, east, north }, index) =>
    tree
      .search(west, south, east, north, (other) => other > index)
      .map((other): [number, number] => [index, other]),
  );
}

/** The pairs of streets that touch other than at an end which they share. */
export function strayCrossings(streets: readonly Street[]): Street[][] {
  return nearPairs(
    streets.map(({ from, to }) => [from, to]),
    1,
  )
    .map((pair) => pair.map((index) => streets[index]))
    .filter(([first, second]) => {
      const isShared = (end: Point): boolean => distance(end, second.from) * distance(end, second.to) === 0;
      const [from, to] = [first.from, first.to].map((end) =>
        isShared(end) ? between(end, between(first.from, first.to, 0.5), 0.5) : end,
      );
      return gapBetween(from, to, second.from, second.to) < 0.01;
    });
}

/** Of convex outlines or segments: the widest gap along any side's normal, which is below 0 where they overlap. */
export function separation(first: readonly Point[], second: readonly Point[]): number {
  const gaps = [first, second].flatMap((shape) =>
    shape.map((a, index) => {
      const b = shape[(index + 1) % shape.length];
      const across = ({ x, y }: Point): number =>
        ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / distance(a, b);
      const [one, other] = [first.map(across), second.map(across)];
      return Math.max(Math.min(...one) - Math.max(...other), Math.min(...other) - Math.max(...one));
    }),
  );
  return Math.max(...gaps);
}

/** The least distance from a convex outline to a segment. */
export function gapToOutline(outline: readonly Point[], a: Point, b: Point): number {
  if (separation(outline, [a, b]) < 0) return 0;
  return Math.min(
    ...outline.map((corner, index) => gapBetween(corner, outline[(index + 1) % outline.length], a, b)),
  );
}
