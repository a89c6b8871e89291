// Takes curves out of a plan: those that do nothing, and those that have no room.
import { ahead, headingOf } from '../../../geometry/angle';
import { distance } from '../../../geometry/point';
import { gapToSegment } from '../../../geometry/segment';
import { sin } from '../../../geometry/trig';
import { curvesOf, spiralLengthOf, turnAt, type Curve, type PlanPoint } from '../../../road';
import { aimedEndsOf } from '../end-headings';
import type { StageParameters } from '../objective/stage';
import { curveRulesOf, WIDEST_CURVE, WIDEST_TURN, type CurveRules } from './curve-rules';
import type { PlanShape } from './plan-shape';

/** Metres by which a length may fall short, and still be left to a stiffer descent. */
const MENDABLE = 1;

/** Leaves out the curves that hardly turn, but no two neighbours at once, and the clothoids that a curve has outgrown. */
export function withoutIdlePoints({ input }: StageParameters, points: readonly PlanPoint[]): PlanPoint[] {
  const [start, goal] = aimedEndsOf(input);
  const rules = curveRulesOf(input.standard);
  const kept = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    const [before, point, after] = points.slice(index - 1, index + 2);
    const isBesideTieIn =
      (index <= 2 && start.heading !== undefined) ||
      (index >= points.length - 3 && goal.heading !== undefined);
    // Under rules for its curves, even the least of them bends the line, so it stays only where no others can steer.
    const steers = isBesideTieIn && (!rules || kept.length + points.length - index <= 4);
    const isIdle =
      gapToSegment(before, after, point) < 0.25 + 0.002 * distance(before, after) ||
      (!!rules && Math.abs(turnAt(points, index)) < (1.5 * rules.leastCurve) / WIDEST_CURVE);
    if (!isIdle || steers || point.hairpin || before.hairpin || kept[kept.length - 1] !== before)
      kept.push(point);
  }
  const isOutgrown = ({ radius, clothoid }: PlanPoint): boolean =>
    !!clothoid && radius >= (rules?.plainRadius ?? Infinity);
  return [...kept, points[points.length - 1]].map((point) =>
    isOutgrown(point) ? { ...point, clothoid: 0 } : point,
  );
}

/** Where a curve or a straight is still too short, makes one curve of two, or drops the one that matters least. */
export function withRoomMade(
  { input, limits }: StageParameters,
  rules: CurveRules,
  points: readonly PlanPoint[],
  { curves: ofCurves, straights }: ReturnType<PlanShape['shortfalls']>,
): PlanPoint[] {
  const curves = curvesOf(points, spiralLengthOf(input.standard));
  const sway = ({ first, last }: Curve): number =>
    last > first ? Infinity : gapToSegment(points[first - 1], points[last + 1], points[first]);
  const result = [...points];
  // From the goal back, so that the indexes before a change still hold. Its neighbours wait for the next round.
  for (let index = curves.length; index >= 0; index--) {
    const [before, after] = [index > 0 ? curves[index - 1] : undefined, curves.at(index)];
    const isCrowded = straights[index] > MENDABLE;
    if (!isCrowded && !(ofCurves[index] > MENDABLE)) continue;
    if (isCrowded && before && after && before.turn * after.turn > 0) {
      const joined = oneCurveFor(rules, points, before, after, limits.radius);
      if (joined) {
        result.splice(before.first, after.last - before.first + 1, ...joined);
        index -= 2;
        continue;
      }
    }
    const near = curves.slice(Math.max(0, index - (isCrowded ? 1 : 0)), index + 1);
    const least = near.reduce((a, b) => (sway(b) < sway(a) ? b : a), near[0]);
    if (!least || Math.abs(least.turn) > 1) continue;
    result.splice(least.first, 1);
    index -= 2;
  }
  return result;
}

/** Between the tangent that leads into one curve and the tangent that leaves the next. */
function oneCurveFor(
  rules: CurveRules,
  points: readonly PlanPoint[],
  before: Curve,
  after: Curve,
  leastRadius: number,
): PlanPoint[] | undefined {
  const turn = Math.abs(before.turn + after.turn);
  const [from, to] = [points[before.first], points[after.last]];
  const radius = Math.max(
    leastRadius,
    (Math.abs(before.turn) * before.radius + Math.abs(after.turn) * after.radius) / turn,
  );
  const eased = rules.standard.spirals && { clothoid: rules.clothoidOf(radius, radius < rules.plainRadius) };
  const inner = points.slice(before.first, after.last + 1);
  if (turn > WIDEST_TURN && inner.length === 2)
    return [
      { ...from, ...eased, radius, hairpin: true },
      { ...to, ...eased, radius },
    ];
  if (inner.length > 3) return undefined;
  // Of three points, the two on the side that turns less become one.
  const at =
    inner.length === 3 && Math.abs(turnAt(points, before.first)) > Math.abs(turnAt(points, after.last))
      ? 1
      : 0;
  const [a, b] = [turnAt(points, before.first + at), turnAt(points, before.first + at + 1)].map(Math.abs);
  if (a + b > 1.3 * WIDEST_TURN) return undefined;
  const heading = headingOf(points[before.first + at - 1], inner[at]);
  const corner = ahead(inner[at], heading, (distance(inner[at], inner[at + 1]) * sin(b)) / sin(a + b));
  const joined = inner.toSpliced(at, 2, { ...corner, radius });
  return joined.map(({ x, y }, index) => ({
    x,
    y,
    radius,
    ...eased,
    ...(index < joined.length - 1 && { hairpin: true }),
  }));
}
