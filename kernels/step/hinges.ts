import { doubles } from '../shared/arrays';
import { greaterOf, inverse, minus, pairAt, plus, setPair, sumOf, times } from '../shared/pairs';

/**
 * Costs of `weight · max(0, excess + sign · row · step)`, as an interior point method sees them. Each excess is split
 * into the slacks `over − under`, and each multiplier lies between 0 and its weight. There is an even number of them.
 */
export class Hinges {
  /** The duality gap. */
  gap: f64 = 0;
  private readonly count: i32;
  private readonly over: StaticArray<f64>;
  private readonly under: StaticArray<f64>;
  private readonly multiplier: StaticArray<f64>;
  /** The reciprocals of the multiplier, and of what it leaves of the weight. */
  private readonly perMultiplier: StaticArray<f64>;
  private readonly perSpare: StaticArray<f64>;
  /** A Newton step changes a multiplier by `bias + stiffness · sign · row · step`. */
  private readonly stiffness: StaticArray<f64>;
  private readonly bias: StaticArray<f64>;
  /** What that step aims the products of the slacks and their multipliers at. */
  private readonly overAim: StaticArray<f64>;
  private readonly underAim: StaticArray<f64>;
  private readonly overChange: StaticArray<f64>;
  private readonly underChange: StaticArray<f64>;
  private readonly multiplierChange: StaticArray<f64>;

  constructor(
    private readonly row: StaticArray<i32>,
    private readonly sign: StaticArray<f64>,
    private readonly excess: StaticArray<f64>,
    private readonly weight: StaticArray<f64>,
  ) {
    const count = row.length;
    this.count = count;
    this.over = doubles(count);
    this.under = doubles(count);
    this.multiplier = doubles(count);
    this.perMultiplier = doubles(count);
    this.perSpare = doubles(count);
    this.stiffness = doubles(count);
    this.bias = doubles(count);
    this.overAim = doubles(count);
    this.underAim = doubles(count);
    this.overChange = doubles(count);
    this.underChange = doubles(count);
    this.multiplierChange = doubles(count);
  }

  /** On the central path, where the duality gap is `gap`. */
  start(gap: f64): void {
    const barrier = gap / (2 * this.count);
    for (let index = 0; index < this.count; index++) {
      const excess = this.excess[index];
      const softness = barrier / this.weight[index];
      const root = sqrt((excess * excess) / 4 + softness * softness);
      const smaller = softness + (softness * softness) / (abs(excess) / 2 + root);
      this.over[index] = smaller + max(0, excess);
      this.under[index] = smaller + max(0, -excess);
      this.multiplier[index] = min(this.weight[index] * (1 - 1e-9), barrier / this.under[index]);
    }
    this.gap = this.count > 0 ? gap : 0;
  }

  /** Sets what each row weighs in the Newton system's matrix. */
  linearise(rowStiffness: StaticArray<f64>): void {
    for (let index = 0; index < this.count; index += 2) {
      const multiplier = pairAt(this.multiplier, index);
      const perMultiplier = inverse(multiplier);
      const perSpare = inverse(minus(pairAt(this.weight, index), multiplier));
      const give = plus(
        times(pairAt(this.over, index), perSpare),
        times(pairAt(this.under, index), perMultiplier),
      );
      setPair(this.perMultiplier, index, perMultiplier);
      setPair(this.perSpare, index, perSpare);
      setPair(this.stiffness, index, inverse(give));
    }
    rowStiffness.fill(0);
    for (let index = 0; index < this.count; index++) rowStiffness[this.row[index]] += this.stiffness[index];
  }

  /** Sets each row's part in the right-hand side that aims at `gap`, with a share of the last direction's second order. */
  aim(gap: f64, correction: f64, rowSide: StaticArray<f64>): void {
    const barrier = f64x2.splat(gap / (2 * this.count));
    const corrections = f64x2.splat(correction);
    for (let index = 0; index < this.count; index += 2) {
      const change = times(corrections, pairAt(this.multiplierChange, index));
      const overAim = plus(barrier, times(change, pairAt(this.overChange, index)));
      const underAim = minus(barrier, times(change, pairAt(this.underChange, index)));
      const slacks = minus(
        times(underAim, pairAt(this.perMultiplier, index)),
        times(overAim, pairAt(this.perSpare, index)),
      );
      setPair(this.overAim, index, overAim);
      setPair(this.underAim, index, underAim);
      setPair(
        this.bias,
        index,
        times(pairAt(this.stiffness, index), plus(pairAt(this.excess, index), slacks)),
      );
    }
    rowSide.fill(0);
    for (let index = 0; index < this.count; index++)
      rowSide[this.row[index]] -= this.sign[index] * (this.multiplier[index] + this.bias[index]);
  }

  /** Sets the direction to the Newton point, and returns the share of it, up to 1 / `least`, that stays inside the bounds. */
  direct(rowChanges: StaticArray<f64>, least: f64): f64 {
    let steepest = f64x2.splat(least);
    for (let index = 0; index < this.count; index += 2) {
      const ofRows = f64x2(rowChanges[this.row[index]], rowChanges[this.row[index + 1]]);
      const moved = times(pairAt(this.sign, index), ofRows);
      const change = plus(pairAt(this.bias, index), times(pairAt(this.stiffness, index), moved));
      const over = pairAt(this.over, index);
      const under = pairAt(this.under, index);
      const perSpare = pairAt(this.perSpare, index);
      const perMultiplier = pairAt(this.perMultiplier, index);
      const overChange = minus(times(plus(pairAt(this.overAim, index), times(over, change)), perSpare), over);
      const underChange = minus(
        times(minus(pairAt(this.underAim, index), times(under, change)), perMultiplier),
        under,
      );
      setPair(this.multiplierChange, index, change);
      setPair(this.overChange, index, overChange);
      setPair(this.underChange, index, underChange);
      const ofSlacks = f64x2.pmin(f64x2.div(overChange, over), f64x2.div(underChange, under));
      const falls = f64x2.neg(f64x2.pmin(ofSlacks, times(change, perMultiplier)));
      steepest = f64x2.pmax(steepest, f64x2.pmax(falls, times(change, perSpare)));
    }
    return 1 / greaterOf(steepest);
  }

  /** The duality gap after a share of the direction. */
  gapAfter(share: f64): f64 {
    const shares = f64x2.splat(share);
    let gaps = f64x2.splat(0);
    for (let index = 0; index < this.count; index += 2) {
      const over = after(this.over, this.overChange, index, shares);
      const under = after(this.under, this.underChange, index, shares);
      const multiplier = after(this.multiplier, this.multiplierChange, index, shares);
      const spare = minus(pairAt(this.weight, index), multiplier);
      gaps = plus(gaps, plus(times(over, spare), times(under, multiplier)));
    }
    return sumOf(gaps);
  }

  advance(share: f64): void {
    this.gap = this.gapAfter(share);
    const shares = f64x2.splat(share);
    for (let index = 0; index < this.count; index += 2) {
      setPair(this.over, index, after(this.over, this.overChange, index, shares));
      setPair(this.under, index, after(this.under, this.underChange, index, shares));
      setPair(this.multiplier, index, after(this.multiplier, this.multiplierChange, index, shares));
    }
  }

  /** By how much their cost rises as their rows change. */
  riseWith(rowChanges: StaticArray<f64>): f64 {
    let rise = 0.0;
    for (let index = 0; index < this.count; index++) {
      const before = this.excess[index];
      const after = before + this.sign[index] * rowChanges[this.row[index]];
      // Twice the positive parts, without a branch.
      rise += this.weight[index] * (after + abs(after) - (before + abs(before)));
    }
    return rise / 2;
  }
}

function after(values: StaticArray<f64>, changes: StaticArray<f64>, index: i32, shares: v128): v128 {
  return plus(pairAt(values, index), times(shares, pairAt(changes, index)));
}
