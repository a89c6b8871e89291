import { searchAround, segmentTree } from './box-tree';
import { between, distance, type Point } from './point';
import { gapToSegment, nearestShare } from './segment';

/** The place on a line that is nearest to a point. */
export interface Nearest extends Point {
  /** It lies `share` of the way from this point of the line to the next. */
  segment: number;
  share: number;
  gap: number;
}

/** Searches a line that has at least two points. */
export function nearestOnLine(line: readonly Point[]): (point: Point) => Nearest {
  const tree = segmentTree(line);
  return (point) => {
    const gapTo = (index: number): number => gapToSegment(line[index], line[index + 1], point);
    // The nearest box need not hold the nearest segment, but it bounds the search.
    let [segment] = tree.neighbors(point.x, point.y, 1);
    let gap = gapTo(segment);
    for (const other of searchAround(tree, point, gap)) {
      const otherGap = gapTo(other);
      if (otherGap < gap) [segment, gap] = [other, otherGap];
    }
    const share = nearestShare(line[segment], line[segment + 1], point.x, point.y);
    return { ...between(line[segment], line[segment + 1], share), segment, share, gap };
  };
}

/** The station at which a line comes nearest to `target`, and how near. A null is a gap in the line. */
export function closestApproach(
  line: readonly ((Point & { s: number }) | null)[],
  target: Point,
): { s: number; gap: number } {
  let closest = { s: 0, gap: Infinity };
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    if (!from || !to) continue;
    const share = nearestShare(from, to, target.x, target.y);
    const gap = distance(between(from, to, share), target);
    if (gap < closest.gap) closest = { s: from.s + share * (to.s - from.s), gap };
  }
  return closest;
}
