import type { Point } from '../geometry/point';
import { perObject } from '../per-object';
import { placeAt, type Alignment, type Road, type RoutePoint } from '../road';
import { memoizeLast } from '../scenario/keep-unchanged';
import { isExisting } from '../scenario/records/route';
import type { RouteResult } from '../scenario/route-result';
import { roadsOfRoute, type NamedRoad, type RouteRoads } from '../scenario/route-roads';
import type { DesignRoute, Route } from '../scenario/scenario';
import type { RouteRun } from '../solve/runner';
import type { Draft, PointSelection } from './locked-line';
import { currentOutcome, type EditorState } from './state';

// Which of a route's lines is on show: one that is being dragged, an alternative, the search's best so far,
// or its result. Each selector returns the same object for as long as nothing changes.

const NO_ROADS: RouteRoads = { others: [] };

export function activeRoute({ scenario, chosenRouteId }: EditorState): Route | undefined {
  return scenario.routes.find(({ id }) => id === chosenRouteId) ?? scenario.routes.at(0);
}

export function activeDesign(state: EditorState): DesignRoute | undefined {
  const route = activeRoute(state);
  return route?.design ? route : undefined;
}

export function activeRun(state: EditorState): RouteRun | undefined {
  return state.runs[activeRoute(state)?.id ?? ''];
}

/** A design's own road, whether or not it keeps the rules. */
export function roadOf(result: RouteResult | undefined): Road | undefined {
  if (result?.method !== 'design') return undefined;
  return result.status === 'ok' ? result.road : result.drawn;
}

export function pointsOf(result: RouteResult | undefined): readonly RoutePoint[] | undefined {
  return result?.method === 'trace' && result.status === 'ok' ? result.points : roadOf(result)?.stations;
}

/** For the route's present inputs. */
export function routeRoads({ runs, studies }: EditorState, route: Route | undefined): RouteRoads {
  if (!route?.design) return NO_ROADS;
  return roadFinderOf(route)(currentOutcome(runs[route.id])?.result, studies[route.id]?.options);
}

const roadFinderOf = perObject((route: DesignRoute) => memoizeLast(roadsOfRoute.bind(undefined, route)));

/** The chosen route's alternatives, and the options of its study. */
export function otherRoads(state: EditorState): readonly NamedRoad[] {
  return routeRoads(state, activeRoute(state)).others;
}

/** The one of those that is on show in place of the route's own road. */
export function shownOther(state: EditorState): NamedRoad | undefined {
  if (previewedRoad(state)) return undefined;
  return state.alternative && otherRoads(state).find(({ road }) => road === state.alternative);
}

/** Whether the road on show is today's, whose findings are facts and no faults to mend. */
export function showsToday(state: EditorState): boolean {
  const route = activeRoute(state);
  return !!route && isExisting(route) && !shownOther(state);
}

export function heldDraft(state: EditorState): Draft | undefined {
  const draft = latestDraft(state);
  return draft?.inputHash === undefined ? draft : undefined;
}

/** The drag under way, or the last change if nothing has happened to the route since. */
export function latestDraft(state: EditorState): Draft | undefined {
  const { draft } = state;
  const route = activeDesign(state);
  if (!draft || draft.routeId !== route?.id || !route.design.alignment) return undefined;
  return draft.inputHash === undefined || draft.inputHash === activeRun(state)?.inputHash ? draft : undefined;
}

/** The road as it is mended for the waypoint that is being dragged, or has just been dropped. */
export function previewedRoad(state: EditorState): Road | undefined {
  return state.preview?.routeId === activeRoute(state)?.id ? state.preview?.road : undefined;
}

function improvingRoad(state: EditorState): Road | undefined {
  const run = activeRun(state);
  return run?.phase === 'searching' ? run.progress.road : undefined;
}

/** The road that belongs to the route's present inputs, or to the drag under way. */
export function freshRoad(state: EditorState): Road | undefined {
  if (shownOther(state)) return state.alternative;
  const result = currentOutcome(activeRun(state))?.result;
  return (
    heldDraft(state)?.road ??
    previewedRoad(state) ??
    improvingRoad(state) ??
    (result ? roadOf(result) : latestDraft(state)?.road)
  );
}

export function shownRoad(state: EditorState): Road | undefined {
  return freshRoad(state) ?? roadOf(activeRun(state)?.outcome?.result);
}

export function shownPoints(state: EditorState): readonly RoutePoint[] | undefined {
  return shownRoad(state)?.stations ?? pointsOf(activeRun(state)?.outcome?.result);
}

export function isStale(state: EditorState): boolean {
  return !freshRoad(state) && !currentOutcome(activeRun(state));
}

/** What an edit starts from: the locked line as it was built, or as it is stored until then. */
export function settledAlignment(state: EditorState): Alignment | undefined {
  const locked = shownOther(state) ? undefined : activeDesign(state)?.design.alignment;
  return locked && (roadOf(currentOutcome(activeRun(state))?.result)?.alignment ?? locked);
}

export function drawnAlignment(state: EditorState): Alignment | undefined {
  return heldDraft(state)?.alignment ?? settledAlignment(state);
}

/** Undefined too where an undo or a teammate has taken the point away. */
export function selectedPoint(state: EditorState): PointSelection | undefined {
  const { selection } = state;
  if (selection?.kind !== 'point' || selection.id !== activeRoute(state)?.id) return undefined;
  const count = drawnAlignment(state)?.[selection.part].length ?? 0;
  return selection.index < count - 1 ? selection : undefined;
}

export function placeOfSelectedPoint(state: EditorState): Point | undefined {
  const [selected, line, points] = [selectedPoint(state), drawnAlignment(state), shownPoints(state)];
  if (!selected || !line) return undefined;
  if (selected.part === 'plan') return line.plan[selected.index];
  return points && placeAt(points, line.profile[selected.index].s);
}
