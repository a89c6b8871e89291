import type { JobOptions } from '../jobs/job';
import { newestOnly } from '../jobs/newest-only';
import type { Road } from '../road';
import { addRecord } from '../scenario/edits/record-edits';
import { addLike, changeDesign, changeTrace, keepAsRoute, searchAfresh } from '../scenario/edits/route-edits';
import { traceProblem } from '../scenario/problems';
import { freshName } from '../scenario/records/name';
import { newRoute } from '../scenario/records/route';
import type { NamedRoad } from '../scenario/route-roads';
import type { DesignRoute, Route, TraceRoute } from '../scenario/scenario';
import { designRemedies, previewRoute, type Preview, type TimedTrace } from '../solve/solve';
import type { Algorithm } from '../solvers';
import type { Editor } from './editor';
import { approach, REACH } from './pointing';
import { activeRoute, activeRun, otherRoads, roadOf, shownPoints, shownRoad } from './shown-line';
import { currentOutcome, EditorPart, type EditorState } from './state';
import { dragOf, type ScreenPointer } from './tool-state';

/** Dijkstra can take far longer than the others, so it goes last. */
const RUNNING_ORDER: Algorithm[] = ['astar', 'greedy', 'dijkstra'];

export interface RoutesState {
  chosenRouteId: string | undefined;
  /** Shown in place of the chosen route's own road, for as long as it is one of that route's other roads. */
  alternative: Road | undefined;
  /** What follows a drag, and stands in until the route's result is there. */
  preview: (Preview & { routeId: string }) | undefined;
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

  add(): void {
    this.choose(addRecord(this.editor.doc, 'routes', newRoute(this.nextName, this.editor.host.units().id)));
  }

  duplicate(route: Route): void {
    const copy = { ...route, name: this.nextName, existing: undefined, study: undefined };
    this.choose(addLike(this.editor.doc, 'routes', copy, route.id));
  }

  keepAlternative(route: DesignRoute, { name, road }: NamedRoad): void {
    this.editor.attempt(() => this.choose(keepAsRoute(this.editor.doc, route.id, road.alignment, name)));
  }

  /** Shows one of a route's roads: its own, an alternative, or an option of its study. */
  show(routeId: string, road: Road): void {
    this.choose(routeId, road);
    if (this.state.linesTab !== 'route') this.editor.panels.show('route');
  }

  /** Whether a click would show another of the route's roads. */
  hasOtherRoadAt(pointer: ScreenPointer): boolean {
    return this.state.tool === 'select' && this.roadAt(pointer) !== undefined;
  }

  /** Shows the route's road under the pointer, and returns whether that is another than before. */
  showRoadAt(pointer: ScreenPointer): boolean {
    const alternative = this.roadAt(pointer);
    if (!alternative) return false;
    this.set({ alternative });
    if (this.state.linesTab !== 'route') this.editor.panels.show('route');
    return true;
  }

  /** Shows the mended road, or else a coarse line, for a route whose waypoint is being dragged. */
  readonly preview = newestOnly(async (route: Route) => {
    const found = await previewRoute(this.editor.host.jobs, this.editor.land, route);
    // A frame that found nothing leaves the last one in view, so that the line does not flicker.
    if (found && dragOf(this.state, 'waypoint')) this.set({ preview: { routeId: route.id, ...found } });
  });

  /** Takes the road of a full search in place of the mended one. */
  searchAfresh(routeId: string): void {
    searchAfresh(this.editor.doc, routeId);
  }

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

  private get nextName(): string {
    return freshName('Route', this.state.scenario.routes);
  }

  /** Where roads share a stretch, the one on show wins. */
  private roadAt(pointer: ScreenPointer): Road | undefined {
    const [shown, others] = [shownRoad(this.state), otherRoads(this.state)];
    if (!shown || others.length === 0) return undefined;
    const roads = [
      roadOf(activeRun(this.state)?.outcome?.result) ?? shown,
      ...others.map(({ road }) => road),
    ];
    const gaps = roads.map(({ stations }) => approach(this.editor.landscape.field, stations, pointer).gap);
    const least = Math.min(...gaps);
    return least > REACH || gaps[Math.max(0, roads.indexOf(shown))] < least + 2
      ? undefined
      : roads[gaps.indexOf(least)];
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
