import type { Earthworks, Place } from '../../../cost';
import { cos, sin } from '../../../geometry/trig';
import {
  ditchRuns,
  SLOPE_REACH,
  slopeHeight,
  slopeSignAt,
  type Half,
  type SectionTemplate,
  type Side,
  type SlopeSign,
} from '../../../road';
import { GroundProbe } from '../../../terrain/ground-probe';
import { Changing } from './changing';
import type { Halves } from './halves';
import type { StageParameters } from './stage';

/** Metres of depth over which the formation's price rounds its corner at zero. */
const ROUNDING = 0.15;
/** Metres of depth within which the model holds a daylight limit. */
export const DAYLIGHT_REACH = 2.5;
export const NO_RAMP = { excess: 0, weight: 0 };

/** The price of a metre on the ground with its derivatives, from fewer readings than the finished road's. */
export class EarthPrice {
  price = 0;
  perX = 0;
  perY = 0;
  perZ = 0;
  /** For each metre more of the berm that was asked for. 0 where the ground there is lower than the road. */
  perBerm = 0;
  /** About the second derivative in depth, erring high. */
  stiffness = 0;
  /** Compacted m² that the cut gives, less the fill. It stays 0 where the ground has no price of its own. */
  readonly surplus = new Changing();
  /**
   * On ground steeper than the side slope, a slope that starts off the ground never daylights, so the price jumps as
   * the formation's edge leaves the ground. That jump is spread over a ramp, which begins where `excess` is zero.
   * There is none where `weight` is zero.
   */
  readonly daylightLimit = { excess: 0, weight: 0, perX: 0, perY: 0, perZ: 0 };
  protected readonly probe: GroundProbe;
  protected readonly template: SectionTemplate;
  private readonly ditch: { toBottom: number; toFoot: number };
  /** Metres between readings along a side slope. */
  protected readonly step: number;
  protected readonly rates: Earthworks = { cut: 0, fill: 0, wall: 0 };
  protected readonly amounts: Earthworks = { cut: 0, fill: 0, wall: 0 };
  /** The centreline, and the unit vector out to the current side. */
  private x = 0;
  private y = 0;
  private z = 0;
  private outX = 0;
  private outY = 0;
  /** Where its slope begins, in metres from the centreline and above it. */
  private foot = 0;
  private footRise = 0;

  constructor(protected readonly stage: StageParameters) {
    const { field } = stage.input.land;
    this.probe = new GroundProbe(field);
    this.template = stage.input.standard;
    this.ditch = ditchRuns(this.template);
    this.step = SLOPE_REACH / Math.max(8, Math.min(15, Math.round(SLOPE_REACH / (0.3 * field.spacing))));
  }

  get cutArea(): number {
    return this.amounts.cut;
  }

  /** The derivatives hold the heading fixed. A `berm` on the side `bermSide` is built only where it is in a cutting. */
  measure(place: Place, z: number, heading: number, halves: Halves, bermSide?: Side, berm = 0): void {
    const { costs } = this.stage;
    const { rates, amounts } = this;
    this.x = place.x;
    this.y = place.y;
    this.z = z;
    this.price =
      this.perX =
      this.perY =
      this.perZ =
      this.perBerm =
      this.stiffness =
      this.daylightLimit.weight =
        0;
    amounts.cut = amounts.fill = amounts.wall = 0;
    rates.cut = costs.cut.at(place);
    rates.fill = costs.fill.at(place);
    rates.wall = costs.wall.at(place);
    this.outX = sin(heading);
    this.outY = -cos(heading);
    this.addSide(halves.right, bermSide === 1 ? berm : undefined);
    this.outX = -this.outX;
    this.outY = -this.outY;
    this.addSide(halves.left, bermSide === -1 ? berm : undefined);
    this.price += costs.road.at(place);
    this.addRateChanges(place);
  }

  private addSide({ fall, paved, edge, edgeRise }: Half, wantedBerm: number | undefined): void {
    // Two-point Gauss quadrature over half the formation.
    this.addStrip(0.21 * paved, paved / 2, 0.21 * paved * fall);
    this.addStrip(0.79 * paved, paved / 2, 0.79 * paved * fall);
    if (wantedBerm === undefined || this.depthAt(paved + wantedBerm) <= edgeRise) {
      if (edge > paved) this.addStrip((paved + edge) / 2, edge - paved, edgeRise);
      return this.addBeyond(edge, edgeRise);
    }
    // As a berm widens, its middle moves out at half the pace of all that lies beyond it.
    const before = this.perOutward();
    const perMetre = this.addStrip(paved + wantedBerm / 2, wantedBerm, edgeRise);
    const afterBerm = this.perOutward();
    this.addBeyond(paved + wantedBerm, edgeRise);
    this.perBerm = perMetre + (afterBerm - before) / 2 + this.perOutward() - afterBerm;
  }

  /** The ditch and the slope. A ditch's near side has the fill slope, so an embankment simply carries on from it. */
  private addBeyond(edge: number, edgeRise: number): void {
    const { toBottom, toFoot } = this.ditch;
    const { ditchDepth = 0 } = this.template;
    this.foot = edge + toBottom;
    this.footRise = edgeRise - ditchDepth;
    if (toBottom > 0) this.addStrip(edge + toBottom / 2, toBottom, edgeRise - ditchDepth / 2);
    if (toFoot > toBottom && this.depthAt(edge + toFoot) > this.footRise) {
      this.addStrip(edge + (toBottom + toFoot) / 2, toFoot - toBottom, this.footRise);
      this.foot = edge + toFoot;
    }
    const atEdge = this.depthOnSlope(0);
    const { eastward, northward } = this.probe;
    const sign = slopeSignAt(atEdge);
    this.addSlope(sign, sign * atEdge);

    const { excess, weight } = this.addDaylightRamp(sign, atEdge);
    const limit = this.daylightLimit;
    if (weight <= limit.weight) return;
    limit.excess = excess;
    limit.weight = weight;
    limit.perX = -sign * eastward;
    limit.perY = -sign * northward;
    limit.perZ = sign;
  }

  protected addDaylightRamp(sign: SlopeSign, atEdge: number): { excess: number; weight: number } {
    const ramp = this.stage.limits.ramp / 2;
    const excess = ramp - sign * atEdge;
    if (excess < -DAYLIGHT_REACH) return NO_RAMP;
    const weight = this.priceFromGround(slopeSignAt(-sign), atEdge) / ramp;
    this.price += weight * Math.max(0, excess);
    return { excess, weight };
  }

  /** Returns the price for each metre of its width. */
  protected addStrip(out: number, width: number, rise: number): number {
    const { cut, fill } = this.rates;
    const depth = this.depthAt(out) - rise;
    const size = Math.sqrt(depth * depth + ROUNDING ** 2);
    const perDepth = width * (depth > 0 ? cut : fill);
    this.price += perDepth * (size - ROUNDING);
    this.addArea(depth, width * (size - ROUNDING));
    this.addDepthChange((perDepth * depth) / size);
    this.stiffness += (width * (cut + fill)) / 2 / (size + 0.15);
    return (depth > 0 ? cut : fill) * (size - ROUNDING);
  }

  /** By the trapezium rule. The probe must have read the slope's foot last. */
  protected addSlope(sign: SlopeSign, atEdge: number): void {
    const { step, probe, template, rates } = this;
    const strip = step * (sign > 0 ? rates.cut : rates.fill);
    for (let gap = atEdge, out = step; out < SLOPE_REACH + step / 2; out += step) {
      const { eastward, northward } = probe;
      const next = sign * this.depthOnSlope(out) - slopeHeight(template, sign, out);
      const share = next > 0 ? 1 : gap / (gap - next + 1e-9);
      const inner = sign * strip * share * (1 - share / 2);
      this.price += (strip * share * (gap + Math.max(0, next))) / 2;
      this.addArea(sign, (step * share * (gap + Math.max(0, next))) / 2);
      this.perX += inner * eastward;
      this.perY += inner * northward;
      this.perZ -= inner;
      this.addDepthChange((sign * strip * share * share) / 2);
      if (next <= 0) {
        this.stiffness += strip / Math.max(gap - next, 0.1 * step);
        return;
      }
      gap = next;
      if (out < SLOPE_REACH - step / 2) continue;
      this.price += rates.wall * gap;
      this.amounts.wall += gap;
      this.addDepthChange(sign * rates.wall);
      this.stiffness += rates.wall / (gap + 2);
    }
  }

  /** What a slope of this sign would cost from an edge that lay just on the ground. */
  protected priceFromGround(sign: SlopeSign, atEdge: number): number {
    const { step, template, rates } = this;
    const strip = step * (sign > 0 ? rates.cut : rates.fill);
    let price = 0;
    let gap = 0;
    for (let out = step; out < SLOPE_REACH + step / 2; out += step) {
      gap = sign * (this.depthOnSlope(out) - atEdge) - slopeHeight(template, sign, out);
      if (gap <= 0) return price;
      price += strip * gap;
    }
    return price + rates.wall * gap;
  }

  /** The rates themselves may change as the centreline moves. */
  private addRateChanges(place: Place): void {
    const { costs } = this.stage;
    const gradient = { perX: 0, perY: 0, perDepth: 0 };
    costs.road.addGradient(gradient, place, 1);
    costs.cut.addGradient(gradient, place, this.amounts.cut);
    costs.fill.addGradient(gradient, place, this.amounts.fill);
    costs.wall.addGradient(gradient, place, this.amounts.wall);
    this.perX += gradient.perX;
    this.perY += gradient.perY;
    if (gradient.perDepth === 0) return;
    this.depthAt(0);
    this.addDepthChange(gradient.perDepth);
  }

  protected addArea(depth: number, area: number): void {
    if (depth > 0) this.amounts.cut += area;
    else this.amounts.fill += area;
  }

  private perOutward(): number {
    return this.perX * this.outX + this.perY * this.outY;
  }

  /** Of the ground above the slope's foot, `out` metres beyond it. */
  protected depthOnSlope(out: number): number {
    return this.depthAt(this.foot + out) - this.footRise;
  }

  protected depthAt(out: number): number {
    return this.probe.read(this.x + this.outX * out, this.y + this.outY * out, this.z) - this.z;
  }

  /** The price changes so much with the depth at the point last read. */
  protected addDepthChange(perDepth: number): void {
    this.perX += perDepth * this.probe.eastward;
    this.perY += perDepth * this.probe.northward;
    this.perZ -= perDepth;
  }
}
