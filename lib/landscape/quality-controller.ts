/** Milliseconds a frame. Between the two nothing changes, and a screen held to 30 frames a second is there. */
const TOO_SLOW = 40;
const QUICK = 18;
/** A sample takes at least so many frames and milliseconds, so that one stall decides nothing. */
const FEWEST_FRAMES = 8;
const SHORTEST_SAMPLE = 1500;
/** Quick samples in a row that earn a step up. */
const QUICK_SAMPLES = 2;

/** Picks a level of quality, from 0 up, by frame times. It never goes back to one that was too slow. */
export class QualityController {
  private times: number[] = [];
  private quickSamples = 0;

  constructor(
    private level: number,
    private highest: number,
  ) {}

  /** Takes the milliseconds between two frames in a row, and returns the level to use. */
  record(milliseconds: number): number {
    const { times } = this;
    times.push(milliseconds);
    if (times.length < FEWEST_FRAMES || times.reduce((sum, time) => sum + time) < SHORTEST_SAMPLE)
      return this.level;
    const median = times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
    this.times = [];
    this.quickSamples = median < QUICK ? this.quickSamples + 1 : 0;
    if (median > TOO_SLOW) this.highest = this.level = Math.max(0, this.level - 1);
    if (this.quickSamples === QUICK_SAMPLES)
      [this.level, this.quickSamples] = [Math.min(this.highest, this.level + 1), 0];
    return this.level;
  }
}
