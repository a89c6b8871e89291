import { Hinges } from './hinges';
import type { LineGeometry } from './line';
import type { Jacobian } from './shape';
import { Rows } from './sparse';

/**
 * A convex model of the objective near a line: a gradient, squares and hinges in the step of a Jacobian's coordinates.
 * A term is begun by `linear`, `square`, `damper`, `hinge` or `range`. The calls chained after it add up the
 * derivative of its quantity.
 */
export class LocalModel {
  readonly gradient: Float64Array;
  readonly squares: Rows;
  readonly hingeRows: Rows;
  readonly hinges: Hinges;
  private readonly squareWeights: number[] = [];
  /** The squares from this one on are dampers. */
  private firstDamper = Infinity;
  /** Where the current term goes. Null is the gradient. */
  private target: Rows | null = null;

  /** It takes over the memory of a model that is `spent`. */
  constructor(
    readonly jacobian: Jacobian,
    private readonly geometry: LineGeometry,
    spent?: LocalModel,
  ) {
    this.gradient = new Float64Array(jacobian.coordinates);
    this.squares = spent?.squares ?? new Rows();
    this.hingeRows = spent?.hingeRows ?? new Rows();
    this.hinges = spent?.hinges ?? new Hinges();
    this.squares.clear();
    this.hingeRows.clear();
    this.hinges.count = 0;
  }

  weightsOfSquares(damping: number): Float64Array {
    const weights = new Float64Array(this.squareWeights);
    for (let row = this.firstDamper; row < weights.length; row++) weights[row] *= damping;
    return weights;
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

  /** A square whose weight the descent scales, to hold a step back. These come after all the others. */
  damper(weight: number): this {
    this.firstDamper = Math.min(this.firstDamper, this.squares.count);
    return this.square(weight);
  }

  hinge(excess: number, weight: number): this {
    return this.range(excess, -Infinity, 0, weight);
  }

  range(value: number, low: number, high: number, weight: number): this {
    const row = (this.target = this.hingeRows).open();
    if (!(weight > 0)) return this;
    if (high < Infinity) this.hinges.add(row, 1, value - high, weight);
    if (low > -Infinity) this.hinges.add(row, -1, low - value, weight);
    return this;
  }

  /** One more hinge on the quantity of the last `hinge` or `range`. */
  corner(sign: 1 | -1, excess: number, weight: number): this {
    if (weight > 0) this.hinges.add(this.hingeRows.count - 1, sign, excess, weight);
    return this;
  }

  /** The quantity changes so much with the sample's x, y and z. */
  sample(index: number, perX: number, perY: number, perZ: number): this {
    if (perX !== 0) this.add(3 * index, perX);
    if (perY !== 0) this.add(3 * index + 1, perY);
    if (perZ !== 0) this.add(3 * index + 2, perZ);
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
    return this.add(this.jacobian.firstBound + index, perUnit);
  }

  variable(place: number, change: number): this {
    return this.add(this.jacobian.firstVariable + place, change);
  }

  private add(coordinate: number, change: number): this {
    if (this.target) this.target.add(coordinate, change);
    else this.gradient[coordinate] += change;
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
