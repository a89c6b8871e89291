import type { Remote } from 'comlink';
import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand';
import { resultShelf, type ResultShelf } from '../collab/api';
import type { CameraPose } from '../collab/camera-pose';
import { alone, splitTeam } from '../solve/claims';
import { NETWORKS, type NetworkRunner } from '../solve/network-runner';
import type { Admission, Topic } from '../collab/protocol';
import { RouteRunner } from '../solve/route-runner';
import { Runner } from '../solve/runner';
import type { ReliefMap } from '../landscape/relief-map';
import type { DesignProgress, DesignRemedy, DesignResult } from '../solvers';
import type { Alignment, Road } from '../road';
import type { Land } from '../land';
import { readScenario } from '../scenario/document/read-scenario';
import { keepUnchanged } from '../scenario/keep-unchanged';
import { landOf } from '../scenario/land';
import { networkRequest } from '../scenario/network-problem';
import type { WaypointContent } from '../scenario/records/waypoint';
import type { DesignRoute, Route, Scenario } from '../scenario/scenario';
import type { Landscape } from '../../workers/landscape.worker';
import type { RouteWorker } from '../../workers/route.worker';
import { newestOnly } from '../jobs/newest-only';
import { RouteSolver } from '../solve/route-solver';
import { Comments } from '../../app/_editor/comments/comments';
import type { Ground } from '../../app/_editor/ground';
import type { Session, Standing } from './session';
import type { EditorState } from './state';
import { keepOffline } from '../../app/_editor/together/keep-offline';
import { keepThumbnail } from '../../app/_editor/together/keep-thumbnail';
import { shareActivity } from '../../app/_editor/together/share-activity';

export interface OpenedScenario {
  session: Session;
  /** Shown in place of the live document. */
  version?: { id: string; doc: Y.Doc; shelf: ResultShelf };
  scenario: Scenario;
  ground: Ground;
  landscape: Landscape;
  relief: ReliefMap;
}

let editorsOpened = 0;

/** One scenario or version on one terrain: it turns the document into plain state, and keeps all of it solved. */
export class Editor {
  /** Tells this editor from those that the page showed before it. */
  readonly serial = ++editorsOpened;
  readonly store: StoreApi<EditorState>;
  readonly session: Session;
  readonly doc: Y.Doc;
  /** Of the version on show. Absent for the live scenario. */
  readonly versionId?: string;
  readonly landscape: Landscape;
  readonly runner: RouteRunner;
  readonly networkRunner: NetworkRunner;
  readonly comments = new Comments(this);
  /** Where the camera is, once a frame is drawn. It changes too often to be state. */
  camera?: CameraPose;
  private readonly solver = new RouteSolver();
  /** The session lives on, so all that listens to it is ended on closing. */
  private readonly endings: (() => void)[] = [];

  constructor({ session, version, scenario, ground, landscape, relief }: OpenedScenario) {
    this.session = session;
    this.versionId = version?.id;
    this.doc = version?.doc ?? session.connection.doc;
    this.landscape = landscape;
    this.store = createStore<EditorState>(() => ({
      ...this.standing,
      ...this.undoable,
      isVersion: version !== undefined,
      scenario,
      runs: {},
      networkRuns: {},
      relief,
      peers: [],
      threads: [],
      deletedThreads: [],
      tab: scenario.networks && scenario.routes.length === 0 ? 'sites' : 'route',
      tool: 'select',
      chosenRouteId: null,
      selection: null,
      siteKind: 'town',
      untickedSites: new Set(),
      sketch: [],
      draggedWaypoint: null,
      draggedZone: null,
      preview: null,
    }));
    const shelf = version?.shelf ?? resultShelf(session.id);
    const [routeTeam, networkTeam] = splitTeam(version ? alone(false) : session.presence);
    this.runner = new RouteRunner(
      shelf,
      (scenario, route, signal, report) =>
        this.solver.solve(landOf(scenario, landscape.field), route, signal, report),
      (runs) => this.showRuns(runs),
      routeTeam,
    );
    this.networkRunner = new Runner(
      NETWORKS,
      shelf,
      (scenario, network, ...job) =>
        this.solver.connect(landOf(scenario, landscape.field), networkRequest(scenario, network), ...job),
      (networkRuns) => this.set({ networkRuns }),
      networkTeam,
    );

    const repaint = newestOnly(async (waterLevel: number | undefined) => {
      this.set({ relief: await ground.paint(waterLevel) });
    });
    this.store.subscribe(({ scenario: { waterLevel } }, before) => {
      if (waterLevel !== before.scenario.waterLevel) void repaint(waterLevel);
    });
    this.endings.push(session.store.subscribe(() => this.showStanding()));
    if (!version) this.joinIn();
    this.readDocument(false);
  }

  get admission(): Admission {
    return this.state.admission;
  }

  get history(): Y.UndoManager {
    return this.session.history;
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get land(): Land {
    return landOf(this.state.scenario, this.landscape.field);
  }

  get runners(): (RouteRunner | NetworkRunner)[] {
    return [this.runner, this.networkRunner];
  }

  get hasUnsavedEdits(): boolean {
    return this.session.connection.hasUnsavedEdits;
  }

  /** `listener` is also called after a reconnection. Returns the function that ends this. */
  onNotice(topic: Topic, listener: () => void): () => void {
    return this.session.connection.onNotice(topic, listener);
  }

  /** Resolves once the server has every edit, and rejects where it cannot get them now. */
  whenSaved(signal: AbortSignal): Promise<void> {
    return this.session.whenSaved(signal);
  }

  cameraMoved(camera: CameraPose): void {
    this.camera = camera;
    this.session.presence.update({ camera });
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
    for (const end of this.endings.splice(0)) end();
    for (const runner of this.runners) runner.close();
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

  private get standing(): Standing & Pick<EditorState, 'canEdit'> {
    const standing = this.session.store.getState();
    return {
      ...standing,
      canEdit: this.session.mayEdit && !this.versionId && standing.saveState !== 'refused',
    };
  }

  private get undoable(): Pick<EditorState, 'canUndo' | 'canRedo'> {
    return { canUndo: this.history.canUndo(), canRedo: this.history.canRedo() };
  }

  private joinIn(): void {
    const { doc, history, runners, comments } = this;
    const showUndoable = (): void => this.set(this.undoable);
    const onUpdate = (_update: Uint8Array, _origin: unknown, _doc: Y.Doc, { local }: Y.Transaction): void =>
      this.readDocument(local);
    doc.on('update', onUpdate);
    history.on('stack-item-popped', showUndoable);
    this.endings.push(
      () => doc.off('update', onUpdate),
      () => history.off('stack-item-popped', showUndoable),
      this.onNotice('results', () => runners.forEach((runner) => runner.fetchResults())),
      this.onNotice('comments', () => void comments.refresh()),
      // Someone may have changed their name.
      this.onNotice('access', () => void comments.refresh()),
      shareActivity(this),
      keepThumbnail(this),
      keepOffline(this),
    );
    void comments.refresh();
  }

  private showStanding(): void {
    const before = this.state;
    this.set(this.standing);
    const { saveState, canEdit, admission } = this.state;
    if (before.saveState === 'offline' && saveState !== 'offline')
      for (const runner of this.runners) runner.shareResults();
    if (canEdit !== before.canEdit || admission.role !== before.admission.role)
      this.set({ tool: 'select', sketch: [] });
  }

  private readDocument(isOwnEdit: boolean): void {
    const scenario = keepUnchanged(this.state.scenario, readScenario(this.doc) ?? this.state.scenario);
    // Another editor is opening on the new terrain. A road solved on this one would be stored as that one's.
    if (scenario.terrainId !== this.state.scenario.terrainId) return;
    this.set({ scenario, ...this.undoable });
    for (const runner of this.runners) runner.follow(scenario, isOwnEdit);
  }

  private showRuns(runs: EditorState['runs']): void {
    const { preview, draggedWaypoint } = this.state;
    const run = preview && runs[preview.routeId];
    const hasNoRoadYet = run?.phase === 'searching' && !run.progress.road;
    this.set({ runs, preview: draggedWaypoint || hasNoRoadYet ? preview : null });
  }
}
