import type { Remote } from 'comlink';
import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand';
import { resultShelf } from '@/lib/collab/api';
import type { Connection } from '@/lib/collab/connection';
import { isAtLeast, type Admission, type Topic } from '@/lib/collab/protocol';
import { RouteRunner } from '@/lib/collab/route-runner';
import { undoManagerFor } from '@/lib/collab/undo';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { DesignProgress, DesignRemedy, DesignResult } from '@/lib/routing/design/result';
import type { Alignment } from '@/lib/routing/design/road/alignment';
import type { Road } from '@/lib/routing/design/road/road';
import type { Land } from '@/lib/routing/land';
import { readScenario } from '@/lib/scenario/document/read-scenario';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { landOf } from '@/lib/scenario/land';
import type { WaypointContent } from '@/lib/scenario/records/waypoint';
import type { DesignRoute, Route, Scenario } from '@/lib/scenario/scenario';
import type { Landscape, LandscapeWorker } from '@/workers/landscape.worker';
import type { RouteWorker } from '@/workers/route.worker';
import { newestOnly } from '../_workers/newest-only';
import { RouteSolver } from '../_workers/route-solver';
import type { WorkerHandle } from '../_workers/worker-handle';
import type { EditorState } from './state';

export interface OpenedScenario {
  admission: Admission;
  connection: Connection;
  scenario: Scenario;
  landscape: Landscape;
  relief: ReliefMap;
  painter: WorkerHandle<LandscapeWorker>;
}

/** One open scenario: it turns the shared document into plain state, and keeps the routes solved. */
export class Editor {
  readonly store: StoreApi<EditorState>;
  readonly doc: Y.Doc;
  readonly admission: Admission;
  /** Of the version on show. Absent for the live scenario. */
  readonly versionId?: string;
  readonly landscape: Landscape;
  readonly history: Y.UndoManager;
  readonly runner: RouteRunner;
  private readonly solver = new RouteSolver();
  private readonly connection: Connection;

  constructor({ admission, connection, scenario, landscape, relief, painter }: OpenedScenario) {
    this.admission = admission;
    this.connection = connection;
    this.doc = connection.doc;
    this.landscape = landscape;
    this.store = createStore<EditorState>(() => ({
      scenario,
      runs: {},
      relief,
      saveState: connection.state,
      canEdit: isAtLeast(admission.role, 'editor'),
      canUndo: false,
      canRedo: false,
      tab: 'route',
      tool: 'select',
      chosenRouteId: null,
      selection: null,
      sketch: [],
      draggedWaypoint: null,
      draggedZone: null,
      preview: null,
    }));
    this.runner = new RouteRunner(
      resultShelf(admission.id),
      (scenario, ...job) => this.solver.solve(landOf(scenario, landscape.field), ...job),
      (runs) => this.showRuns(runs),
    );
    this.history = undoManagerFor(this.doc);

    const repaint = newestOnly(async (waterLevel: number | undefined) => {
      this.set({ relief: await painter.call((worker) => worker.paint(waterLevel)) });
    });
    this.store.subscribe(({ scenario: { waterLevel } }, before) => {
      if (waterLevel !== before.scenario.waterLevel) void repaint(waterLevel);
    });
    for (const event of ['stack-item-added', 'stack-item-popped'] as const) {
      this.history.on(event, () =>
        this.set({ canUndo: this.history.canUndo(), canRedo: this.history.canRedo() }),
      );
    }
    connection.onChange(() => this.set({ saveState: connection.state }));
    connection.provider.on('sync', (synced) => synced && this.runner.shareResults());
    this.doc.on('update', () => this.readDocument());
    this.readDocument();
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get land(): Land {
    return landOf(this.state.scenario, this.landscape.field);
  }

  get hasUnsavedEdits(): boolean {
    return this.connection.hasUnsavedEdits;
  }

  /** `listener` is also called after a reconnection. Returns the function that ends this. */
  onNotice(topic: Topic, listener: () => void): () => void {
    return this.connection.onNotice(topic, listener);
  }

  set(change: Partial<EditorState>): void {
    this.store.setState(change);
  }

  /** Runs a job on the scenario's present land, in one of the route workers. */
  runSolver<Result>(
    job: (worker: Remote<RouteWorker>) => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    return this.solver.run(this.land, job, signal);
  }

  /** Prices and checks a line that is being dragged. Null where a newer call overtook it, or it is no line. */
  buildRoad(route: DesignRoute, alignment: Alignment): Promise<Road | null> {
    return this.buildNewest({ route, alignment });
  }

  /** Optimises near a line as it is drawn, and changes nothing in the document. */
  refine(
    route: DesignRoute,
    alignment: Alignment,
    signal: AbortSignal,
    report: (progress: DesignProgress) => void,
  ): Promise<DesignResult> {
    return this.solver.refine(this.land, route, alignment, signal, report);
  }

  findDesignRemedies(route: DesignRoute, signal: AbortSignal): Promise<DesignRemedy[]> {
    return this.solver.designRemedies(this.land, route, signal);
  }

  /** Shows a coarse route through `waypoints` for as long as a drag lasts. */
  previewRoute(drag: { route: Route; waypoints: WaypointContent[] }): void {
    void this.previewNewest(drag);
  }

  close(): void {
    this.runner.close();
    this.solver.close();
  }

  private readonly buildNewest = newestOnly((drawn: { route: DesignRoute; alignment: Alignment }) =>
    this.solver.buildRoad(this.land, drawn.route, drawn.alignment),
  );

  private readonly previewNewest = newestOnly(
    async (drag: { route: Route; waypoints: WaypointContent[] }) => {
      const points = await this.solver.preview(this.land, { ...drag.route, waypoints: drag.waypoints });
      // A frame that found nothing leaves the last one in view, so that the line does not flicker.
      if (points && this.state.draggedWaypoint) this.set({ preview: { routeId: drag.route.id, points } });
    },
  );

  private readDocument(): void {
    const scenario = keepUnchanged(this.state.scenario, readScenario(this.doc) ?? this.state.scenario);
    this.set({ scenario });
    this.runner.follow(scenario);
  }

  private showRuns(runs: EditorState['runs']): void {
    const { preview, draggedWaypoint } = this.state;
    const run = preview && runs[preview.routeId];
    const hasNoRoadYet = run?.phase === 'searching' && !run.progress.road;
    this.set({ runs, preview: draggedWaypoint || hasNoRoadYet ? preview : null });
  }
}
