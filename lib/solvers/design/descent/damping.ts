import type { Accumulator } from './accumulator';

/** As shares of a metre's price, for a metre of road that moves by a metre. */
const FIRST = 2e-4;
const LEAST = 1e-7;
const MOST = 1e5;
/** The most by which it falls or grows in one step. */
const FALL = 0.3;
const GROWTH = 30;
/** Samples to each side over which an error is weighed. */
const REACH = 3;

/**
 * How hard a step is held back at each sample. Each stretch has its own, so one awkward place does not stall the
 * rest, and a long road settles in as many steps as a short one.
 */
export class Damping {
  private shares: Float64Array;
  private isEased = false;

  constructor(
    private readonly meanPrice: number,
    samples: number,
  ) {
    this.shares = new Float64Array(samples).fill(FIRST);
  }

  get isSpent(): boolean {
    return this.shares.every((share) => share >= MOST);
  }

  /** Takes it off where it is only left over from the start, and returns whether there was any. */
  ease(): boolean {
    const isLeftOver = (share: number): boolean => share > LEAST && share <= FIRST;
    if (this.isEased || !this.shares.some(isLeftOver)) return false;
    this.shares = this.shares.map((share) => (isLeftOver(share) ? LEAST : share));
    return (this.isEased = true);
  }

  /** For a line that may have been sampled again. */
  along(samples: number): Float64Array {
    const old = this.shares;
    if (old.length !== samples)
      this.shares = new Float64Array(samples).map(
        (_, at) => old[Math.round((at * (old.length - 1)) / (samples - 1))],
      );
    return this.shares.map((share) => share * this.meanPrice);
  }

  /**
   * Sets each to what would have covered the model's error in a step. A penalty that grew counts by `leniency`.
   * After a step that was refused, none falls.
   */
  learn(
    { rises, damped }: { rises: Float64Array; damped: Float64Array },
    before: Accumulator,
    after: Accumulator,
    leniency: number,
    isTaken: boolean,
  ): void {
    const { shares } = this;
    const errors = rises.map((rise, at) => {
      const penalties = after.localPenalties[at] - before.localPenalties[at];
      return (
        after.localPrices[at] - before.localPrices[at] + Math.min(penalties, leniency * penalties) - rise
      );
    });
    const ofWhole = errors[shares.length] / damped.reduce((sum, each) => sum + each, 1e-12);
    for (let sample = 0; sample < shares.length; sample++) {
      let [error, held] = [0, 1e-12];
      for (let near = Math.max(0, sample - REACH); near <= sample + REACH && near < shares.length; near++) {
        error += errors[near];
        held += damped[near];
      }
      const needed = Math.max(error / held, ofWhole) / this.meanPrice;
      const share = shares[sample];
      // A step that gives no number at all counts as far too long.
      const wanted =
        needed < GROWTH * share ? Math.max(needed, isTaken ? FALL * share : 1.5 * share) : GROWTH * share;
      shares[sample] = Math.max(LEAST, Math.min(MOST, wanted));
    }
  }
}
