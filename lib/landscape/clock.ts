/** Seconds. While something runs, a longer gap between frames is a hidden tab. */
const LONGEST_STEP = 1;
/** Seconds. While nothing runs, a longer gap is a rest, and the frame after it takes `FIRST_STEP`. */
const SHORTEST_REST = 0.1;
const FIRST_STEP = 1 / 60;

/** The scene's time, by which cameras and animations move. Frames are drawn on demand, and it stands between them. */
export class Clock {
  /** Seconds. */
  time = 0;
  /** The last step, in seconds. */
  delta = 0;
  /** While it is set, each frame takes these seconds however long it took to draw, as a recording needs. */
  fixedStep?: number;
  private isRunning = false;

  /** Steps once for a frame that comes `wallSeconds` after the last. */
  tick(wallSeconds: number): void {
    const hasRested = !this.isRunning && wallSeconds > SHORTEST_REST;
    this.delta = this.fixedStep ?? (hasRested ? FIRST_STEP : Math.min(wallSeconds, LONGEST_STEP));
    this.time += this.delta;
    this.isRunning = false;
  }

  /** Whatever goes on moving after this frame calls this, so that a slow frame is not taken for a rest. */
  keepRunning(): void {
    this.isRunning = true;
  }
}
