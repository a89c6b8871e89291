import type { LineGeometry } from './line';
import type { Jacobian } from './shape';
import { Rows } from './sparse';

/** A cost of `weight · max(0, excess + sign · row · step)`. */
export interface Hinge {
  row: number;
  sign: 1 | -1;
  excess: number;
  weight: number;
}

/**
 * A convex model of the objective near a line: a gradient, squares and hinges in the step of the variables.
 * A term is begun by `linear`, `square`, `damper`, `hinge` or `range`. The calls chained after it add up the
 * derivative of its quantity.
 */
export class LocalModel {
  readonly gradient: Float64Array;
  readonly squares = new Rows();
  readonly squareWeights: number[] = [];
  /** Squares whose weights the descent scales, to hold a step back. */
  readonly dampers = new Rows();
  readonly damperWeights: number[] = [];
  readonly hingeRows = new Rows();
  readonly hinges: Hinge[] = [];
  /** Where the current term goes. Null is the gradient. */
  private target: Rows | null = null;

  constructor(
    private readonly jacobian: Jacobian,
    private readonly geometry: LineGeometry,
  ) {
    this.gradient = new Float64Array(jacobian.order.length);
  }

  linear(): this {
    this.target = null;
    return this;
  }

  /** Costs `weight / 2` times the square of the quantity's change. */
  square(weight: number): this {
    this.squareWeights[(this.target = this.squares).open()] = weight;
    return this;
  }

  damper(weight: number): this {
    this.damperWeights[(this.target = this.dampers).open()] = weight;
    return this;
  }

  hinge(excess: number, weight: number): this {
    return this.range(excess, -Infinity, 0, weight);
  }

  range(value: number, low: number, high: number, weight: number): this {
    const row = (this.target = this.hingeRows).open();
    if (!(weight > 0)) return this;
    if (high < Infinity) this.hinges.push({ row, sign: 1, excess: value - high, weight });
    if (low > -Infinity) this.hinges.push({ row, sign: -1, excess: low - value, weight });
    return this;
  }

  /** One more hinge on the quantity of the last `hinge` or `range`. */
  corner(sign: 1 | -1, excess: number, weight: number): this {
    if (weight > 0) this.hinges.push({ row: this.hingeRows.count - 1, sign, excess, weight });
    return this;
  }

  /** The quantity changes so much with the sample's x, y and z. */
  sample(index: number, perX: number, perY: number, perZ: number): this {
    const runs = this.jacobian.ofSample[index];
    for (let at = 0; at < runs.length; at += 4) {
      const change = perX * runs[at + 1] + perY * runs[at + 2] + perZ * runs[at + 3];
      if (change !== 0) this.variable(runs[at], change);
    }
    return this;
  }

  /** The quantity changes so much with the segment's plan length, heading and slope. */
  segment(index: number, perLength: number, perHeading: number, perSlope: number): this {
    const { length, east, north, slope } = this.geometry;
    const perRise = perSlope / length[index];
    const along = perLength - perRise * slope[index];
    const across = perHeading / length[index];
    const perX = along * east[index] - across * north[index];
    const perY = along * north[index] + across * east[index];
    return this.sample(index, -perX, -perY, -perRise).sample(index + 1, perX, perY, perRise);
  }

  /** The quantity changes so much with the variable of a marked sample. */
  mark(sample: number, perMetre: number): this {
    const place = this.jacobian.ofMark.get(sample);
    return place === undefined ? this : this.variable(place, perMetre);
  }

  /** The quantity changes so much with a link's variable, if there is such a link. */
  link(index: number, perUnit: number): this {
    const { ofLink } = this.jacobian;
    return index >= 0 && index < ofLink.length ? this.variable(ofLink[index], perUnit) : this;
  }

  /** The quantity changes so much with one of the shape's own bounds. */
  bound(index: number, perUnit = 1): this {
    const runs = this.jacobian.ofBound[index];
    for (let at = 0; at < runs.length; at += 2) this.variable(runs[at], perUnit * runs[at + 1]);
    return this;
  }

  variable(place: number, change: number): this {
    if (this.target) this.target.add(place, change);
    else this.gradient[place] += change;
    return this;
  }
}

/** Adds up a line's price and its penalties, and adds their terms to a local model if it has one. */
export class Accumulator {
  price = 0;
  penalties = 0;

  constructor(readonly model?: LocalModel) {}

  get total(): number {
    return this.price + this.penalties;
  }

  /** Penalises an excess. Returns the model, for the derivative, unless the excess is more than `reach` from zero. */
  limit(excess: number, weight: number, reach: number): LocalModel | undefined {
    if (excess > 0) this.penalties += weight * excess;
    return excess > -reach ? this.model?.hinge(excess, weight) : undefined;
  }

  range(value: number, low: number, high: number, weight: number, isPrice = false): LocalModel | undefined {
    const cost = weight * Math.max(0, value - high, low - value);
    if (isPrice) this.price += cost;
    else this.penalties += cost;
    return this.model?.range(value, low, high, weight);
  }
}
