import { clamp } from '../../geometry/clamp';
import { elementAt } from '../../geometry/plan-element';
import { between3 } from '../../geometry/point';
import type { Reach, RoutePoint } from '../road';

/** The one of `points`, which are in order of station, that is nearest to station `s`. */
export function nearestTo<Place extends { s: number }>(points: readonly Place[], s: number): Place {
  const before = elementAt(points, s);
  const after = points.at(points.indexOf(before) + 1) ?? before;
  return after.s - s < s - before.s ? after : before;
}

/** The place at station `s`, or the nearer end of the line. */
export function placeAt(points: readonly RoutePoint[], s: number): RoutePoint {
  const from = elementAt(points, s);
  const to = points.at(points.indexOf(from) + 1) ?? from;
  const share = to.s > from.s ? Math.max(0, (s - from.s) / (to.s - from.s)) : 0;
  return { s: from.s + share * (to.s - from.s), ...between3(from, to, share), kind: to.kind };
}

/** The points of a reach, and one more at each side so that a line through them covers all of it. */
export function pointsCovering<Place extends { s: number }>(
  points: readonly Place[],
  { from, to }: Reach,
): Place[] {
  return points.filter(
    (_, index) => (points[index + 1]?.s ?? Infinity) > from && (points[index - 1]?.s ?? -Infinity) < to,
  );
}

/** The same length of line, or as much of it as there is, moved to lie between station 0 and `length`. */
export function keptWithin({ from, to }: Reach, length: number): Reach {
  const span = Math.min(length, to - from);
  const start = clamp(from, 0, length - span);
  return { from: start, to: start + span };
}
