const GROWTH = 1.45;
/** Metres. The outermost bands take all that is further from the ground. */
const DEEPEST = 600;

/** Sorts depths into bands that widen away from the ground. A search keeps one road level in each. */
export class DepthBands {
  readonly count: number;
  private readonly middle: number;
  private readonly stepsPerMetre: number;
  private readonly bandOfStep: Uint8Array;

  constructor(narrowest: number) {
    this.stepsPerMetre = 4 / narrowest;
    this.bandOfStep = new Uint8Array(Math.ceil(DEEPEST * this.stepsPerMetre) + 1);
    let band = 0;
    for (let step = 0, edge = narrowest / 2; step < this.bandOfStep.length; step++) {
      if (step / this.stepsPerMetre >= edge) {
        edge = Math.max(edge + narrowest, edge * GROWTH);
        band++;
      }
      this.bandOfStep[step] = band;
    }
    this.middle = band;
    this.count = 2 * band + 1;
  }

  of(depth: number): number {
    const away = this.bandOfStep[(Math.min(DEEPEST, Math.abs(depth)) * this.stepsPerMetre) | 0];
    return depth > 0 ? this.middle + away : this.middle - away;
  }
}
