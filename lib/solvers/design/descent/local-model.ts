import { Hinges } from './hinges';
import type { LineGeometry } from './line';
import type { Jacobian } from './shape';
import { Rows } from './sparse';

/** What a step does to the quantity of each term. */
export type TermChanges = Record<'linear' | 'squares' | 'hinged', Float64Array>;

/**
 * A convex model of the objective near a line: a gradient, squares and hinges in the step of a Jacobian's coordinates.
 * A term is begun by `linear`, `square`, `damper`, `hinge` or `range`. The calls chained after it add up the
 * derivative of its quantity.
 */
export class LocalModel {
  /** The sample that the next terms belong to. */
  at = 0;
  readonly linearRows: Rows;
  readonly squares: Rows;
  readonly hingeRows: Rows;
  readonly hinges: Hinges;
  private readonly squareWeights: number[] = [];
  /** The squares from this one on are dampers. */
  private firstDamper = Infinity;
  private readonly damperEnds: number[] = [];
  /** Where the current term goes. */
  private target: Rows;

  /** It takes over the memory of a model that is `spent`. */
  constructor(
    readonly jacobian: Jacobian,
    private readonly geometry: LineGeometry,
    spent?: LocalModel,
  ) {
    this.target = this.linearRows = spent?.linearRows ?? new Rows();
    this.squares = spent?.squares ?? new Rows();
    this.hingeRows = spent?.hingeRows ?? new Rows();
    this.hinges = spent?.hinges ?? new Hinges();
    for (const rows of [this.linearRows, this.squares, this.hingeRows]) rows.clear();
    this.hinges.count = 0;
  }

  /** `damping` is for each sample. */
  weightsOfSquares(damping: Float64Array): Float64Array {
    const weights = new Float64Array(this.squareWeights);
    this.damperEnds.forEach((end, damper) => {
      const row = this.firstDamper + damper;
      let most = 0;
      for (let sample = this.squares.samples[row]; sample < end; sample++)
        most = Math.max(most, damping[sample]);
      weights[row] *= most;
    });
    return weights;
  }

  /** For each sample, and then for the line as a whole: the rise that it expects of a step, and what the dampers add at a damping of 1. */
  expected({ linear, squares, hinged }: TermChanges): { rises: Float64Array; damped: Float64Array } {
    const rises = new Float64Array(this.geometry.line.count + 1);
    const damped = new Float64Array(rises.length);
    for (let row = 0; row < linear.length; row++) rises[this.linearRows.samples[row]] += linear[row];
    for (let row = 0; row < squares.length; row++) {
      const [from, rise] = [
        this.squares.samples[row],
        (this.squareWeights[row] * squares[row] * squares[row]) / 2,
      ];
      if (row < this.firstDamper) rises[from] += rise;
      else damped[(from + this.damperEnds[row - this.firstDamper]) >> 1] += rise;
    }
    const { count, row, sign, excess, weight } = this.hinges;
    for (let at = 0; at < count; at++) {
      const rise = Math.max(0, excess[at] + sign[at] * hinged[row[at]]) - Math.max(0, excess[at]);
      rises[this.hingeRows.samples[row[at]]] += weight[at] * rise;
    }
    return { rises, damped };
  }

  linear(): this {
    (this.target = this.linearRows).open(this.at);
    return this;
  }

  /** Costs `weight / 2` times the square of the quantity's change. */
  square(weight: number): this {
    this.squareWeights[(this.target = this.squares).open(this.at)] = weight;
    return this;
  }

  /** A square whose weight the descent scales, to hold a step back, by the most damping among some samples. These come last. */
  damper(weight: number, from: number, to = from + 1): this {
    this.at = from;
    this.damperEnds.push(to);
    this.firstDamper = Math.min(this.firstDamper, this.squares.count);
    return this.square(weight);
  }

  hinge(excess: number, weight: number): this {
    return this.range(excess, -Infinity, 0, weight);
  }

  range(value: number, low: number, high: number, weight: number): this {
    const row = (this.target = this.hingeRows).open(this.at);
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
    this.target.add(coordinate, change);
    return this;
  }
}
