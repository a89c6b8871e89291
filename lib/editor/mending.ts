import type { Land } from '../land';
import { completeStandard, objectiveOf, stationsOf, type Road } from '../road';
import { inputHash, landHash } from '../scenario/input-hash';
import { isSameValue } from '../scenario/keep-unchanged';
import { changedOutlines, earlierAfter, hasSameRules, type Course } from '../scenario/mending';
import { earlierOf } from '../scenario/records/route';
import type { Route, Scenario } from '../scenario/scenario';
import type { RouteRun } from '../solve/runner';
import type { Earlier } from '../solvers';
import type { CoreState } from './core';
import { currentOutcome } from './state';

/** Of the mended road's price. A smaller saving is within the search's own noise. */
const WORTH_OFFERING = 0.005;

/** The editor before an edit. */
interface Before {
  state: CoreState;
  land: Land;
}

/** What changes in the routes' roads to mend, by an edit of this person's that led to `after`. */
export function roadsToMend(before: Before, after: Scenario): Map<string, Earlier | undefined> {
  const { scenario, runs } = before.state;
  const changes = new Map<string, Earlier | undefined>();
  const land = landHash(after);
  for (const is of after.routes) {
    const was = scenario.routes.find(({ id }) => id === is.id);
    if (!was || was.earlier !== is.earlier || runs[is.id]?.inputHash === inputHash(land, is)) continue;
    const course = hasSameRules(land, was, is) ? courseOf(before, was) : undefined;
    const outlines = course && changedOutlines(scenario, after, was);
    const earlier = outlines && earlierAfter(course, was, is, outlines);
    if (!isSameValue(earlier, is.earlier)) changes.set(is.id, earlier);
  }
  return changes;
}

/** The route as it would be after a drag of one of its waypoints. */
export function mendedAs(before: Before, was: Route, dragged: Route): Route {
  const course = courseOf(before, was);
  return { ...dragged, earlier: course && earlierAfter(course, was, dragged) };
}

/** The road of a full search, where it is better than the mended one. */
export function offeredRoad({ runs, fullSearches }: CoreState, route: Route | undefined): Road | undefined {
  if (!route || !earlierOf(route)) return undefined;
  const [mended, found] = [soundRoad(runs[route.id]), soundRoad(fullSearches[route.id])];
  return mended && found && objectiveOf(found) < (1 - WORTH_OFFERING) * objectiveOf(mended)
    ? found
    : undefined;
}

/** Until it has a road again, a route goes on being mended from the last. */
function courseOf({ state, land }: Before, route: Route): Course | undefined {
  const [road, earlier] = [soundRoad(state.runs[route.id]), earlierOf(route)];
  if (road || !earlier || !route.design) return road;
  const { standard, prices } = route.design;
  const input = { land, waypoints: [], standard: completeStandard(standard), prices };
  const stations = stationsOf(input, earlier.alignment);
  return stations && { ...earlier, stations };
}

function soundRoad(run: RouteRun | undefined): Road | undefined {
  const result = currentOutcome(run)?.result;
  return result?.method === 'design' && result.status === 'ok' ? result.road : undefined;
}
