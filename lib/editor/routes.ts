import type { JobOptions } from '../jobs/job';
import { newestOnly } from '../jobs/newest-only';
import { onTerrain } from '../landscape/drape';
import { closestApproach, type Road, type RoutePoint } from '../road';
import { addRecord } from '../scenario/edits/record-edits';
import { changeDesign, changeTrace, keepAsRoute } from '../scenario/edits/route-edits';
import { traceProblem } from '../scenario/problems';
import { freshName } from '../scenario/records/name';
import { newRoute, type RouteContent } from '../scenario/records/route';
import type { DesignRoute, Route, TraceRoute } from '../scenario/scenario';
import { designRemedies, previewRoute, type TimedTrace } from '../solve/solve';
import type { Algorithm } from '../solvers';
import type { Editor } from './editor';
import {
  activeRoute,
  activeRun,
  alternativesOf,
  roadOf,
  shownPoints,
  shownRank,
  shownRoad,
} from './shown-line';
import { currentOutcome, EditorPart, type EditorState } from './state';
import { dragOf, type ScreenPointer } from './tool-state';

/** Pixels from a line within which the pointer is on it. */
const REACH = 10;
/** A line is thinned to about this many points before it is searched. */
const MOST_POINTS = 1500;
/** Dijkstra can take far longer than the others, so it goes last. */
const RUNNING_ORDER: Algorithm[] = ['astar', 'greedy', 'dijkstra'];

export interface RoutesState {
  chosenRouteId: string | undefined;
  /** Shown in place of the chosen route's own road, for as long as it is one of that route's alternatives. */
  alternative: Road | undefined;
  /** The coarse route that follows a drag, and stands in until the exact one is found. */
  preview: { routeId: string; points: RoutePoint[] } | undefined;
}

/** A change of the rules with which a road was found. */
export interface Remedy {
  summary: string;
  length: number;
  apply(): void;
}

/** Each algorithm's trace, or the share of it that is done. */
export type AlgorithmRuns = Partial<Record<Algorithm, TimedTrace | number>>;

/** Which route is chosen, and which of its roads is on show. */
export class Routes extends EditorPart {
  private readonly set = this.editor.claim<RoutesState>({
    chosenRouteId: undefined,
    alternative: undefined,
    preview: undefined,
  });

  constructor(editor: Editor) {
    super(editor);
    editor.watch(
      ({ runs }) => runs,
      () => this.settlePreview(),
    );
  }

  choose(chosenRouteId: string | undefined, alternative?: Road): void {
    this.set({ chosenRouteId, alternative });
    this.editor.select(undefined);
  }

  /** Chooses it, and shows its panel. */
  open(routeId: string): void {
    this.choose(routeId);
    this.editor.panels.show('route');
  }

  /** Adds an empty route, or a copy of `model`. */
  add(model?: RouteContent): void {
    const name = freshName('Route', this.state.scenario.routes);
    this.choose(addRecord(this.editor.doc, 'routes', model ? { ...model, name } : newRoute(name)));
  }

  keepAlternative(route: DesignRoute, road: Road, rank: number): void {
    const name = `${route.name}, alternative ${rank}`;
    this.editor.attempt(() => this.choose(keepAsRoute(this.editor.doc, route.id, road.alignment, name)));
  }

  /** Takes the camera to the shown line and its alternatives. */
  showWhole(): void {
    const others = alternativesOf(activeRun(this.state)).flatMap(({ stations }) => stations);
    this.editor.camera.show([...(shownPoints(this.state) ?? []), ...others]);
  }

  /** Moves the cursor along the shown line. Returns whether a click would show another road. */
  hover(pointer: ScreenPointer): boolean {
    const points = shownPoints(this.state);
    if (!points) return false;
    const { s, gap } = this.approach(points, pointer);
    if (gap <= REACH) this.editor.charts.moveCursor(points[points.length - 1].s, s);
    return this.state.tool === 'select' && this.rankAt(pointer) !== undefined;
  }

  /** Shows the route's road under the pointer, and returns whether that is another than before. */
  showRoadAt(pointer: ScreenPointer): boolean {
    const rank = this.rankAt(pointer);
    if (rank !== undefined) this.set({ alternative: alternativesOf(activeRun(this.state))[rank - 1] });
    return rank !== undefined;
  }

  /** Shows a coarse line for a route whose waypoint is being dragged. */
  readonly preview = newestOnly(async (route: Route) => {
    const points = await previewRoute(this.editor.host.jobs, this.editor.land, route);
    // A frame that found nothing leaves the last one in view, so that the line does not flicker.
    if (points && dragOf(this.state, 'waypoint')) this.set({ preview: { routeId: route.id, points } });
  });

  dropPreview(): void {
    this.set({ preview: undefined });
  }

  /** After its drag, the preview stays only until the search has a road. */
  settlePreview(): void {
    const { preview, runs } = this.state;
    if (!preview || dragOf(this.state, 'waypoint')) return;
    const run = runs[preview.routeId];
    if (run?.phase !== 'searching' || run.progress.road) this.dropPreview();
  }

  async findRemedies(route: Route, signal?: AbortSignal): Promise<Remedy[]> {
    const { doc, land, host } = this.editor;
    if (route.design) {
      return (await designRemedies(host.jobs, land, route, { signal })).map((remedy) => ({
        ...remedy,
        apply: () => changeDesign(doc, route.id, { standard: remedy.change }),
      }));
    }
    return (await host.jobs.search.remedies(traceProblem(land, route), { signal })).map((remedy) => ({
      ...remedy,
      apply: () => changeTrace(doc, route.id, remedy.change),
    }));
  }

  /** Runs each algorithm on the route, one after another so that their times compare. */
  async compareAlgorithms(
    { waypoints, trace }: TraceRoute,
    { signal, onProgress }: JobOptions<AlgorithmRuns> = {},
  ): Promise<AlgorithmRuns> {
    const { land, host } = this.editor;
    const runs: AlgorithmRuns = {};
    for (const algorithm of RUNNING_ORDER) {
      const report = ({ fraction = 0 }): void => onProgress?.({ ...runs, [algorithm]: fraction });
      report({});
      const problem = { land, waypoints, settings: { ...trace, algorithm } };
      runs[algorithm] = await host.jobs.search.trace(problem, { signal, onProgress: report });
    }
    return runs;
  }

  /** Where roads share a stretch, the one on show wins. */
  private rankAt(pointer: ScreenPointer): number | undefined {
    const run = activeRun(this.state);
    const [shown, alternatives] = [shownRoad(this.state), alternativesOf(run)];
    if (!shown || alternatives.length === 0) return undefined;
    const gaps = [roadOf(run?.outcome?.result) ?? shown, ...alternatives].map(
      ({ stations }) => this.approach(stations, pointer).gap,
    );
    const least = Math.min(...gaps);
    return least > REACH || gaps[shownRank(this.state)] < least + 2 ? undefined : gaps.indexOf(least);
  }

  private approach(points: readonly RoutePoint[], pointer: ScreenPointer): { s: number; gap: number } {
    const stride = Math.ceil(points.length / MOST_POINTS);
    const onScreen = points
      .filter((_, index) => index % stride === 0 || index === points.length - 1)
      .map((point) => {
        const at = pointer.toScreen(onTerrain(this.editor.landscape.field, point));
        return at && { ...at, s: point.s };
      });
    return closestApproach(onScreen, pointer.pixel);
  }
}

/** Whether the route has a finished road that dragging a pin would change. */
export function hasMovableRoad(state: EditorState): boolean {
  const isFound = currentOutcome(activeRun(state))?.result.status === 'ok';
  return isFound && state.canEdit && state.tab === 'route' && !activeRoute(state)?.design?.alignment;
}

export function hintWhileNoRoad(state: EditorState): string | undefined {
  if (shownPoints(state)) return undefined;
  const run = activeRun(state);
  if (run?.phase === 'searching') return 'Looking for the cheapest road…';
  if (currentOutcome(run)?.result.status === 'no-route')
    return 'No road was found. Move A or B, or ease a rule in the panel';
  return undefined;
}
