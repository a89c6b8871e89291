import { fromStoredResult, toStoredResult, type StoredResult } from '../formats/stored/result';
import { landHash } from '../scenario/input-hash';
import { SOLVER_VERSIONS, type Solution } from '../scenario/route-result';
import type { Scenario } from '../scenario/scenario';
import type { ResultStore as ResultShelf } from '../collab/scenario-api';
import type { SearchProgress } from './solve';
import { alone, type Team } from './claims';
import { SharedSearch, type SearchState } from './shared-search';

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

/** How a runner finds its subjects, routes or networks, in a scenario. */
export interface SubjectKind<Subject, Result extends Solution> {
  subjectsIn(scenario: Scenario): readonly Subject[];
  hashOf(land: string, scenario: Scenario, subject: Subject): string;
  /** Whether it has enough places to join. */
  isReady(scenario: Scenario, subject: Subject): boolean;
  /** Whether the search for `subject` may start from the result of `earlier`. */
  buildsOn?(earlier: Subject, subject: Subject): boolean;
  isResult(solution: Solution): solution is Result;
}

/** `previous` is the subject's latest result, for a solver that can start from it. */
export type Solve<Subject, Result> = (
  scenario: Scenario,
  subject: Subject,
  signal: AbortSignal,
  onProgress: (progress: SearchProgress) => void,
  previous?: Result,
) => Promise<Result>;

export function isOutdated({ solverVersion, result }: Outcome<Solution>): boolean {
  return solverVersion < SOLVER_VERSIONS[result.method];
}

/** Keeps every subject's result in step with its inputs: fetched where one is stored, and solved where not. */
export class Runner<Subject extends { id: string }, Result extends Solution> {
  private runs: Record<string, Run<Result>> = {};
  private readonly searches = new Map<string, SharedSearch>();
  /** By id: each subject as it was when its latest result was found. */
  private readonly solved = new Map<string, Subject>();
  /** By input hash: results that the server has not taken yet. */
  private readonly unshared = new Map<string, StoredResult>();

  constructor(
    private readonly kind: SubjectKind<Subject, Result>,
    private readonly shelf: ResultShelf,
    private readonly solve: Solve<Subject, Result>,
    private readonly onChange: (runs: Record<string, Run<Result>>) => void,
    private readonly team: Team = alone(true),
  ) {}

  follow(scenario: Scenario, isOwnEdit = false): void {
    const subjects = this.kind.subjectsIn(scenario);
    for (const id of Object.keys(this.runs)) {
      if (!subjects.some((subject) => subject.id === id)) this.forget(id);
    }
    if (subjects.length === 0) return;
    const land = landHash(scenario);
    for (const subject of subjects) {
      const hash = this.kind.hashOf(land, scenario, subject);
      if (this.runs[subject.id]?.inputHash !== hash)
        this.newSearch(scenario, subject, hash)?.start(isOwnEdit);
    }
  }

  /** Solves it here and now, whatever is stored for it. */
  solveAgain(scenario: Scenario, subject: Subject): void {
    this.newSearch(scenario, subject, this.runs[subject.id].inputHash)?.force();
  }

  cancel(id: string): void {
    if (this.runs[id]?.phase === 'searching') this.searches.get(id)?.cancel();
  }

  /** Call it when the team's claims may have changed. */
  reconsider(): void {
    for (const search of this.searches.values()) search.reconsider();
  }

  /** Call it when the server may have new results. */
  fetchResults(): void {
    for (const [id, run] of Object.entries(this.runs)) {
      const isBeatable = run.phase === 'done' && run.outcome && isOutdated(run.outcome);
      if (isBeatable || run.phase === 'failed') void this.fetchBetter(id, run);
      else void this.searches.get(id)?.lookUp();
    }
  }

  /** Call it again when the connection returns. */
  shareResults(): void {
    for (const [hash, result] of this.unshared) void this.share(hash, result);
  }

  close(): void {
    for (const search of this.searches.values()) search.close();
  }

  private newSearch(scenario: Scenario, subject: Subject, hash: string): SharedSearch | undefined {
    const { id } = subject;
    this.searches.get(id)?.close();
    if (!this.kind.isReady(scenario, subject)) {
      this.publish(id, { phase: 'needs-waypoints', inputHash: hash });
      return undefined;
    }
    const search = new SharedSearch(hash, this.team, {
      find: () => this.find(hash),
      solve: async (signal, onProgress) => {
        const solved = await this.solve(scenario, subject, signal, onProgress, this.startFor(subject));
        return toStoredResult(solved, SOLVER_VERSIONS[solved.method]);
      },
      share: (result) => this.share(hash, result),
      report: (state) => this.publish(id, { ...state, inputHash: hash, outcome: this.runs[id]?.outcome }),
      finish: (result) => {
        this.solved.set(id, subject);
        this.finish(id, hash, result);
      },
      claimChanged: () => this.team.announce([...this.searches.values()].flatMap(({ claim }) => claim ?? [])),
    });
    this.searches.set(id, search);
    return search;
  }

  private startFor(subject: Subject): Result | undefined {
    const [earlier, outcome] = [this.solved.get(subject.id), this.runs[subject.id]?.outcome];
    const isOfUse = earlier && outcome && !isOutdated(outcome) && this.kind.buildsOn?.(earlier, subject);
    return isOfUse ? outcome.result : undefined;
  }

  /** A teammate may have succeeded where this browser failed, or have searched again with a newer solver. */
  private async fetchBetter(id: string, run: Run<Result>): Promise<void> {
    const stored = await this.find(run.inputHash);
    if (!stored || this.runs[id] !== run) return;
    if (run.phase === 'failed' || stored.solverVersion > (run.outcome?.solverVersion ?? 0))
      this.finish(id, run.inputHash, stored);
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

  private finish(id: string, hash: string, stored: StoredResult): void {
    const result = fromStoredResult(stored);
    if (!this.kind.isResult(result))
      return this.publish(id, { phase: 'failed', fault: 'The stored result is damaged.', inputHash: hash });
    const outcome = { inputHash: hash, solverVersion: stored.solverVersion, result };
    this.publish(id, { phase: 'done', inputHash: hash, outcome });
  }

  private forget(id: string): void {
    this.searches.get(id)?.close();
    this.searches.delete(id);
    this.solved.delete(id);
    this.runs = Object.fromEntries(Object.entries(this.runs).filter(([other]) => other !== id));
    this.onChange(this.runs);
  }

  private publish(id: string, run: Run<Result>): void {
    this.runs = { ...this.runs, [id]: run };
    this.onChange(this.runs);
  }
}
