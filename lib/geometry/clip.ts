import { between, type Point } from './point';
import type { Box } from './segment';

/** For each side of the box, how far inside it a point lies. */
function sidesOf({ west, south, east, north }: Box): ((point: Point) => number)[] {
  return [({ x }) => x - west, ({ x }) => east - x, ({ y }) => y - south, ({ y }) => north - y];
}

/** The pieces of a line that lie in the box, in order. */
export function clipLine(line: readonly Point[], box: Box): Point[][] {
  let pieces = [[...line]];
  for (const depthOf of sidesOf(box)) {
    pieces = pieces.flatMap((piece) => {
      const kept: Point[][] = [[]];
      piece.forEach((to, index) => {
        const from = piece[index - 1] ?? to;
        const [before, depth] = [depthOf(from), depthOf(to)];
        if (before < 0 && depth >= 0) kept.push([]);
        if (before < 0 !== depth < 0)
          kept[kept.length - 1].push(between(from, to, before / (before - depth)));
        if (depth >= 0) kept[kept.length - 1].push(to);
      });
      return kept.filter((each) => each.length > 1);
    });
  }
  return pieces;
}

/** Sutherland and Hodgman's clip. A ring that the box parts stays one, joined along the box's sides. */
export function clipRing(ring: readonly Point[], box: Box): Point[] {
  return sidesOf(box).reduce(
    (corners, depthOf) =>
      corners.flatMap((to, index) => {
        const from = corners.at(index - 1) ?? to;
        const [before, depth] = [depthOf(from), depthOf(to)];
        const crossing = before < 0 !== depth < 0 ? [between(from, to, before / (before - depth))] : [];
        return depth >= 0 ? [...crossing, to] : crossing;
      }),
    [...ring],
  );
}

export function ringArea(ring: readonly Point[]): number {
  const twice = ring.reduce((sum, to, index) => {
    const from = ring.at(index - 1) ?? to;
    return sum + (to.x - from.x) * (to.y + from.y - 2 * ring[0].y);
  }, 0);
  return Math.abs(twice) / 2;
}
