/** Milliseconds a frame. Between the two nothing changes, and a screen held to 30 frames a second is there. */
const TOO_SLOW = 40;
const WITH_EASE = 18;
/** A verdict takes at least so many frames and milliseconds, so that one stall decides nothing. */
const FEWEST_FRAMES = 8;
const SHORTEST_TRIAL = 1500;
/** Good verdicts in a row that earn a step up. */
const PROOFS = 2;

/** Picks a rung of quality, from 0 up, by frame times. It never goes back to one that was too slow. */
export class Governor {
  private times: number[] = [];
  private proofs = 0;

  constructor(
    private rung: number,
    private highest: number,
  ) {}

  /** Takes the milliseconds between two frames in a row, and returns the rung to use. */
  record(milliseconds: number): number {
    const { times } = this;
    times.push(milliseconds);
    if (times.length < FEWEST_FRAMES || times.reduce((sum, time) => sum + time) < SHORTEST_TRIAL)
      return this.rung;
    const median = times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
    this.times = [];
    this.proofs = median < WITH_EASE ? this.proofs + 1 : 0;
    if (median > TOO_SLOW) this.highest = this.rung = Math.max(0, this.rung - 1);
    if (this.proofs === PROOFS) [this.rung, this.proofs] = [Math.min(this.highest, this.rung + 1), 0];
    return this.rung;
  }
}
