import { byPrecedence, type Claim, type PeerClaim, type Team } from '../collab/claims';
import type { StoredResult } from '../formats/stored/result';
import { messageOf } from '../input-error';
import type { Road } from '../road';
import type { SearchProgress } from './solve';

/** `by` names the teammate whose browser it is, where it is not this one. */
export type SearchState =
  | { phase: 'searching'; progress: SearchProgress; by?: string }
  | { phase: 'cancelled'; by?: string }
  | { phase: 'failed'; fault: string };

export interface SearchSteps {
  find(): Promise<StoredResult | null>;
  solve(signal: AbortSignal, onProgress: (progress: SearchProgress) => void): Promise<StoredResult>;
  /** Resolves once the server has the result, or has failed to take it. */
  share(result: StoredResult): Promise<void>;
  report(state: SearchState): void;
  finish(result: StoredResult): void;
  claimChanged(): void;
}

/** A teammate's search that shows no progress for this long is taken over. */
export const STALL_MS = 60_000;

/** Gets the result for one set of inputs: from the server, from a teammate's search, or by solving here. */
export class SharedSearch {
  claim?: Claim;
  private solving?: AbortController;
  private watched?: PeerClaim;
  private readonly stalled = new Set<number>();
  /** Until this browser's turn comes, or the watched search counts as stalled. */
  private timer?: ReturnType<typeof setTimeout>;
  private isForced = false;
  private isCancelled = false;
  private isOver = false;

  constructor(
    private readonly inputHash: string,
    private readonly team: Team,
    private readonly steps: SearchSteps,
  ) {}

  /** Whoever made the edit goes first. */
  start(isOwnEdit: boolean): void {
    if (isOwnEdit || this.team.turnMs === 0) void this.takeTurn();
    else void this.lookUp();
    this.reconsider();
  }

  /** Solves here, whatever is stored and whoever else is solving. */
  force(): void {
    this.isForced = true;
    void this.takeTurn();
  }

  /** Call it when a result may have been stored. */
  async lookUp(): Promise<void> {
    if (this.isOver || this.isForced) return;
    const stored = await this.steps.find();
    if (!stored || this.isOver) return;
    this.close();
    this.steps.finish(stored);
  }

  /** Call it when the others' claims may have changed. */
  reconsider(): void {
    if (this.isOver || this.isForced) return;
    const { team, claim } = this;
    const rival = team
      .claimsOn(this.inputHash)
      .filter(({ clientId }) => !this.stalled.has(clientId))
      .sort(byPrecedence)
      .at(0);
    const isAhead = rival && (!claim || byPrecedence(rival, { ...claim, clientId: team.clientId }) < 0);
    const isDecided = this.solving !== undefined || this.isCancelled;
    if (isAhead && !(rival.isCancelled && isDecided)) this.watch(rival);
    else if (!isDecided && (this.watched || this.timer === undefined)) this.awaitTurn();
  }

  /** The claim stays, so that nobody takes over what was stopped on purpose. */
  cancel(): void {
    this.stop();
    this.isForced = false;
    this.isCancelled = true;
    this.setClaim(this.claim && { ...this.claim, isCancelled: true });
    this.steps.report({ phase: 'cancelled' });
  }

  close(): void {
    this.stop();
    this.isOver = true;
    this.setClaim(undefined);
  }

  private watch(rival: PeerClaim): void {
    if (JSON.stringify(rival) === JSON.stringify(this.watched)) return;
    this.stop();
    this.watched = rival;
    this.isCancelled = false;
    this.setClaim(undefined);
    if (rival.isCancelled) return this.steps.report({ phase: 'cancelled', by: rival.name });
    this.steps.report({ phase: 'searching', progress: { fraction: rival.fraction }, by: rival.name });
    this.timer = setTimeout(() => {
      this.stalled.add(rival.clientId);
      this.reconsider();
    }, STALL_MS);
  }

  private awaitTurn(): void {
    // A claim mostly ends because its result is stored, and the bar should not fall back meanwhile.
    const fraction = this.watched?.fraction ?? 0;
    this.stop();
    this.steps.report({ phase: 'searching', progress: { fraction } });
    this.timer = setTimeout(() => void this.takeTurn(), this.team.turnMs);
  }

  private async takeTurn(): Promise<void> {
    this.stop();
    this.solving = new AbortController();
    const { signal } = this.solving;
    const claim = { inputHash: this.inputHash, since: Date.now(), isCancelled: false };
    let road: Road | undefined;
    const showProgress = (progress: SearchProgress): void => {
      if (signal.aborted) return;
      road = progress.road ?? road;
      const fraction = Math.min(1, Math.round(100 * progress.fraction) / 100);
      if (this.team.mayStore) this.setClaim({ ...claim, fraction });
      this.steps.report({ phase: 'searching', progress: { ...progress, road } });
    };
    showProgress({ fraction: 0 });
    try {
      await this.lookUp();
      if (signal.aborted) return;
      const result = await this.steps.solve(signal, showProgress);
      // A late result is still right for its own inputs, which an undo may bring back.
      const shared = this.steps.share(result);
      if (signal.aborted) return;
      this.steps.finish(result);
      this.stop();
      this.isOver = true;
      // The claim lasts until the result is stored, or a teammate would solve it again.
      await shared;
    } catch (error) {
      if (signal.aborted) return;
      this.steps.report({ phase: 'failed', fault: messageOf(error) });
    }
    this.close();
  }

  private stop(): void {
    this.solving?.abort();
    clearTimeout(this.timer);
    this.solving = this.timer = this.watched = undefined;
  }

  private setClaim(claim: Claim | undefined): void {
    if (claim === this.claim) return;
    this.claim = claim;
    this.steps.claimChanged();
  }
}
