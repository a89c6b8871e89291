/** A move has one of so many climbs, which reach from the steepest fall to the steepest rise. */
export const CLIMBS: i32 = 9;
const CLIMB: i32 = CLIMBS / 2;

/** The moves in profile. All heights are in levels, and a climb is counted from the line's own. */
export class Grades {
  constructor(
    /** Of the line over each step. */
    private readonly rises: StaticArray<f64>,
    /** For each step, in levels for a metre. */
    private readonly limits: StaticArray<f64>,
    private readonly tunnelLimit: f64,
    /** The most that the rise may fall or grow from one step to the next. */
    private readonly crest: f64,
    private readonly sag: f64,
    /** What the rises at the ends must change from, or NaN. */
    private readonly firstRise: f64,
    private readonly lastRise: f64,
    /** For a level beyond a limit. */
    private readonly penalty: f64,
    /** Pairs of a slope, and the price of a level beyond it. */
    private readonly weights: StaticArray<f64>,
  ) {}

  /** The least of a step's climbs. */
  lowest(step: i32): i32 {
    return min(max(i32(nearest(-this.rises[step])), -CLIMB), CLIMB) - CLIMB;
  }

  /** Infinity where it is far too steep, unless it is the line's own. */
  ofClimb(step: i32, climb: i32, length: f64): f64 {
    const rise = abs(this.rises[step] + climb);
    const excess = max(0, rise - this.limits[step] * length);
    if (excess > 1 && climb !== 0) return Infinity;
    let price = this.penalty * excess;
    for (let at = 0; at < this.weights.length; at += 2)
      price += this.weights[at + 1] * max(0, rise - this.weights[at] * length);
    return price;
  }

  mayTunnel(step: i32, climb: i32, length: f64): bool {
    return abs(this.rises[step] + climb) <= this.tunnelLimit * length + 0.3;
  }

  /** By how much a climb may be less than that of the step before. The line's own bend is always allowed. */
  mostFall(step: i32): i32 {
    return max(0, i32(floor(this.crest + this.rises[step] - this.rises[step - 1])));
  }

  mostGrowth(step: i32): i32 {
    return max(0, i32(floor(this.sag - this.rises[step] + this.rises[step - 1])));
  }

  /** Of the bend between an end's grade and the climb there. */
  ofEnd(step: i32, climb: i32, isFirst: bool): f64 {
    const rise = isFirst ? this.firstRise : this.lastRise;
    if (isNaN(rise)) return 0;
    return this.penalty * max(0, abs(this.rises[step] + climb - rise) - min(this.crest, this.sag) / 2);
  }
}
