import { fromStoredResult, toStoredResult, type StoredResult } from '../formats/stored-result';
import { inputHash, landHash } from '../scenario/input-hash';
import { SOLVER_VERSIONS, type RouteResult } from '../scenario/route-result';
import type { Route, Scenario } from '../scenario/scenario';
import type { ResultShelf } from './api';
import { alone, type Team } from './claims';
import { SharedSearch, type SearchProgress, type SearchState } from './shared-search';

export type { SearchProgress };

export interface Outcome {
  inputHash: string;
  solverVersion: number;
  result: RouteResult;
}

export type RunState = SearchState | { phase: 'needs-waypoints' | 'done' };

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

export function isOutdated({ solverVersion, result }: Outcome): boolean {
  return solverVersion < SOLVER_VERSIONS[result.method];
}

/** Keeps every route's result in step with its inputs: fetched where one is stored, and solved where not. */
export class RouteRunner {
  private runs: Record<string, RouteRun> = {};
  private readonly searches = new Map<string, SharedSearch>();
  /** By input hash: results that the server has not taken yet. */
  private readonly unshared = new Map<string, StoredResult>();

  constructor(
    private readonly shelf: ResultShelf,
    private readonly solve: Solve,
    private readonly onChange: (runs: Record<string, RouteRun>) => void,
    private readonly team: Team = alone(true),
  ) {}

  follow(scenario: Scenario, isOwnEdit = false): void {
    const land = landHash(scenario);
    for (const id of Object.keys(this.runs)) {
      if (!scenario.routes.some((route) => route.id === id)) this.forget(id);
    }
    for (const route of scenario.routes) {
      const hash = inputHash(land, route);
      if (this.runs[route.id]?.inputHash !== hash) this.newSearch(scenario, route, hash)?.start(isOwnEdit);
    }
  }

  /** Solves a route here and now, whatever is stored for it. */
  solveAgain(scenario: Scenario, route: Route): void {
    this.newSearch(scenario, route, this.runs[route.id].inputHash)?.insist();
  }

  cancel(routeId: string): void {
    if (this.runs[routeId]?.phase === 'searching') this.searches.get(routeId)?.cancel();
  }

  /** Call it when the team's claims may have changed. */
  reconsider(): void {
    for (const search of this.searches.values()) search.reconsider();
  }

  /** Call it when the server may have new results. */
  fetchResults(): void {
    for (const [routeId, run] of Object.entries(this.runs)) {
      const isBeatable = run.phase === 'done' && run.outcome && isOutdated(run.outcome);
      if (isBeatable || run.phase === 'failed') void this.fetchBetter(routeId, run);
      else void this.searches.get(routeId)?.lookUp();
    }
  }

  /** Call it again when the connection returns. */
  shareResults(): void {
    for (const [hash, result] of this.unshared) void this.share(hash, result);
  }

  close(): void {
    for (const search of this.searches.values()) search.close();
  }

  private newSearch(scenario: Scenario, route: Route, hash: string): SharedSearch | undefined {
    this.searches.get(route.id)?.close();
    if (route.waypoints.length < 2) {
      this.publish(route.id, { phase: 'needs-waypoints', inputHash: hash });
      return undefined;
    }
    const search = new SharedSearch(hash, this.team, {
      find: () => this.find(hash),
      solve: async (signal, onProgress) => {
        const solved = await this.solve(scenario, route, signal, onProgress);
        return toStoredResult(solved, SOLVER_VERSIONS[solved.method]);
      },
      share: (result) => this.share(hash, result),
      report: (state) =>
        this.publish(route.id, { ...state, inputHash: hash, outcome: this.runs[route.id]?.outcome }),
      finish: (result) => this.finish(route.id, hash, result),
      claimChanged: () => this.team.announce([...this.searches.values()].flatMap(({ claim }) => claim ?? [])),
    });
    this.searches.set(route.id, search);
    return search;
  }

  /** A teammate may have succeeded where this browser failed, or have searched again with a newer solver. */
  private async fetchBetter(routeId: string, run: RouteRun): Promise<void> {
    const stored = await this.find(run.inputHash);
    if (!stored || this.runs[routeId] !== run) return;
    if (run.phase === 'failed' || stored.solverVersion > (run.outcome?.solverVersion ?? 0))
      this.finish(routeId, run.inputHash, stored);
  }

  private find(hash: string): Promise<StoredResult | null> {
    return this.shelf.find(hash).catch(() => null);
  }

  private async share(hash: string, result: StoredResult): Promise<void> {
    if (!this.team.mayStore) return;
    this.unshared.set(hash, result);
    const tryLater = (): void => undefined;
    await this.shelf.add(hash, result).then(() => this.unshared.delete(hash), tryLater);
  }

  private finish(routeId: string, hash: string, stored: StoredResult): void {
    const outcome = {
      inputHash: hash,
      solverVersion: stored.solverVersion,
      result: fromStoredResult(stored),
    };
    this.publish(routeId, { phase: 'done', inputHash: hash, outcome });
  }

  private forget(routeId: string): void {
    this.searches.get(routeId)?.close();
    this.searches.delete(routeId);
    this.runs = Object.fromEntries(Object.entries(this.runs).filter(([id]) => id !== routeId));
    this.onChange(this.runs);
  }

  private publish(routeId: string, run: RouteRun): void {
    this.runs = { ...this.runs, [routeId]: run };
    this.onChange(this.runs);
  }
}
