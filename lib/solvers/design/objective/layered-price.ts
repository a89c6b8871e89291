import { likelyValue, type GroundRates, type LayerRates, type Place } from '../../../cost';
import { clamp } from '../../../geometry/clamp';
import { Face, SLOPE_REACH, type Side, type SlopeSign } from '../../../road';
import { Changing } from './changing';
import { DAYLIGHT_REACH, EarthPrice, NO_RAMP } from './earth-price';
import type { Halves } from './halves';
import type { StageParameters } from './stage';

/** Metres of depth over which a price rounds its corner at the top of each layer. */
const ROUNDING = 0.1;
/** A face that meets a layer at a glancing angle would move without bound as the road does. */
const MOST_GAIN = 4;
const LEAST_OPENING = 0.15;

export function earthPriceOf(stage: StageParameters): EarthPrice {
  return stage.costs.hasGround ? new LayeredPrice(stage) : new EarthPrice(stage);
}

/** A slope as far as it has been followed. */
class SlopeSum {
  readonly price = new Changing();
  readonly surplus = new Changing();
  area = 0;
  wall = 0;
  stiffness = 0;

  clear(): void {
    this.price.set(0);
    this.surplus.set(0);
    this.area = this.wall = this.stiffness = 0;
  }

  copy({ price, surplus, area, stiffness }: SlopeSum): void {
    this.price.copy(price);
    this.surplus.copy(surplus);
    this.area = area;
    this.stiffness = stiffness;
  }
}

/** The price of a metre on ground that has layers, land or haul, with the earth that it gives. */
class LayeredPrice extends EarthPrice {
  private ground: GroundRates;
  /** For each metre of width: land, clearing and topsoil. */
  private perWidth = 0;
  private readonly fillLayers: Pick<LayerRates, 'bottom' | 'cutSlope'>[];
  private readonly mayChooseWalls: boolean;
  private readonly earthValue: number;
  private readonly face = new Face();
  /** Of the gap between the face and the ground: its derivatives, and theirs along the face. */
  private readonly gap = new Changing();
  private readonly gapChange = new Changing();
  private readonly sum = new SlopeSum();
  private readonly cheapest = new SlopeSum();
  /** Set by `measureColumn`, for a metre of width: the price and the surplus, and how each changes with the gap. */
  private readonly column = { price: 0, surplus: 0, rate: 0, yield: 0 };

  constructor(stage: StageParameters) {
    super(stage);
    const { costs, input } = stage;
    this.ground = costs.groundOf(undefined);
    this.fillLayers = [{ bottom: Infinity, cutSlope: input.standard.fillSlope }];
    this.mayChooseWalls = input.prices.wallRise !== undefined;
    this.earthValue = likelyValue(costs.haul, false);
  }

  override measure(
    place: Place,
    z: number,
    heading: number,
    halves: Halves,
    bermSide?: Side,
    berm?: number,
  ): void {
    this.ground = this.stage.costs.groundOf(halves.left.strata);
    this.perWidth = halves.footprint + this.ground.topsoil.price;
    this.surplus.set(0);
    super.measure(place, z, heading, halves, bermSide, berm);
  }

  /** The price bends at the top of each layer, by as much as that layer's rate differs from the one above. */
  protected override addStrip(out: number, width: number, rise: number): number {
    const { rates, probe, surplus } = this;
    const { layers, topsoil } = this.ground;
    const depth = this.depthAt(out) - rise - topsoil.depth;
    // It begins as fill all the way, which is negative in a cutting.
    let [rate, gives] = [-rates.fill, 1];
    let [price, perDepth] = [this.perWidth + rate * depth, rate];
    let [earth, earthPerDepth] = [depth, 1];
    for (
      let index = 0, top = 0;
      index < layers.length;
      top = Math.max(0, layers[index++].bottom - topsoil.depth)
    ) {
      const layer = layers[index];
      const size = Math.sqrt((depth - top) ** 2 + ROUNDING ** 2);
      const below = (depth - top + size) / 2;
      const [dearer, richer] = [rates.cut + layer.cut - rate, layer.yield - gives];
      price += dearer * below;
      perDepth += (dearer * below) / size;
      earth += richer * below;
      earthPerDepth += (richer * below) / size;
      this.stiffness += (width * Math.max(0, dearer)) / 2 / (size + 0.15);
      rate += dearer;
      gives += richer;
    }
    this.price += width * price;
    this.addArea(depth, width * Math.abs(depth));
    this.addDepthChange(width * perDepth);
    this.gap.set(depth, probe.eastward, probe.northward, -1);
    surplus.add(width * earth, width * earthPerDepth, this.gap);
    return price;
  }

  protected override addSlope(sign: SlopeSign, atEdge: number): void {
    const { price, surplus, area, wall, stiffness } = this.follow(sign, atEdge, 0);
    this.price += price.value;
    this.perX += price.perX;
    this.perY += price.perY;
    this.perZ += price.perZ;
    this.stiffness += stiffness;
    this.surplus.add(surplus.value, 1, surplus);
    this.addArea(sign, area);
    this.amounts.wall += wall;
  }

  /** Where a wall may be chosen the price has no jump, only a corner: the wall grows from nothing. */
  protected override addDaylightRamp(sign: SlopeSign, atEdge: number): { excess: number; weight: number } {
    if (!this.mayChooseWalls) return super.addDaylightRamp(sign, atEdge);
    if (sign * atEdge > DAYLIGHT_REACH) return NO_RAMP;
    const slope = sign > 0 ? this.template.fillSlope : this.ground.layers[0].cutSlope;
    const isTooSteep = sign * (atEdge - this.depthOnSlope(this.step)) > this.step / slope;
    return isTooSteep ? { excess: -sign * atEdge, weight: this.rates.wall } : NO_RAMP;
  }

  protected override priceFromGround(sign: SlopeSign, atEdge: number): number {
    return this.follow(sign, 0, atEdge).price.value;
  }

  /** From a foot that is `atFoot` from the ground, and `lift` above where it really is. Stops at the cheapest wall. */
  private follow(sign: SlopeSign, atFoot: number, lift: number): SlopeSum {
    const { face, gap, gapChange, sum, cheapest, probe, step } = this;
    face.begin(sign > 0 ? this.ground.layers : this.fillLayers, atFoot, sign > 0 ? this.template : undefined);
    gap.set(atFoot, sign * probe.eastward, sign * probe.northward, -sign);
    sum.clear();
    cheapest.price.value = Infinity;
    for (let out = step, ground = atFoot; out < SLOPE_REACH + step / 2 && !face.isDone; out += step) {
      if (this.mayChooseWalls) this.considerStopping();
      const { eastward, northward } = probe;
      const next = sign * (this.depthOnSlope(out) - lift);
      gapChange.set(
        0,
        (sign * (probe.eastward - eastward)) / step,
        (sign * (probe.northward - northward)) / step,
      );
      for (let left = step; left > 0 && !face.isDone; left -= face.run)
        this.addPiece(sign, left, (next - ground) / step);
      ground = next;
    }
    if (face.isDone) {
      const perGap = 1 / Math.max(LEAST_OPENING, -face.opening);
      this.measureColumn(sign, 0);
      sum.price.add(0, this.column.price * perGap, gap);
      sum.surplus.add(0, this.column.surplus * perGap, gap);
    }
    this.considerStopping();
    return cheapest;
  }

  private addPiece(sign: SlopeSign, most: number, groundSlope: number): void {
    const { face, gap, sum, column } = this;
    const { gap: before, opening, isAtBoundary } = face;
    face.advance(most, groundSlope);
    const { run } = face;
    if (face.isAlongBoundary || isAtBoundary) {
      const gain = face.isAlongBoundary ? 0 : clamp(face.opening / opening, 0, MOST_GAIN);
      gap.set(0, gain * gap.perX, gain * gap.perY, gain * gap.perZ);
    }
    // The price bends where a cutting comes up into the topsoil.
    const { depth } = this.ground.topsoil;
    if (sign > 0 && (before - depth) * (face.gap - depth) < 0) {
      const share = (depth - before) / (face.gap - before);
      this.addColumns(sign, share * run, (before + depth) / 2);
      this.addColumns(sign, (1 - share) * run, (depth + face.gap) / 2);
    } else this.addColumns(sign, run, (before + face.gap) / 2);
    if (face.opening >= 0) return;
    // A cutting that is still in the topsoil is about to cost what its first layer does.
    const rate = column.rate || this.rates.cut + this.ground.layers[0].cut;
    sum.stiffness = Math.max(sum.stiffness, (rate * gap.perZ ** 2) / Math.max(LEAST_OPENING, -face.opening));
  }

  private addColumns(sign: SlopeSign, run: number, meanGap: number): void {
    const { face, gap, gapChange, sum, column } = this;
    const halfRun = face.isAlongBoundary ? 0 : run / 2;
    this.measureColumn(sign, meanGap);
    gap.add(0, halfRun, gapChange);
    sum.price.add(run * column.price, run * column.rate, gap);
    sum.surplus.add(run * column.surplus, run * column.yield, gap);
    gap.add(0, halfRun, gapChange);
    sum.area += run * meanGap;
  }

  private measureColumn(sign: SlopeSign, gap: number): void {
    const { column, rates } = this;
    const { layers, topsoil } = this.ground;
    const height = sign < 0 ? gap + topsoil.depth : 0;
    column.price = this.perWidth + rates.fill * height;
    column.surplus = -height;
    column.rate = sign < 0 ? rates.fill : 0;
    column.yield = sign < 0 ? -1 : 0;
    for (
      let index = 0, top = topsoil.depth;
      sign > 0 && top < gap;
      top = Math.max(top, layers[index++].bottom)
    ) {
      const thickness = Math.max(0, Math.min(gap, layers[index].bottom) - top);
      column.rate = rates.cut + layers[index].cut;
      column.yield = layers[index].yield;
      column.price += thickness * column.rate;
      column.surplus += thickness * column.yield;
    }
  }

  /** Keeps the slope so far, with a wall for the gap that is left, if that is the cheapest yet. */
  private considerStopping(): void {
    const { sum, cheapest, earthValue } = this;
    const height = this.face.gap;
    const { wallRise } = this.ground;
    const wall = height * (this.rates.wall + wallRise * height);
    const gain =
      cheapest.price.value -
      sum.price.value -
      wall -
      earthValue * (cheapest.surplus.value - sum.surplus.value);
    if (!(gain > 0)) return;
    cheapest.copy(sum);
    cheapest.wall = height;
    if (height === 0) return;
    cheapest.price.add(wall, this.rates.wall + 2 * wallRise * height, this.gap);
    cheapest.stiffness += this.gap.perZ ** 2 * (this.rates.wall / (height + 2) + 2 * wallRise);
  }
}
