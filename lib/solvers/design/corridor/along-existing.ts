import { nearestOnLine } from '../../../geometry/nearest-on-line';
import { distance, type Point3 } from '../../../geometry/point';
import type { DesignInput } from '../../../road';

/** In reaches: a line that runs along a road for less is only crossing it. */
const SHORTEST_RUN = 3;

/** The line with an existing road's own course, from where it first comes within `reach` of that to where it last does. */
export function alongExisting({ land }: DesignInput, line: Point3[], reach: number): Point3[] {
  return (land.existing ?? []).reduce((path, { points }) => {
    const nearest = path.map(nearestOnLine(points));
    const isNear = ({ gap }: { gap: number }): boolean => gap < reach;
    const [first, last] = [nearest.findIndex(isNear), nearest.findLastIndex(isNear)];
    if (first < 0 || distance(path[first], path[last]) < SHORTEST_RUN * reach) return path;
    const [from, to] = [nearest[first].segment, nearest[last].segment];
    const course = from < to ? points.slice(from + 2, to) : points.slice(to + 2, from).reverse();
    return [
      ...path.slice(0, Math.max(1, first)),
      ...course,
      ...path.slice(Math.min(path.length - 1, last + 1)),
    ];
  }, line);
}
