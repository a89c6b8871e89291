import type { Team } from '../collab/claims';
import type { ResultStore } from '../collab/scenario-api';
import { fromStoredResult, type StoredResult } from '../formats/stored/result';
import { inputHash, landHash, networkHash } from '../scenario/input-hash';
import { landOf } from '../scenario/land';
import { hasSomethingToConnect } from '../scenario/problems';
import {
  isMended,
  SOLVER_VERSIONS,
  type NetworkResult,
  type RouteResult,
  type Solution,
} from '../scenario/route-result';
import type { Route, Scenario } from '../scenario/scenario';
import type { HeightField } from '../terrain/height-field';
import { SharedSearch, type SearchState } from './shared-search';
import { connectSites, solveRoute, type SolveOptions, type SolverJobs } from './solve';
import { asStored } from './solve-scenario';

export interface Outcome<Result> {
  inputHash: string;
  solverVersion: number;
  result: Result;
}

export type Run<Result> = (SearchState | { phase: 'needs-waypoints' | 'done' }) & {
  inputHash: string;
  /** The latest result. It is stale where its hash is not the run's. */
  outcome?: Outcome<Result>;
};

export type RouteRun = Run<RouteResult>;
export type NetworkRun = Run<NetworkResult>;

/** By id. */
export interface Runs {
  routes: Record<string, RouteRun | undefined>;
  networks: Record<string, NetworkRun | undefined>;
  /** Of the routes whose roads were mended. */
  fullSearches: Record<string, RouteRun | undefined>;
}

export interface RunnerSetup {
  jobs: SolverJobs;
  field: HeightField;
  results: ResultStore;
  team: Team;
  /** Whether a mended road is followed by a full search. */
  makesOffers?: boolean;
  onChange(runs: Runs): void;
}

/** A route or a network, with one set of inputs. */
interface Subject {
  kind: keyof Runs;
  id: string;
  hash: string;
  /** Whether it has enough places to join. */
  isReady: boolean;
  /** Of a network. A search starts from the last result only while this stays the same. */
  restarts?: number;
  solve(options: SolveOptions, previous?: NetworkResult): Promise<Solution>;
}

interface Entry {
  subject: Subject;
  search?: SharedSearch;
  /** The subject as it was when its latest result was found. */
  solved?: Subject;
}

export function isOutdated({ solverVersion, result }: Outcome<Solution>): boolean {
  return solverVersion < SOLVER_VERSIONS[result.method];
}

/** Keeps each route's and network's result in step with its inputs: fetched where one is stored, and solved where not. */
export class SolveRunner {
  private runs: Runs = { routes: {}, networks: {}, fullSearches: {} };
  private followed?: { scenario: Scenario; isOwnEdit: boolean };
  private readonly entries = new Map<string, Entry>();
  /** By input hash: results that the server has not taken yet. */
  private readonly unshared = new Map<string, StoredResult>();

  constructor(private readonly setup: RunnerSetup) {}

  follow(scenario: Scenario, isOwnEdit = false): void {
    this.followed = { scenario, isOwnEdit };
    const subjects = new Map(subjectsIn(scenario, this.setup, this.runs).map((each) => [keyOf(each), each]));
    for (const [key, { subject, search }] of this.entries) {
      if (subjects.has(key)) continue;
      search?.close();
      this.entries.delete(key);
      this.publish(subject, undefined);
    }
    for (const [key, subject] of subjects) {
      const entry = this.entries.get(key);
      // Names are not hashed, and a search that is run again must use the present ones in its messages.
      if (entry?.subject.hash === subject.hash) entry.subject = subject;
      else this.newSearch(subject)?.start(isOwnEdit);
    }
  }

  /** Solves it here and now, whatever is stored for it. */
  solveAgain(kind: keyof Runs, id: string): void {
    const entry = this.entries.get(keyOf({ kind, id }));
    if (entry) this.newSearch(entry.subject)?.force();
  }

  cancel(kind: keyof Runs, id: string): void {
    if (this.runOf({ kind, id })?.phase === 'searching')
      this.entries.get(keyOf({ kind, id }))?.search?.cancel();
  }

  /** Call it when the team's claims may have changed. */
  reconsider(): void {
    for (const { search } of this.entries.values()) search?.reconsider();
  }

  /** Call it when the server may have new results. */
  fetchResults(): void {
    for (const { subject, search } of this.entries.values()) {
      const run = this.runOf(subject);
      const isBeatable = run?.phase === 'done' && run.outcome && isOutdated(run.outcome);
      if (isBeatable || run?.phase === 'failed') void this.fetchBetter(subject, run);
      else void search?.lookUp();
    }
  }

  /** Call it when the connection returns. */
  shareResults(): void {
    for (const [hash, result] of this.unshared) void this.share(hash, result);
  }

  close(): void {
    this.followed = undefined;
    for (const { search } of this.entries.values()) search?.close();
  }

  private newSearch(subject: Subject): SharedSearch | undefined {
    const { hash } = subject;
    const before = this.entries.get(keyOf(subject));
    before?.search?.close();
    const entry: Entry = { subject, solved: before?.solved };
    this.entries.set(keyOf(subject), entry);
    if (!subject.isReady) {
      this.publish(subject, { phase: 'needs-waypoints', inputHash: hash });
      return undefined;
    }
    const { team } = this.setup;
    entry.search = new SharedSearch(hash, team, {
      find: () => this.find(hash),
      solve: async (signal, onProgress) =>
        asStored(await subject.solve({ signal, onProgress }, this.startFor(entry))),
      share: (result) => this.share(hash, result),
      report: (state) =>
        this.publish(subject, { ...state, inputHash: hash, outcome: this.runOf(subject)?.outcome }),
      finish: (result) => {
        entry.solved = subject;
        this.finish(subject, result);
      },
      claimChanged: () =>
        team.announce([...this.entries.values()].flatMap(({ search }) => search?.claim ?? [])),
    });
    return entry.search;
  }

  private startFor({ subject, solved }: Entry): NetworkResult | undefined {
    const outcome = this.runOf(subject)?.outcome;
    if (!solved || solved.restarts !== subject.restarts || !outcome || isOutdated(outcome)) return undefined;
    return outcome.result.method === 'network' ? outcome.result : undefined;
  }

  /** A teammate may have succeeded where this browser failed, or have searched again with a newer solver. */
  private async fetchBetter(subject: Subject, run: Run<Solution>): Promise<void> {
    const stored = await this.find(subject.hash);
    if (!stored || this.runOf(subject) !== run) return;
    if (run.phase === 'failed' || stored.solverVersion > (run.outcome?.solverVersion ?? 0))
      this.finish(subject, stored);
  }

  private find(hash: string): Promise<StoredResult | null> {
    return this.setup.results.find(hash).catch(() => this.unshared.get(hash) ?? null);
  }

  /** Stores a result for the team, now or once the connection returns. */
  async share(hash: string, result: StoredResult): Promise<void> {
    if (!this.setup.team.mayStore) return;
    this.unshared.set(hash, result);
    const tryLater = (): void => undefined;
    await this.setup.results.add(hash, result).then(() => this.unshared.delete(hash), tryLater);
  }

  private finish(subject: Subject, stored: StoredResult): void {
    const [inputHash, result] = [subject.hash, fromStoredResult(stored)];
    if ((result.method === 'network') !== (subject.kind === 'networks'))
      return this.publish(subject, { phase: 'failed', fault: 'The stored result is damaged.', inputHash });
    const outcome = { inputHash, solverVersion: stored.solverVersion, result };
    this.publish(subject, { phase: 'done', inputHash, outcome });
    // Its full search waits until now, so that the mending has the machine to itself.
    if (isMended(result) && this.followed) this.follow(this.followed.scenario, this.followed.isOwnEdit);
  }

  private runOf({ kind, id }: Pick<Subject, 'kind' | 'id'>): Run<Solution> | undefined {
    return this.runs[kind][id];
  }

  private publish({ kind, id }: Subject, run: Run<Solution> | undefined): void {
    const runs = run
      ? { ...this.runs[kind], [id]: run }
      : Object.fromEntries(Object.entries(this.runs[kind]).filter(([other]) => other !== id));
    this.runs = { ...this.runs, [kind]: runs };
    this.setup.onChange(this.runs);
  }
}

function keyOf({ kind, id }: Pick<Subject, 'kind' | 'id'>): string {
  return `${kind}/${id}`;
}

function subjectsIn(scenario: Scenario, { jobs, field, makesOffers }: RunnerSetup, runs: Runs): Subject[] {
  const land = landHash(scenario);
  const subjectOf = (kind: keyof Runs, route: Route): Subject => ({
    kind,
    id: route.id,
    hash: inputHash(land, route),
    isReady: route.waypoints.length >= 2,
    solve: (options) => solveRoute(jobs, landOf(scenario, field), route, options),
  });
  const hasMendedRoad = (route: Route): boolean => {
    const { inputHash: solved, result } = runs.routes[route.id]?.outcome ?? {};
    return isMended(result) && solved === inputHash(land, route);
  };
  return [
    ...scenario.routes.map((route) => subjectOf('routes', route)),
    ...scenario.routes.flatMap((route) =>
      makesOffers && hasMendedRoad(route) ? subjectOf('fullSearches', { ...route, earlier: undefined }) : [],
    ),
    ...(scenario.networks ?? []).map((network): Subject => ({
      kind: 'networks',
      id: network.id,
      hash: networkHash(land, scenario, network),
      isReady: hasSomethingToConnect(scenario, network),
      restarts: network.restarts,
      solve: (options, previous) =>
        connectSites(jobs, landOf(scenario, field), scenario, network, { ...options, previous }),
    })),
  ];
}
