import { cos, sin } from '../../../geometry/trig';
import { GroundProbe } from '../../../terrain/ground-probe';
import { SLOPE_REACH } from '../../../road';
import type { Setting } from './setting';

/** Metres of depth over which the formation's price rounds its corner at zero. */
const ROUNDING = 0.15;
/** Metres of depth within which a model is told of a brink. */
const BRINK_REACH = 2.5;

/** The price of a metre's cross-section with its derivatives, from fewer samples than the finished road's. */
export class EarthPrice {
  price = 0;
  perX = 0;
  perY = 0;
  perZ = 0;
  /** About the second derivative in depth, erring high. */
  stiffness = 0;
  /**
   * On ground steeper than the side slope, the price jumps as the formation's edge leaves the ground. That jump
   * is spread over a ramp, which begins where `excess` is zero. There is none where `weight` is zero.
   */
  readonly brink = { excess: 0, weight: 0, perX: 0, perY: 0, perZ: 0 };
  private readonly probe: GroundProbe;
  private readonly step: number;
  /** The centreline, and the unit vector out to the side in hand. */
  private x = 0;
  private y = 0;
  private z = 0;
  private outX = 0;
  private outY = 0;

  constructor(private readonly setting: Setting) {
    const { field } = setting.input.land;
    this.probe = new GroundProbe(field);
    this.step = SLOPE_REACH / Math.max(8, Math.min(15, Math.round(SLOPE_REACH / (0.3 * field.spacing))));
  }

  measure(x: number, y: number, z: number, heading: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.price = this.perX = this.perY = this.perZ = this.stiffness = this.brink.weight = 0;
    this.outX = sin(heading);
    this.outY = -cos(heading);
    this.addSide();
    this.outX = -this.outX;
    this.outY = -this.outY;
    this.addSide();
  }

  private addSide(): void {
    const half = this.setting.input.standard.width / 2;
    this.addStrip(0.21 * half, half / 2);
    this.addStrip(0.79 * half, half / 2);
    const atEdge = this.depthAt(half);
    const { eastward, northward } = this.probe;
    const sign = atEdge > 0 ? 1 : -1;
    this.addSlope(sign, sign * atEdge);

    const ramp = this.setting.limits.ramp / 2;
    const excess = ramp - sign * atEdge;
    if (excess < -BRINK_REACH) return;
    const weight = this.priceOverBrink(-sign, atEdge) / ramp;
    this.price += weight * Math.max(0, excess);
    const { brink } = this;
    if (weight <= brink.weight) return;
    brink.excess = excess;
    brink.weight = weight;
    brink.perX = -sign * eastward;
    brink.perY = -sign * northward;
    brink.perZ = sign;
  }

  private addStrip(out: number, width: number): void {
    const { cut, fill } = this.setting.input.prices;
    const depth = this.depthAt(out);
    const size = Math.sqrt(depth * depth + ROUNDING ** 2);
    const perDepth = width * (depth > 0 ? cut : fill);
    this.price += perDepth * (size - ROUNDING);
    this.lift((perDepth * depth) / size);
    this.stiffness += (width * (cut + fill)) / 2 / (size + 0.15);
  }

  /** The probe must have read the formation's edge last. */
  private addSlope(sign: number, atEdge: number): void {
    const { standard, prices } = this.setting.input;
    const { step, probe } = this;
    const slope = sign > 0 ? standard.cutSlope : standard.fillSlope;
    const strip = step * (sign > 0 ? prices.cut : prices.fill);
    for (let gap = atEdge, out = step; out < SLOPE_REACH + step / 2; out += step) {
      const { eastward, northward } = probe;
      const next = sign * this.depthAt(standard.width / 2 + out) - out / slope;
      const share = next > 0 ? 1 : gap / (gap - next + 1e-9);
      const inner = sign * strip * share * (1 - share / 2);
      this.price += (strip * share * (gap + Math.max(0, next))) / 2;
      this.perX += inner * eastward;
      this.perY += inner * northward;
      this.perZ -= inner;
      this.lift((sign * strip * share * share) / 2);
      if (next <= 0) {
        this.stiffness += strip / Math.max(gap - next, 0.1 * step);
        return;
      }
      gap = next;
      if (out < SLOPE_REACH - step / 2) continue;
      this.price += prices.wall * gap;
      this.lift(sign * prices.wall);
      this.stiffness += prices.wall / (gap + 2);
    }
  }

  /** What a slope of this sign would cost from an edge that lay just on the ground. */
  private priceOverBrink(sign: number, atEdge: number): number {
    const { standard, prices } = this.setting.input;
    const { step } = this;
    const slope = sign > 0 ? standard.cutSlope : standard.fillSlope;
    const strip = step * (sign > 0 ? prices.cut : prices.fill);
    let price = 0;
    let gap = 0;
    for (let out = step; out < SLOPE_REACH + step / 2; out += step) {
      gap = sign * (this.depthAt(standard.width / 2 + out) - atEdge) - out / slope;
      if (gap <= 0) return price;
      price += strip * gap;
    }
    return price + prices.wall * gap;
  }

  private depthAt(out: number): number {
    return this.probe.read(this.x + this.outX * out, this.y + this.outY * out, this.z) - this.z;
  }

  /** The price changes so much with the depth at the place last read. */
  private lift(perDepth: number): void {
    this.perX += perDepth * this.probe.eastward;
    this.perY += perDepth * this.probe.northward;
    this.perZ -= perDepth;
  }
}
