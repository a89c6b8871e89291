// Gives a plan the figures that an engineer would write: round radii and clothoids, and no sliver of straight.
import {
  curveAt,
  curvesOf,
  hairpinAt,
  longestClothoid,
  radiusBelow,
  roundLength,
  roundRadius,
  tangentAfter,
  type Curve,
  type PlanPoint,
} from '../../../road';
import type { StageParameters } from '../objective/stage';
import { WIDEST_RADIUS, type CurveRules } from './curve-rules';
import type { CurveLimits, Pins } from './plan-bounds';
import type { Planned } from './plan-shape';

/** Seconds of travel. A shorter straight is closed, where the standard lets its curves meet. */
const SLIVER = 0.25;
/** Metres. */
const EXACT = 1e-8;
const NUDGE = 1e-5;
const MOST_SWEEPS = 60;

/** Pins each radius but the `free` to the nearest round value that is allowed, or to the one below, or else the least. */
export function pinned(
  { limits: { radius: tightest } }: StageParameters,
  rules: CurveRules,
  planned: Planned,
  limits: readonly CurveLimits[],
  { free, isDown }: { free: ReadonlySet<number>; isDown: boolean },
): Planned {
  const { standard } = rules;
  const points = planned.points.map((point) => ({ ...point }));
  const curves = curvesOf(points, 0);
  const radii = curves.map(({ first, last, radius, spiral }, index) => {
    if (free.has(index)) return undefined;
    // The margin above the standard's own least radius was kept for this.
    const { leastRadius } = limits[index];
    const least = Math.max(
      leastRadius > tightest ? leastRadius : standard.minRadius,
      spiral > 0 ? 0 : rules.plainRadius,
    );
    const isLowered = isDown && least === standard.minRadius;
    const wanted = isLowered
      ? Math.max(least, radiusBelow(standard, radius))
      : roundRadius(standard, radius, least);
    const round = Math.min(WIDEST_RADIUS, wanted);
    const clothoid = Math.min(
      roundLength(standard, rules.clothoidOf(round, spiral > 0)),
      longestClothoid(standard, round),
    );
    for (const point of points.slice(first, last + 1))
      Object.assign(point, { radius: round }, standard.spirals && { clothoid });
    return round;
  });
  const closed = [...curves, undefined].map((after, index) => {
    const before = index > 0 ? curves[index - 1] : undefined;
    const [hand, next] = [before, after].map((curve) => Math.sign(curve?.turn ?? 0));
    const mayMeet = curves.length > 0 && rules.straightBetween(hand, next) === 0 && hand !== next;
    return (
      mayMeet && tangentAfter(planned.points, before, after, 0).length < (SLIVER * standard.designSpeed) / 3.6
    );
  });
  return { ...planned, points, pins: { radii, closed } };
}

/**
 * The descent meets a pin only to within millimetres. This moves the points the rest of the way, by projecting them
 * onto each condition in turn.
 */
export function exactlyPinned(drawn: readonly PlanPoint[], { radii, closed }: Pins): PlanPoint[] {
  const points = drawn.map((point) => ({ ...point }));
  const curves = curvesOf(points, 0);
  const now = (index: number): Curve | undefined => {
    if (index < 0 || index >= curves.length) return undefined;
    const { first, last, radius } = curves[index];
    const { clothoid = 0 } = points[first];
    return (last > first && hairpinAt(points, first, clothoid)) || curveAt(points, first, radius, clothoid);
  };
  const pointsOf = (first: number, last: number): PlanPoint[] =>
    points.slice(curves[Math.max(0, first)].first, curves[Math.min(curves.length - 1, last)].last + 1);
  const conditions = [
    ...curves.flatMap(({ first, last }, index) => {
      const radius = radii[index];
      return last > first && radius
        ? [{ moved: pointsOf(index, index), error: () => (now(index)?.radius ?? 0) - radius }]
        : [];
    }),
    ...closed.flatMap((isClosed, index) =>
      isClosed
        ? [
            {
              moved: pointsOf(index - 1, index),
              error: () => tangentAfter(points, now(index - 1), now(index), 0).length,
            },
          ]
        : [],
    ),
  ];
  for (let sweep = 0, isMet = false; !isMet && sweep < MOST_SWEEPS; sweep++)
    isMet = conditions.map(({ moved, error }) => project(moved, error)).every((wasMet) => wasMet);
  curves.forEach(
    ({ first, last }, index) =>
      (points[first].radius = points[last].radius = radii[index] ?? points[first].radius),
  );
  return points;
}

/** One Newton step, of the least size, towards no error. Returns whether there was none. */
function project(points: readonly PlanPoint[], error: () => number): boolean {
  const before = error();
  if (Math.abs(before) < EXACT) return true;
  const slopes = points.flatMap((point) =>
    (['x', 'y'] as const).map((axis) => {
      const value = point[axis];
      point[axis] += NUDGE;
      const slope = (error() - before) / NUDGE;
      point[axis] = value;
      return { point, axis, slope };
    }),
  );
  const steepness = slopes.reduce((sum, { slope }) => sum + slope ** 2, 0);
  for (const { point, axis, slope } of slopes) point[axis] -= (before * slope) / (steepness || Infinity);
  return false;
}
