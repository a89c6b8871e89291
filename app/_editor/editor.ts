import { proxy, type Remote } from 'comlink';
import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand';
import { resultShelf } from '@/lib/collab/api';
import type { Connection } from '@/lib/collab/connection';
import type { Admission } from '@/lib/collab/protocol';
import { RouteRunner, type Solve } from '@/lib/collab/route-runner';
import { undoManagerFor } from '@/lib/collab/undo';
import type { Point } from '@/lib/geometry/point';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { Land } from '@/lib/routing/land';
import { readScenario } from '@/lib/scenario/document/read-scenario';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import type { Route, Scenario } from '@/lib/scenario/scenario';
import type { Landscape, LandscapeWorker } from '@/workers/landscape.worker';
import type { RouteWorker } from '@/workers/route.worker';
import { newestOnly } from '../_workers/newest-only';
import { SolverPool } from '../_workers/solver-pool';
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
  readonly landscape: Landscape;
  readonly history: Y.UndoManager;
  readonly runner: RouteRunner;
  /** One core is left to the page, but a long search must not hold up every other. */
  private readonly solvers = new SolverPool(Math.max(2, Math.min(4, navigator.hardwareConcurrency - 1)));
  /** Its own worker, so that a drag never waits for a search. */
  private readonly previewer = new SolverPool(1);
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
    this.runner = new RouteRunner(resultShelf(admission.id), this.solve, (runs) => this.showRuns(runs));
    this.history = undoManagerFor(this.doc);

    const repaint = newestOnly(async (waterLevel: number | undefined) => {
      this.set({ relief: await painter.call((worker) => worker.paint(waterLevel)) });
    });
    this.store.subscribe(({ scenario: { waterLevel } }, before) => {
      if (waterLevel !== before.scenario.waterLevel) repaint(waterLevel);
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

  get hasUnsavedEdits(): boolean {
    return this.connection.hasUnsavedEdits;
  }

  set(change: Partial<EditorState>): void {
    this.store.setState(change);
  }

  /** Runs a job on the scenario's present land, in one of the route workers. */
  runSolver<Result>(
    job: (worker: Remote<RouteWorker>) => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    return this.solvers.run(this.landOf(this.state.scenario), job, signal);
  }

  /** Shows a coarse route through `waypoints` for as long as a drag lasts. */
  readonly previewRoute = newestOnly(async ({ route, waypoints }: { route: Route; waypoints: Point[] }) => {
    const land = this.landOf(this.state.scenario);
    const points = await this.previewer.run(land, (worker) =>
      worker.preview({ waypoints, settings: route.trace }),
    );
    if (this.state.draggedWaypoint) this.set({ preview: points && { routeId: route.id, points } });
  });

  close(): void {
    this.runner.close();
    this.solvers.close();
    this.previewer.close();
  }

  private readonly solve: Solve = async (scenario, { waypoints, trace }, signal, onProgress) => {
    const request = { waypoints, settings: trace };
    const timed = await this.solvers.run(
      this.landOf(scenario),
      (worker) => worker.trace(request, proxy(onProgress)),
      signal,
    );
    return timed.result;
  };

  private landOf({ waterLevel, zones }: Scenario): Land {
    return { field: this.landscape.field, waterLevel, zones };
  }

  private readDocument(): void {
    const scenario = keepUnchanged(this.state.scenario, readScenario(this.doc) ?? this.state.scenario);
    this.set({ scenario });
    this.runner.follow(scenario);
  }

  private showRuns(runs: EditorState['runs']): void {
    const { preview, draggedWaypoint } = this.state;
    const stillStandsIn = preview && (draggedWaypoint || runs[preview.routeId]?.phase === 'searching');
    this.set({ runs, preview: stillStandsIn ? preview : null });
  }
}
