import { shownCost, type Line, type Road, type RoutePoint } from '../road';
import { memoizeLast } from '../scenario/keep-unchanged';
import type { Ruled, ScenarioNetwork } from '../scenario/scenario';
import type { Run } from '../solve/runner';
import type { Branch } from '../solvers';
import { activeNetwork, activeNetworkResult, pickedBranch } from './networks';
import { activeRoute, activeRun, shownPoints, shownRoad } from './shown-line';
import type { EditorState } from './state';

// What the sheets, the cursor, the drive and the report are about: the chosen route, or the chosen network and
// one of its branches. Each selector returns the same object for as long as nothing changes.

/** Undefined while they are about the route. */
export function inspectedNetwork(state: EditorState): ScenarioNetwork | undefined {
  return state.linesTab === 'sites' ? activeNetwork(state) : undefined;
}

/** The dearest, until one is picked. */
export function inspectedBranch(state: EditorState): Branch | undefined {
  const branches = inspectedNetwork(state) && activeNetworkResult(state)?.branches;
  if (!branches?.length) return undefined;
  return pickedBranch(state) ?? branches.reduce((a, b) => (shownCost(b) > shownCost(a) ? b : a));
}

export function inspectedRules(state: EditorState): Ruled | undefined {
  return inspectedNetwork(state) ?? activeRoute(state);
}

export function inspectedRun(state: EditorState): Run<unknown> | undefined {
  const network = inspectedNetwork(state);
  return network ? state.networkRuns[network.id] : activeRun(state);
}

export function inspectedRoad(state: EditorState): Road | undefined {
  return inspectedNetwork(state) ? inspectedBranch(state)?.road : shownRoad(state);
}

export function inspectedPoints(state: EditorState): readonly RoutePoint[] | undefined {
  return inspectedNetwork(state) ? inspectedBranch(state)?.points : shownPoints(state);
}

const NO_LINES: readonly Line[] = [];
const lineOf = memoizeLast((points: readonly RoutePoint[], road: Road | undefined): readonly Line[] => [
  { points, road },
]);

/** The route's line, or all of the network's branches. */
export function inspectedLines(state: EditorState): readonly Line[] {
  if (inspectedNetwork(state)) return activeNetworkResult(state)?.branches ?? NO_LINES;
  return routeLines(state);
}

export function routeLines(state: EditorState): readonly Line[] {
  const points = shownPoints(state);
  return points ? lineOf(points, shownRoad(state)) : NO_LINES;
}
