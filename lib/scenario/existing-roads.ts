// Today's roads: routes with a locked line that is marked as such.
import { toCentimetre, type Point } from '../geometry/point';
import type { ExistingRoad } from '../land';
import { perObject } from '../per-object';
import {
  basicRulesOf,
  completeStandard,
  hasAllowedLength,
  layPlan,
  layProfile,
  planAt,
  profileAt,
  spiralLengthOf,
  WIDEST_SPACING,
  type Alignment,
} from '../road';
import type { FittedLine } from '../solvers';
import { isEachSame, keepUnchanged } from './keep-unchanged';
import type { DesignSettings } from './records/design-settings';
import { isExisting, type DesignRouteContent, type RouteContent } from './records/route';

// The roads of the last call, and the equal list that was handed out for them.
let made: readonly ExistingRoad[] = [];
let latest = made;

/** The same list for as long as their lines and widths are unchanged. Undefined where there are none. */
export function existingRoadsOf({
  routes = [],
}: {
  routes?: readonly RouteContent[];
}): readonly ExistingRoad[] | undefined {
  const roads = routes.flatMap((route) =>
    isExisting(route) && route.design ? (roadOf(route.design) ?? []) : [],
  );
  if (roads.length === 0) return undefined;
  if (!isEachSame(roads, made)) [made, latest] = [roads, keepUnchanged(latest, roads)];
  return latest;
}

const roadOf = perObject(({ alignment, standard }: DesignSettings): ExistingRoad | undefined => {
  if (!alignment) return undefined;
  const plan = layPlan(alignment.plan, spiralLengthOf(completeStandard(standard)));
  if (!hasAllowedLength(plan)) return undefined;
  const profile = layProfile(alignment.profile, plan.length);
  const steps = Math.ceil(plan.length / WIDEST_SPACING);
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const s = (plan.length * step) / steps;
    return {
      ...toCentimetre(planAt(plan.elements, s)),
      z: Math.round(100 * profileAt(profile.elements, s).z) / 100,
    };
  });
  return { width: standard.width, points };
});

/**
 * A route that is locked to a line which was fitted to a map's. It has the model's prices, and of its standard the
 * basic rules alone, as a map shows no clothoid or crossfall.
 */
export function fittedRoute(
  name: string,
  alignment: Alignment,
  model: DesignSettings,
  existing: boolean,
): DesignRouteContent {
  const { prices, currency, priceBook, effort } = model;
  const standard = { ...basicRulesOf(model.standard), spirals: false };
  const waypoints = [0, -1].map((end) => {
    const [[{ x, y }], [{ z }]] = [alignment.plan.slice(end), alignment.profile.slice(end)];
    return { x, y, level: z };
  });
  const design = { standard, prices, currency, priceBook, effort, alternatives: 0, alignment };
  return { name, waypoints, design, existing: existing || undefined };
}

/** The start and the goal between which a line is fitted. Undefined where the route lacks one. */
export function endsToFit(route: Pick<RouteContent, 'waypoints'> | undefined): [Point, Point] | undefined {
  const waypoints = route?.waypoints ?? [];
  return waypoints.length >= 2 ? [waypoints[0], waypoints[waypoints.length - 1]] : undefined;
}

export function fitInWords({ curves, deviation, levelTolerance, onGround, leftOut }: FittedLine): string {
  return [
    `The plan has ${curves} ${curves === 1 ? 'curve' : 'curves'}, and lies within ${Math.ceil(10 * deviation) / 10} m of the line.`,
    `The profile is inferred from the terrain, and is within ${levelTolerance} m of it for ${Math.round(100 * onGround)} % of the way.`,
    ...(leftOut >= 1 ? [`The ${Math.round(leftOut)} m beyond the route’s ends were left out.`] : []),
  ].join(' ');
}
