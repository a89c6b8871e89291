import { doubles } from '../shared/arrays';

/** A move goes up to so many offsets to either side. */
export const SWAY: i32 = 4;
export const SWAYS: i32 = 2 * SWAY + 1;

/** The moves in plan from each node of the band to the next station. Each is known by its station, its offset there and its sway. */
export class Moves {
  /** 0 where there is no move. */
  readonly lengths: StaticArray<f64>;
  private readonly headings: StaticArray<f64>;

  constructor(
    x: StaticArray<f64>,
    y: StaticArray<f64>,
    readonly offsets: i32,
    /** What the moves at the ends must turn from, or NaN. */
    private readonly firstHeading: f64,
    private readonly lastHeading: f64,
    private readonly radius: f64,
    /** For a radian, and for one past the least radius. */
    private readonly turnPrice: f64,
    private readonly turnPenalty: f64,
  ) {
    const nodes = x.length - offsets;
    const lengths = doubles(nodes * SWAYS);
    const headings = doubles(nodes * SWAYS);
    for (let from = 0; from < nodes; from++) {
      const offset = from % offsets;
      for (let sway = max(-SWAY, -offset); sway <= min(SWAY, offsets - 1 - offset); sway++) {
        const east = x[from + offsets + sway] - x[from];
        const north = y[from + offsets + sway] - y[from];
        if (isNaN(east)) continue;
        lengths[from * SWAYS + SWAY + sway] = sqrt(east * east + north * north);
        headings[from * SWAYS + SWAY + sway] = Math.atan2(north, east);
      }
    }
    this.lengths = lengths;
    this.headings = headings;
  }

  at(station: i32, offset: i32, sway: i32): i32 {
    return (station * this.offsets + offset) * SWAYS + SWAY + sway;
  }

  /** Infinity where it is too sharp, unless it keeps its sway. So the line itself can always be followed. */
  ofTurn(before: i32, after: i32): f64 {
    const angle = angleBetween(this.headings[before], this.headings[after]);
    const excess = angle - (this.lengths[before] + this.lengths[after]) / 2 / this.radius;
    if (excess <= 0) return this.turnPrice * angle;
    return (after - before) % SWAYS === 0 ? this.turnPrice * angle + this.turnPenalty * excess : Infinity;
  }

  /** Of the turn between an end's heading and the move there. */
  ofEnd(move: i32, isFirst: bool): f64 {
    const heading = isFirst ? this.firstHeading : this.lastHeading;
    if (isNaN(heading)) return 0;
    const excess = angleBetween(heading, this.headings[move]) - this.lengths[move] / 2 / this.radius;
    return this.turnPenalty * max(0, excess);
  }
}

function angleBetween(a: f64, b: f64): f64 {
  const angle = abs(a - b);
  return angle > Math.PI ? abs(2 * Math.PI - angle) : angle;
}
