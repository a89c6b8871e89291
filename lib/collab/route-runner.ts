import { fromStoredResult, toStoredResult, type StoredResult } from '../formats/stored-result';
import { messageOf } from '../input-error';
import type { Road } from '../routing/design/road/road';
import type { GroundMask } from '../routing/trace/problem';
import { inputHash, landHash } from '../scenario/input-hash';
import { SOLVER_VERSIONS, type RouteResult } from '../scenario/route-result';
import type { Route, Scenario } from '../scenario/scenario';
import type { ResultShelf } from './api';

export interface SearchProgress {
  fraction: number;
  /** Of a trace. */
  searched?: GroundMask;
  /** Of a design: the cheapest valid road so far. In a run it stays until a cheaper one is reported. */
  road?: Road;
}

export interface Outcome {
  inputHash: string;
  solverVersion: number;
  result: RouteResult;
}

export type RunState =
  | { phase: 'needs-waypoints' | 'done' | 'cancelled' }
  | { phase: 'searching'; progress: SearchProgress }
  | { phase: 'failed'; fault: string };

export type RouteRun = RunState & {
  inputHash: string;
  /** The latest result. It is stale where its hash is not the route's. */
  outcome?: Outcome;
};

export type Solve = (
  scenario: Scenario,
  route: Route,
  signal: AbortSignal,
  onProgress: (progress: SearchProgress) => void,
) => Promise<RouteResult>;

/** Keeps every route's result in step with its inputs: fetched where one is stored, and solved where not. */
export class RouteRunner {
  private runs: Record<string, RouteRun> = {};
  private readonly searches = new Map<string, AbortController>();
  /** By input hash: results that the server has not taken yet. */
  private readonly unshared = new Map<string, StoredResult>();

  constructor(
    private readonly shelf: ResultShelf,
    private readonly solve: Solve,
    private readonly onChange: (runs: Record<string, RouteRun>) => void,
  ) {}

  follow(scenario: Scenario): void {
    const land = landHash(scenario);
    for (const id of Object.keys(this.runs)) {
      if (!scenario.routes.some((route) => route.id === id)) this.forget(id);
    }
    for (const route of scenario.routes) {
      const hash = inputHash(land, route);
      if (this.runs[route.id]?.inputHash !== hash) void this.run(scenario, route, hash, true);
    }
  }

  /** Solves a route here and now, whatever is stored for it. */
  solveAgain(scenario: Scenario, route: Route): void {
    void this.run(scenario, route, this.runs[route.id].inputHash, false);
  }

  cancel(routeId: string): void {
    this.searches.get(routeId)?.abort();
    const { inputHash, outcome } = this.runs[routeId];
    this.publish(routeId, { phase: 'cancelled', inputHash, outcome });
  }

  /** Call it again when the connection returns. */
  shareResults(): void {
    const tryLater = (): void => undefined;
    for (const [hash, result] of this.unshared) {
      this.shelf.add(hash, result).then(() => this.unshared.delete(hash), tryLater);
    }
  }

  close(): void {
    for (const search of this.searches.values()) search.abort();
  }

  private async run(scenario: Scenario, route: Route, hash: string, mayFetch: boolean): Promise<void> {
    this.searches.get(route.id)?.abort();
    if (route.waypoints.length < 2)
      return this.publish(route.id, { phase: 'needs-waypoints', inputHash: hash });

    const search = new AbortController();
    this.searches.set(route.id, search);
    const report = (state: RunState, outcome = this.runs[route.id]?.outcome): void => {
      if (!search.signal.aborted) this.publish(route.id, { ...state, inputHash: hash, outcome });
    };
    let road: Road | undefined;
    const showProgress = (progress: SearchProgress): void => {
      road = progress.road ?? road;
      report({ phase: 'searching', progress: { ...progress, road } });
    };
    showProgress({ fraction: 0 });
    try {
      let stored = mayFetch ? await this.shelf.find(hash).catch(() => null) : null;
      if (!stored) {
        search.signal.throwIfAborted();
        const solved = await this.solve(scenario, route, search.signal, showProgress);
        stored = toStoredResult(solved, SOLVER_VERSIONS[solved.method]);
        this.unshared.set(hash, stored);
        this.shareResults();
      }
      const { solverVersion } = stored;
      report({ phase: 'done' }, { inputHash: hash, solverVersion, result: fromStoredResult(stored) });
    } catch (error) {
      report({ phase: 'failed', fault: messageOf(error) });
    }
    // Progress that is still on its way must not undo the result.
    search.abort();
  }

  private forget(routeId: string): void {
    this.searches.get(routeId)?.abort();
    this.searches.delete(routeId);
    this.runs = Object.fromEntries(Object.entries(this.runs).filter(([id]) => id !== routeId));
    this.onChange(this.runs);
  }

  private publish(routeId: string, run: RouteRun): void {
    this.runs = { ...this.runs, [routeId]: run };
    this.onChange(this.runs);
  }
}
