import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Landscape } from '../background/terrain-jobs';
import { alone } from '../collab/claims';
import type { ResultStore, ScenarioApi } from '../collab/scenario-api';
import type { Point } from '../geometry/point';
import { InputError, isInputError, messageOf } from '../input-error';
import { newestOnly } from '../jobs/newest-only';
import { waypointFault, type Land } from '../land';
import type { ReliefMap } from '../landscape/relief-map';
import { readScenario } from '../scenario/document/read-scenario';
import { setEarlierRoads } from '../scenario/edits/route-edits';
import { landOf } from '../scenario/land';
import type { Scenario } from '../scenario/scenario';
import { SolveRunner, type NetworkRun, type RouteRun } from '../solve/runner';
import type { Host } from './host';
import type { PointSelection } from './locked-line';
import { roadsToMend } from './mending';
import type { Session, SessionStatus } from './session';
import type { EditorState } from './state';
import type { ZoneSelection } from './zones';

export type Selection =
  { kind: 'waypoint' | 'site' | 'pit' | 'material'; id: string } | ZoneSelection | PointSelection;

export interface CoreState extends SessionStatus {
  scenario: Scenario;
  runs: Record<string, RouteRun | undefined>;
  networkRuns: Record<string, NetworkRun | undefined>;
  /** Of each route whose road was mended: the search from nothing that may find a cheaper one. */
  fullSearches: Record<string, RouteRun | undefined>;
  relief: ReliefMap;
  isVersion: boolean;
  /** False for viewers and commenters, while a version is on show, and once the server has refused. */
  canEdit: boolean;
  canUndo: boolean;
  canRedo: boolean;
  selection: Selection | undefined;
}

export interface OpenedScenario {
  session: Session;
  /** Shown in place of the live document. */
  version?: { id: string; doc: Y.Doc; results: ResultStore };
  scenario: Scenario;
  landscape: Landscape;
  /** A first, coarse one. */
  relief: ReliefMap;
  discardEdits(): Promise<void>;
}

let editorsOpened = 0;

/** One scenario or version on one terrain: it turns the document into plain state, and keeps all of it solved. */
export abstract class EditorCore {
  /** Tells this editor from those that the page showed before it. */
  readonly serial = ++editorsOpened;
  readonly session: Session;
  readonly doc: Y.Doc;
  /** Of the version on show. Absent for the live scenario. */
  readonly versionId?: string;
  readonly landscape: Landscape;
  readonly runner: SolveRunner;
  /** Those of the version on show, or of the live scenario. */
  readonly results: ResultStore;
  /** Gives up the edits that the server lacks, and opens what it has in another editor. */
  readonly discardEdits: () => Promise<void>;

  /** Each owner fills in its own fields as it is made. */
  private readonly writable = createStore(() => ({}) as EditorState);
  readonly store: Omit<StoreApi<EditorState>, 'setState'> = this.writable;
  private readonly set: (change: Partial<CoreState>) => void;
  /** The session lives on, so all that listens to it is ended on closing. */
  private readonly endings: (() => void)[] = [];
  private readonly closing = new AbortController();

  constructor(
    readonly host: Host,
    { session, version, scenario, landscape, relief, discardEdits }: OpenedScenario,
  ) {
    this.session = session;
    this.versionId = version?.id;
    this.doc = version?.doc ?? session.connection.doc;
    this.landscape = landscape;
    this.discardEdits = discardEdits;
    this.set = this.claim<CoreState>({
      ...this.status,
      ...this.undoable,
      isVersion: version !== undefined,
      scenario,
      runs: {},
      networkRuns: {},
      fullSearches: {},
      relief,
      selection: undefined,
    });
    this.results = version?.results ?? session.api.results;
    this.runner = new SolveRunner({
      jobs: host.jobs,
      field: landscape.field,
      results: this.results,
      team: version ? alone(session.mayEdit) : session.presence,
      makesOffers: session.mayEdit && !version,
      onChange: ({ routes, networks, fullSearches }) =>
        this.set({ runs: routes, networkRuns: networks, fullSearches }),
    });

    this.onClose(session.store.subscribe(() => this.set(this.status)));
    this.watch(
      (state) => state.saveState === 'offline',
      (isOffline) => isOffline || this.runner.shareResults(),
    );
    this.watch((state) => state.scenario.waterLevel, this.paintRelief);
    void this.paintRelief(scenario.waterLevel);
  }

  get api(): ScenarioApi {
    return this.session.api;
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get land(): Land {
    return landOf(this.state.scenario, this.landscape.field);
  }

  undo(): void {
    if (this.state.canEdit) this.session.history.undo();
  }

  redo(): void {
    if (this.state.canEdit) this.session.history.redo();
  }

  select(selection: Selection | undefined): void {
    this.set({ selection });
  }

  /** Runs an action that has no field to show its fault, and makes a notice of an InputError. */
  attempt(action: () => void): void {
    try {
      action();
      this.host.notices.dismissFault();
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.showFault(error);
    }
  }

  showFault(error: unknown): void {
    this.host.notices.show('fault', this.host.units().sentence(messageOf(error)));
  }

  /** Refuses a place that is off the terrain or in a hole. */
  checkGround(point: Point, name: string): void {
    const fault = waypointFault(this.landscape.field, point, name);
    if (fault) throw new InputError(fault);
  }

  /** Adds fields to the state, and returns the only function that changes them. */
  claim<Own extends Partial<EditorState>>(initial: Own): (change: Partial<Own>) => void {
    const taken = Object.keys(initial).find((field) => field in this.state);
    if (taken) throw new Error(`The field ${taken} has an owner already.`);
    this.writable.setState(initial);
    return this.writable.setState;
  }

  /** Calls `listener` whenever `select` gives another value. */
  watch<Value>(select: (state: EditorState) => Value, listener: (value: Value) => unknown): void {
    let last = select(this.state);
    const stop = this.store.subscribe(() => {
      const value = select(this.state);
      if (!Object.is(value, last)) listener((last = value));
    });
    this.onClose(stop);
  }

  onClose(...endings: (() => void)[]): void {
    this.endings.push(...endings);
  }

  close(): void {
    this.closing.abort();
    for (const end of this.endings.splice(0)) end();
    this.runner.close();
  }

  private readonly paintRelief = newestOnly(async (waterLevel: number | undefined) => {
    const land = { field: this.landscape.field, waterLevel };
    // One that began after closing would start a worker, which would hold on to the terrain.
    this.set({ relief: await this.host.jobs.preview.relief({ land }, { signal: this.closing.signal }) });
  });

  private get status(): SessionStatus & Pick<CoreState, 'canEdit'> {
    const status = this.session.store.getState();
    return { ...status, canEdit: this.session.mayEdit && !this.versionId && status.saveState !== 'refused' };
  }

  private get undoable(): Pick<CoreState, 'canUndo' | 'canRedo'> {
    const { history } = this.session;
    return { canUndo: history.canUndo(), canRedo: history.canRedo() };
  }

  protected followDocument(): void {
    this.readDocument(false);
    if (this.versionId) return;
    const { history, connection } = this.session;
    const showUndoable = (): void => this.set(this.undoable);
    const onUpdate = (_update: Uint8Array, origin: unknown, _doc: Y.Doc, { local }: Y.Transaction): void => {
      const scenario = local && origin === null && readScenario(this.doc);
      const roads = scenario && roadsToMend(this, scenario);
      // That is an update too, and the document is read after it.
      if (roads && roads.size > 0) setEarlierRoads(this.doc, roads);
      else this.readDocument(local);
    };
    this.doc.on('update', onUpdate);
    history.on('stack-item-popped', showUndoable);
    this.onClose(
      () => this.doc.off('update', onUpdate),
      () => history.off('stack-item-popped', showUndoable),
      connection.onNotice('results', () => this.runner.fetchResults()),
    );
  }

  private readDocument(isOwnEdit: boolean): void {
    const scenario = readScenario(this.doc) ?? this.state.scenario;
    // Another editor is opening on the new terrain. A road solved on this one would be stored as that one's.
    if (scenario.terrainId !== this.state.scenario.terrainId) return;
    this.set({ scenario, ...this.undoable });
    this.runner.follow(scenario, isOwnEdit);
  }
}
