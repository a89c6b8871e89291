import type { RouteRun } from '@/lib/solve/route-runner';
import type { Alignment, Road, RoutePoint } from '@/lib/road';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { DesignRoute } from '@/lib/scenario/scenario';
import {
  activeRoute,
  currentOutcome,
  type Draft,
  type EditorState,
  type PointSelection,
} from '@/lib/editor/state';

// Which of a route's lines is on show: one that is being dragged, an alternative, the search's best so far,
// or its result. Each of these is a selector, and returns the same object for as long as nothing changes.

const NO_ROADS: readonly Road[] = [];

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

export function alternativesOf(run: RouteRun | undefined): readonly Road[] {
  const result = currentOutcome(run)?.result;
  return result?.method === 'design' && result.status === 'ok' ? result.alternatives : NO_ROADS;
}

/** 1 for the first alternative, and 0 where the route's own road is on show. */
export function shownRank(state: EditorState): number {
  return state.alternative ? alternativesOf(activeRun(state)).indexOf(state.alternative) + 1 : 0;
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

export function improvingRoad(state: EditorState): Road | undefined {
  const run = activeRun(state);
  return run?.phase === 'searching' ? run.progress.road : undefined;
}

/** The road that belongs to the route's present inputs, or to the drag under way. */
export function freshRoad(state: EditorState): Road | undefined {
  if (shownRank(state) > 0) return state.alternative;
  const result = currentOutcome(activeRun(state))?.result;
  return (
    heldDraft(state)?.road ?? improvingRoad(state) ?? (result ? roadOf(result) : latestDraft(state)?.road)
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
  const locked = activeDesign(state)?.design.alignment;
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

/** Halfway along, until someone points at the line. */
export function cursorOn(state: EditorState, length: number): number {
  return Math.min(length, state.cursor ?? length / 2);
}
