import { doubles, integers } from '../shared/arrays';
import { minus, pairAt, plus, setPair, sumOf, times } from '../shared/pairs';

/** A symmetric positive definite matrix that keeps each row from its first entry to the diagonal. */
export class EnvelopeMatrix {
  /** Entry (row, column) is at `offsets[row] + column`. */
  readonly offsets: StaticArray<i32>;
  readonly entries: StaticArray<f64>;

  constructor(private readonly firstColumns: StaticArray<i32>) {
    const offsets = integers(firstColumns.length);
    let size = 0;
    for (let row = 0; row < firstColumns.length; row++) {
      offsets[row] = size - firstColumns[row];
      size += row - firstColumns[row] + 1;
    }
    this.offsets = offsets;
    this.entries = doubles(size);
  }

  /** Becomes L and D of LDLᵀ, which fit the same envelope. The diagonal holds the reciprocals of D. */
  factor(): void {
    const entries = this.entries;
    const offsets = this.offsets;
    for (let row = 0; row < offsets.length; row++) {
      const first = this.firstColumns[row];
      const here = offsets[row];
      for (let column = first + 1; column < row; column++) {
        const from = max(first, this.firstColumns[column]);
        entries[here + column] -= dot(entries, here + from, entries, offsets[column] + from, column - from);
      }
      let diagonal = entries[here + row];
      for (let column = first; column < row; column++) {
        const scaled = entries[here + column] * entries[offsets[column] + column];
        diagonal -= scaled * entries[here + column];
        entries[here + column] = scaled;
      }
      // Rounding can eat a pivot. That unknown then stays where it is.
      entries[here + row] = diagonal > 1e-13 * entries[here + row] ? 1 / diagonal : 0;
    }
  }

  /** After `factor`: replaces a right-hand side with the solution. */
  solve(vector: StaticArray<f64>): void {
    const entries = this.entries;
    const offsets = this.offsets;
    for (let row = 0; row < offsets.length; row++) {
      const first = this.firstColumns[row];
      vector[row] -= dot(entries, offsets[row] + first, vector, first, row - first);
    }
    for (let row = 0; row < offsets.length; row++) vector[row] *= entries[offsets[row] + row];
    for (let row = offsets.length - 1; row >= 0; row--) {
      const first = this.firstColumns[row];
      subtractScaled(vector, first, vector[row], entries, offsets[row] + first, row - first);
    }
  }
}

/** Shorter runs are quicker one by one, as a pair cannot be read until both its halves have been stored. */
const LEAST_FOR_PAIRS = 8;

function dot(a: StaticArray<f64>, inA: i32, b: StaticArray<f64>, inB: i32, length: i32): f64 {
  let sum = 0.0;
  let at = 0;
  if (length >= LEAST_FOR_PAIRS) {
    let sums = f64x2.splat(0);
    for (; at < length - 2; at += 2) sums = plus(sums, times(pairAt(a, inA + at), pairAt(b, inB + at)));
    sum = sumOf(sums);
  }
  for (; at < length; at++) sum += a[inA + at] * b[inB + at];
  return sum;
}

function subtractScaled(
  a: StaticArray<f64>,
  inA: i32,
  scale: f64,
  b: StaticArray<f64>,
  inB: i32,
  length: i32,
): void {
  let at = 0;
  if (length >= LEAST_FOR_PAIRS) {
    const scales = f64x2.splat(scale);
    for (; at < length - 1; at += 2)
      setPair(a, inA + at, minus(pairAt(a, inA + at), times(scales, pairAt(b, inB + at))));
  }
  for (; at < length; at++) a[inA + at] -= scale * b[inB + at];
}
