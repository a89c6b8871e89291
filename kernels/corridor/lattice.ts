export const DIRECTIONS: i32 = 16;

export class Lattice {
  constructor(
    readonly x: StaticArray<f64>,
    readonly y: StaticArray<f64>,
    readonly ground: StaticArray<f64>,
    /** The steepness of the ground at each node, rise over run. */
    readonly slope: StaticArray<f64>,
    /** For each node and direction, where that move leads. */
    readonly neighbours: StaticArray<i32>,
    readonly cell: f64,
  ) {}

  gapSquared(a: i32, b: i32): f64 {
    const east = this.x[a] - this.x[b];
    const north = this.y[a] - this.y[b];
    return east * east + north * north;
  }

  gap(a: i32, b: i32): f64 {
    return sqrt(this.gapSquared(a, b));
  }

  headingOf(from: i32, to: i32): f64 {
    return Math.atan2(this.y[to] - this.y[from], this.x[to] - this.x[from]);
  }

  gapToMove(node: i32, from: i32, to: i32): f64 {
    const east = this.x[to] - this.x[from];
    const north = this.y[to] - this.y[from];
    const x = this.x[node] - this.x[from];
    const y = this.y[node] - this.y[from];
    const share = min(1, max(0, (x * east + y * north) / max(1e-12, east * east + north * north)));
    return sqrt((x - share * east) * (x - share * east) + (y - share * north) * (y - share * north));
  }

  /** From the move between `a` and `b` to that between `c` and `d`. */
  gapBetweenMoves(a: i32, b: i32, c: i32, d: i32): f64 {
    if (this.side(c, a, b) * this.side(d, a, b) < 0 && this.side(a, c, d) * this.side(b, c, d) < 0) return 0;
    const fromFirst = min(this.gapToMove(a, c, d), this.gapToMove(b, c, d));
    return min(fromFirst, min(this.gapToMove(c, a, b), this.gapToMove(d, a, b)));
  }

  private side(node: i32, from: i32, to: i32): f64 {
    const x = this.x;
    const y = this.y;
    return (x[to] - x[from]) * (y[node] - y[from]) - (y[to] - y[from]) * (x[node] - x[from]);
  }
}
