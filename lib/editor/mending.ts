import { objectiveOf, type Road } from '../road';
import { inputHash, landHash } from '../scenario/input-hash';
import { isSameValue } from '../scenario/keep-unchanged';
import { changedZones, earlierAfter, isLocalEdit } from '../scenario/mending';
import { earlierOf } from '../scenario/records/route';
import type { Route, Scenario } from '../scenario/scenario';
import type { RouteRun } from '../solve/runner';
import type { Earlier } from '../solvers';
import type { CoreState } from './core';
import { currentOutcome } from './state';

/** Of the mended road's price. A smaller saving is within the search's own noise. */
const WORTH_OFFERING = 0.005;

/** What changes in the routes' roads to mend, by an edit of this person's that led from `state` to `after`. */
export function roadsToMend(
  { scenario: before, runs }: CoreState,
  after: Scenario,
): Map<string, Earlier | undefined> {
  const changes = new Map<string, Earlier | undefined>();
  const zones = changedZones(before, after);
  const land = landHash(after);
  for (const is of after.routes) {
    const [was, run] = [before.routes.find(({ id }) => id === is.id), runs[is.id]];
    const road = soundRoad(run);
    if (!was || was.earlier !== is.earlier || !(road ?? is.earlier) || run?.inputHash === inputHash(land, is))
      continue;
    let earlier: Earlier | undefined;
    // Until it has a road again, a route goes on being mended from the last.
    if (isLocalEdit(before, after, was, is)) earlier = road ? earlierAfter(road, was, is, zones) : is.earlier;
    if (!isSameValue(earlier, is.earlier)) changes.set(is.id, earlier);
  }
  return changes;
}

/** The route as it would be after a drag of one of its waypoints. */
export function mendedAs({ runs }: CoreState, was: Route, dragged: Route): Route {
  const road = soundRoad(runs[was.id]);
  return road ? { ...dragged, earlier: earlierAfter(road, was, dragged) } : dragged;
}

/** The road of a full search, where it is better than the mended one. */
export function offeredRoad({ runs, fullSearches }: CoreState, route: Route | undefined): Road | undefined {
  if (!route || !earlierOf(route)) return undefined;
  const [mended, found] = [soundRoad(runs[route.id]), soundRoad(fullSearches[route.id])];
  return mended && found && objectiveOf(found) < (1 - WORTH_OFFERING) * objectiveOf(mended)
    ? found
    : undefined;
}

function soundRoad(run: RouteRun | undefined): Road | undefined {
  const result = currentOutcome(run)?.result;
  return result?.method === 'design' && result.status === 'ok' ? result.road : undefined;
}
