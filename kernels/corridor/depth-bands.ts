const GROWTH = 1.45;
/** Metres. The outermost bands take all that is further from the ground. */
const DEEPEST = 600.0;

/** Sorts depths into bands that widen away from the ground. A search keeps one road level in each. */
export class DepthBands {
  readonly count: i32;
  private readonly stepsPerMetre: f64;
  private readonly bandOfStep: StaticArray<u8>;

  constructor(narrowest: f64) {
    const stepsPerMetre = 4 / narrowest;
    const bandOfStep = new StaticArray<u8>(i32(ceil(DEEPEST * stepsPerMetre)) + 1);
    let band = 0;
    for (let step = 0, edge = narrowest / 2; step < bandOfStep.length; step++) {
      if (step / stepsPerMetre >= edge) {
        edge = max(edge + narrowest, edge * GROWTH);
        band++;
      }
      bandOfStep[step] = u8(band);
    }
    this.count = 2 * band + 1;
    this.stepsPerMetre = stepsPerMetre;
    this.bandOfStep = bandOfStep;
  }

  @inline
  of(depth: f64): i32 {
    const step = min(this.bandOfStep.length - 1, i32(abs(depth) * this.stepsPerMetre));
    const away = i32(this.bandOfStep[step]);
    return (this.count >> 1) + select(away, -away, depth > 0);
  }
}
