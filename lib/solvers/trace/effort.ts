/** A stage of the solver. It pauses whenever `EffortCounter.isDue`, and solve.ts turns pauses into progress. */
export type Work<Result = void> = Generator<void, Result, void>;

/** About 10 ms. */
const SLICE = 700_000;

/** Counts work, not time, so that a solve pauses at the same points on every machine. */
export class EffortCounter {
  /** In units of one move looked at, which is about 10 ns. */
  spent = 0;
  /** States taken from a queue. */
  expanded = 0;
  private pauseAt: number;

  constructor(private readonly slice = SLICE) {
    this.pauseAt = slice;
  }

  get isDue(): boolean {
    return this.spent >= this.pauseAt;
  }

  *pause(): Work {
    this.pauseAt = this.spent + this.slice;
    yield;
  }
}
