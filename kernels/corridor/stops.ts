import { Lattice } from './lattice';

/** A waypoint as a search meets it. */
export class Stop {
  /** Straight-line metres from here through the later stops. */
  remaining: f64 = 0;

  constructor(
    readonly node: i32,
    /** Its place among the waypoints. */
    readonly index: i32,
    /** Metres within which a via point counts as passed. */
    readonly tolerance: f64,
    /** Of an end. The heading and the slope are NaN where it has no tie-in. */
    readonly z: f64,
    readonly heading: f64,
    readonly leeway: f64,
    readonly slope: f64,
  ) {}

  /** Whether a move can leave or meet this end, given room to bend into its tie-in. */
  suits(moveHeading: f64, length: f64, minRadius: f64): bool {
    const turns = (moveHeading - this.heading) / (2 * Math.PI);
    const angle = 2 * Math.PI * abs(turns - nearest(turns));
    return !(angle > this.leeway + min(1.2, 0.25 + length / (6 * minRadius)));
  }
}

/** The waypoints in the order in which a search meets them. */
export class Stops {
  readonly lastLeg: i32;

  constructor(
    private readonly lattice: Lattice,
    readonly all: StaticArray<Stop>,
  ) {
    this.lastLeg = all.length - 2;
    for (let index = all.length - 2; index >= 0; index--) {
      const here = all[index];
      const next = all[index + 1];
      here.remaining =
        next.remaining + max(0, lattice.gap(here.node, next.node) - here.tolerance - next.tolerance);
    }
  }

  get goal(): Stop {
    return this.all[this.lastLeg + 1];
  }

  /** The leg that a road is on once it has reached a node. The last stop is not passed but ended on. */
  @inline
  legAt(legBefore: i32, node: i32): i32 {
    let leg = legBefore;
    for (; leg < this.lastLeg; leg++) {
      const via = this.all[leg + 1];
      if (this.lattice.gapSquared(node, via.node) > via.tolerance * via.tolerance) break;
    }
    return leg;
  }

  /** Metres of straight line through the stops that are left. */
  straightFrom(leg: i32, node: i32): f64 {
    const next = this.all[leg + 1];
    const beyond = this.lattice.gap(node, next.node) - next.tolerance;
    return (beyond > 0 ? beyond : 0) + next.remaining;
  }
}
