import type { GroundRates, Place } from '../../../cost';
import { overlapAt, REGRADING, type Overlap, type StretchKind } from '../../../land';
import { allows, isStructure, type Demand } from '../../../road';
import { GroundProbe } from '../../../terrain/ground-probe';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import { aimedEndsOf } from '../end-headings';
import { Changing } from './changing';
import type { EarthPrice } from './earth-price';
import { halvesAlong, type Halves } from './halves';
import { earthPriceOf } from './layered-price';
import { demandsOn } from './leg-rules';
import { PeoplePrice } from './people-price';
import { MiddleOrdinate } from './sight';
import type { StageParameters } from './stage';
import { FEATURE_REACH, nearbyAt, NOTHING_NEARBY, type Nearby } from './surroundings';

/** A sample whose place in plan, and what is built there, are settled. */
export interface Settled {
  kind: StretchKind;
  lowestDeck: number;
  /** Metres by which the ground between it and its neighbours may be higher, and lower, than a straight line. */
  crest?: number;
  dip?: number;
}

/** Metres of depth within which the model holds a limit. */
const DEPTH_REACH = 6;

/**
 * Prices samples one at a time, above the base price. A sample that is not settled is the cheapest kind it can be.
 * As it nears a depth or a shore that a road may not pass, its price ramps up to the structure's.
 */
export class SamplePrice {
  /** For each sample that has been priced, the share of it that is in a tunnel. */
  readonly underground: Float64Array;
  /** Likewise, the share that is on the ground. */
  readonly onGround: Float64Array;
  /** And about the metres of land that it takes across. */
  readonly widths: Float64Array;
  /** And the compacted m² that it gives, less its fill. Empty where earth moves for nothing. */
  readonly surpluses: Changing[];
  /** About the m³ of them all that are unfit for fill. */
  wasted = 0;
  private readonly earth: EarthPrice;
  private readonly probe: GroundProbe;
  private readonly people: PeoplePrice;
  /** Absent where the standard asks for no sight. */
  private readonly sight?: MiddleOrdinate;
  /** The current sample, with its share of the line in metres. */
  private sample = 0;
  private share = 0;
  private readonly place: Place = { x: 0, y: 0, depth: 0, s: 0 };
  private deckShortfall = 0;
  /** Whether the current sample's berm follows from `sight`, and is not settled. */
  private mayNeedBerm = false;
  /** With an existing road, and the share of the width that is new. */
  private overlap?: Overlap;
  private newShare = 1;
  /** Of the sample before. */
  private lastKind: StretchKind = 'road';

  constructor(
    private readonly stage: StageParameters,
    private readonly geometry: LineGeometry,
    private readonly sum: Accumulator,
    private readonly halves: readonly Halves[] = halvesAlong(stage, geometry),
    private readonly demands: readonly Demand[] | undefined = demandsOn(stage, geometry),
    /** As `depthChangesAlong` gives them. A step leaves them as they are. */
    private readonly depthChanges?: Float64Array,
  ) {
    const { standard } = stage.input;
    this.underground = new Float64Array(geometry.line.count);
    this.onGround = new Float64Array(geometry.line.count);
    this.widths = new Float64Array(geometry.line.count);
    this.surpluses = stage.costs.haul ? Array.from(geometry.s, () => new Changing()) : [];
    if (standard.sightDistance) this.sight = new MiddleOrdinate(standard, geometry, standard.sightDistance);
    this.earth = earthPriceOf(stage);
    this.people = new PeoplePrice(stage, geometry, sum);
    this.probe = new GroundProbe(stage.input.land.field);
  }

  /** Adds the penalties and the derivatives, and returns the price of a metre. */
  ofSettled(sample: number, { kind, lowestDeck, crest = 0, dip = 0 }: Settled): number {
    this.select(sample);
    this.deckShortfall = lowestDeck + this.stage.limits.spare - this.geometry.line.z[sample];
    if (kind !== 'road') return this.withUpgrade(this.addStructure(kind, 1));
    this.addDepthLimit(1, this.stage.limits.spare + crest);
    this.addDepthLimit(-1, this.stage.limits.spare + dip);
    this.measureEarth();
    return this.withUpgrade(this.addRoad(1));
  }

  /** Adds the penalties and the derivatives, and returns the price of a metre. */
  ofFree(sample: number, isNearFeature: boolean): number {
    const { stage, geometry, sum, probe } = this;
    const { input, costs, limits, penalties } = stage;
    const { standard, land } = input;
    this.select(sample);
    const { place, share } = this;
    const { depth } = place;
    const { left, right } = this.halves[sample];
    this.sight?.measure(sample, this.halves[sample], depth);
    this.mayNeedBerm = this.sight?.isNear ?? false;
    const nearby = isNearFeature ? this.nearby() : NOTHING_NEARBY;
    const aboveWater = (land.waterLevel ?? -Infinity) - geometry.line.z[sample];
    this.deckShortfall =
      Math.max(Math.max(depth, aboveWater) + nearby.headroom, aboveWater + (land.waterHeadroom ?? 0)) +
      limits.spare;
    // A curve may begin or end anywhere along the sample's stretch.
    const bow = (Math.abs(geometry.curvatureAt(sample)) * stage.spacing ** 2) / 16;
    const clearance =
      Math.max(left.paved, right.paved) + 2 * limits.spare + (nearby.avoided.length > 0 ? bow : 0);
    if (nearby.unknown && !this.isHeldByHeading()) {
      const { distance, awayX, awayY } = nearby.unknown;
      sum
        .limit(clearance - distance, penalties.aside * share, FEATURE_REACH)
        ?.sample(sample, -awayX, -awayY, 0);
    }

    // These two include their penalties. Whatever is in the open also pays for zones, buildings and people.
    const inTheOpen = this.zonePrice(nearby, clearance) + this.people.measure(sample, depth);
    const asTunnel = this.rateOf('tunnel') * this.widthShare('tunnel') + this.tunnelPenalties() - inTheOpen;
    const asBridge =
      this.rateOf('bridge') * this.widthShare('bridge') + penalties.depth * Math.max(0, this.deckShortfall);
    const demand = this.demands?.at(sample)?.structure;
    const isTunnel = demand ? demand === 'tunnel' : asTunnel < asBridge;
    const [structure, asStructure] = isTunnel
      ? (['tunnel', asTunnel] as const)
      : (['bridge', asBridge] as const);
    // Where no structure may take its place, a road is held to its depth.
    const isHeld = !isStructure(demand) && !allows(demand, depth > 0 ? 'tunnel' : 'bridge');
    if (isHeld) this.addDepthLimit(depth > 0 ? 1 : -1, limits.spare + limits.unseen);

    const limit = (depth > 0 ? standard.maxCut : standard.maxFill) - limits.spare - limits.unseen;
    // Where the depth changes along a sample's stretch, the share of it that is past the limit is the structure.
    const beyond = Math.min(limit, this.depthChanges?.[sample] ?? 0) / 2;
    const depthRamp = Math.max(0.05, Math.min(limits.ramp, 0.3 * limit), beyond) + beyond;
    const intoDepth = isHeld ? -Infinity : (Math.abs(depth) - Math.max(0.05, limit) - beyond) / depthRamp + 1;
    const shoreRamp = Math.max(5, 0.7 * stage.spacing);
    const intoShore = nearby.crossed ? (clearance - nearby.crossed.distance) / shoreRamp + 1 : -Infinity;
    let forced = isStructure(demand) ? 1 : Math.max(0, Math.min(1, Math.max(intoDepth, intoShore)));
    if (forced < 1) this.measureEarth();
    if (forced < 1 && !isHeld && asStructure <= this.newShare * this.earth.price) forced = 1;
    this.addEnds(forced === 1 ? structure : 'road');

    let price = forced > 0 ? this.addStructure(structure, forced) : 0;
    if (forced < 1) {
      price += this.addRoad(1 - forced);
      const jump = (asStructure - this.newShare * this.earth.price) * share;
      if (intoDepth * depthRamp > -DEPTH_REACH) {
        const perDepth = Math.sign(depth) / depthRamp;
        sum.model
          ?.hinge(intoDepth, jump)
          .sample(sample, perDepth * probe.eastward, perDepth * probe.northward, -perDepth);
      }
      if (nearby.crossed) {
        sum.model
          ?.hinge(intoShore, jump)
          .sample(sample, -nearby.crossed.awayX / shoreRamp, -nearby.crossed.awayY / shoreRamp, 0);
      }
    }
    price = this.withUpgrade(price);
    const exposed = structure === 'tunnel' ? 1 - forced : 1;
    price += costs.paving * (left.paved + right.paved - standard.width);
    price += this.people.everywhere + (exposed > 0 ? this.people.add(exposed) : 0);
    return exposed > 0 && nearby !== NOTHING_NEARBY
      ? price + this.addZones(nearby, clearance, exposed)
      : price;
  }

  /** A leg with no structures has to go round water. */
  private nearby(): Readonly<Nearby> {
    const { stage, geometry, sample } = this;
    const nearby = nearbyAt(
      stage,
      geometry.line.at(sample),
      geometry.headingAt(sample),
      geometry.curvatureAt(sample),
    );
    if (!nearby.crossed || this.demands?.at(sample)?.structure !== 'none') return nearby;
    return { ...nearby, crossed: undefined, avoided: [...nearby.avoided, nearby.crossed] };
  }

  /** Of a cutting with `sign` 1, and of an embankment with −1. */
  private addDepthLimit(sign: 1 | -1, margin: number): void {
    const { input, penalties } = this.stage;
    const limit = Math.max(0, (sign > 0 ? input.standard.maxCut : input.standard.maxFill) - margin);
    this.sum
      .limit(sign * this.place.depth - limit, penalties.depth * this.share, DEPTH_REACH)
      ?.sample(this.sample, sign * this.probe.eastward, sign * this.probe.northward, -sign);
  }

  /** Given the price of what is new. The model loses the saving as the sample leaves the old road's line or level. */
  private withUpgrade(price: number): number {
    const { overlap, sample } = this;
    if (!overlap) return price;
    const { costs, input } = this.stage;
    const { reused, offset, play, rise, leftX, leftY } = overlap;
    const asNew = price / Math.max(0.05, this.newShare) / input.standard.width + costs.paving;
    const saving = (asNew - costs.upgrade) * this.share;
    const { free, most } = REGRADING;
    this.sum.model?.range(offset, -play, play, saving).sample(sample, leftX, leftY, 0);
    this.sum.model?.range(rise, -free, free, (saving * reused) / (most - free)).sample(sample, 0, 0, 1);
    return price + reused * (costs.upgrade - costs.paving);
  }

  /** A structure pays for both its ends where it begins. */
  private addEnds(kind: StretchKind): void {
    if (kind !== this.lastKind) this.sum.price += this.stage.costs.ends[kind];
    this.lastKind = kind;
  }

  private rateOf(kind: 'tunnel' | 'bridge'): number {
    const { costs } = this.stage;
    const rate = costs[kind].at(this.place);
    return kind === 'tunnel' && costs.hasGround
      ? rate + this.groundRates().ofTunnel(this.place.depth, 0)
      : rate;
  }

  private groundRates(): GroundRates {
    return this.stage.costs.groundOf(this.halves[this.sample].left.strata);
  }

  private select(sample: number): void {
    const { x, y, z } = this.geometry.line;
    this.sample = sample;
    this.sum.at(sample);
    this.mayNeedBerm = false;
    this.share = this.geometry.shareOf(sample);
    const { place } = this;
    place.x = x[sample];
    place.y = y[sample];
    place.s = this.geometry.s[sample];
    place.depth = this.probe.read(x[sample], y[sample], z[sample]) - z[sample];
    const { land, standard } = this.stage.input;
    if (!land.existing) return;
    const heading = this.geometry.headingAt(sample);
    this.overlap = overlapAt(land.existing, this.geometry.line.at(sample), heading, standard.width);
    this.newShare = 1 - (this.overlap?.reused ?? 0) / standard.width;
  }

  /** An end beside unknown ground cannot move away. It is its heading that keeps the formation clear. */
  private isHeldByHeading(): boolean {
    const [start, goal] = aimedEndsOf(this.stage.input);
    const end = this.sample === 0 ? start : this.sample === this.geometry.line.count - 1 ? goal : undefined;
    return end?.leeway !== undefined;
  }

  private measureEarth(): void {
    const { sample, geometry, sight } = this;
    const side = this.mayNeedBerm ? sight?.side : undefined;
    const berm = Math.max(0, sight?.inCutting ?? 0);
    this.earth.measure(
      this.place,
      geometry.line.z[sample],
      geometry.headingAt(sample),
      this.halves[sample],
      side,
      berm,
    );
  }

  /** A structure costs in proportion to its width. Only a tunnel has berms. */
  private widthShare(kind: 'tunnel' | 'bridge'): number {
    const { left, right } = this.halves[this.sample];
    const berm = this.mayNeedBerm ? Math.max(0, this.sight?.inTunnel ?? 0) : 0;
    const width = kind === 'tunnel' ? left.edge + right.edge + berm : left.paved + right.paved;
    return (width - (this.overlap?.reused ?? 0)) / this.stage.input.standard.width;
  }

  private addRoad(onGround: number): number {
    const { earth, sample, probe } = this;
    const part = onGround * this.newShare;
    const { model } = this.sum;
    const metres = part * this.share;
    model?.linear().sample(sample, metres * earth.perX, metres * earth.perY, metres * earth.perZ);
    model?.square(metres * earth.stiffness).sample(sample, probe.eastward, probe.northward, -1);
    const { excess, weight, perX, perY, perZ } = earth.daylightLimit;
    if (weight > 0) model?.hinge(excess, metres * weight).sample(sample, perX, perY, perZ);
    if (this.mayNeedBerm) this.sight?.addHinge(this.sum, 'inCutting', metres * earth.perBerm);
    this.onGround[sample] = onGround;
    const { left, right } = this.halves[sample];
    const { cutSlope, fillSlope } = this.stage.input.standard;
    const slopes = 2 * Math.max(cutSlope * this.place.depth, -fillSlope * this.place.depth);
    this.widths[sample] = part * (left.edge + right.edge + slopes);
    this.surpluses.at(sample)?.add(part * earth.surplus.value, part, earth.surplus);
    if (this.surpluses.length > 0)
      this.wasted += metres * earth.cutArea * this.groundRates().layerAt(this.place.depth / 2).waste;
    return part * earth.price;
  }

  private addStructure(kind: 'tunnel' | 'bridge', part: number): number {
    const { sample, sum, place, geometry } = this;
    const { input, costs, limits, penalties } = this.stage;
    const { eastward, northward } = this.probe;
    const metres = part * this.share;
    const widthShare = this.widthShare(kind);
    const price = part * this.rateOf(kind) * widthShare;
    if (sum.model) {
      const gradient = { perX: 0, perY: 0, perDepth: 0 };
      costs[kind].addGradient(gradient, place, metres * widthShare);
      const { perX, perY, perDepth } = gradient;
      sum.model.linear().sample(sample, perX + perDepth * eastward, perY + perDepth * northward, -perDepth);
    }
    if (kind === 'bridge') {
      sum
        .limit(this.deckShortfall, penalties.depth * metres, DEPTH_REACH)
        ?.sample(sample, eastward, northward, -1);
      return price;
    }
    this.underground[sample] = part;
    if (costs.haul) {
      const ground = this.groundRates();
      const [area, layer] = [part * widthShare * ground.tunnelArea, ground.layerAt(place.depth)];
      this.surpluses[sample].value += area * layer.yield;
      this.wasted += area * layer.waste * this.share;
    }
    if (this.mayNeedBerm)
      this.sight?.addHinge(
        sum,
        'inTunnel',
        (price * this.share) / Math.max(1e-3, widthShare) / input.standard.width,
      );
    const coverShortfall = input.standard.minCover + limits.spare - place.depth;
    sum
      .limit(coverShortfall, penalties.depth * metres, DEPTH_REACH)
      ?.sample(sample, -eastward, -northward, 1);
    const last = Math.min(sample, geometry.slope.length - 1);
    for (let segment = Math.max(0, sample - 1); segment <= last; segment++) {
      const weight = (penalties.height * metres) / 2;
      sum
        .range(geometry.slope[segment], -limits.tunnelSlope, limits.tunnelSlope, weight)
        ?.segment(segment, 0, 0, 1);
    }
    return price;
  }

  private tunnelPenalties(): number {
    const { input, limits, penalties } = this.stage;
    const { slope } = this.geometry;
    const tooSteep = (segment: number): number =>
      Math.max(0, Math.abs(slope[segment] ?? 0) - limits.tunnelSlope);
    const coverShortfall = Math.max(0, input.standard.minCover + limits.spare - this.place.depth);
    return (
      penalties.depth * coverShortfall +
      (penalties.height *
        (tooSteep(Math.max(0, this.sample - 1)) + tooSteep(Math.min(slope.length - 1, this.sample)))) /
        2
    );
  }

  private zonePrice({ avoided, tolls }: Nearby, clearance: number): number {
    let price = 0;
    for (const { distance } of avoided)
      price += this.stage.penalties.aside * Math.max(0, clearance - distance);
    for (const toll of tolls) price += toll.price * this.shareInside(toll.gap.distance);
    return price;
  }

  private addZones({ avoided, tolls }: Nearby, clearance: number, part: number): number {
    const { sample, sum } = this;
    const { penalties, spacing } = this.stage;
    const metres = part * this.share;
    for (const { distance, awayX, awayY } of avoided) {
      sum
        .limit(clearance - distance, penalties.aside * metres, FEATURE_REACH)
        ?.sample(sample, -awayX, -awayY, 0);
    }
    let price = 0;
    for (const { price: toll, gap } of tolls) {
      const inside = this.shareInside(gap.distance);
      price += part * toll * inside;
      if (inside < 1)
        sum.model
          ?.hinge(0.5 - gap.distance / spacing, metres * toll)
          .sample(sample, -gap.awayX / spacing, -gap.awayY / spacing, 0);
    }
    return price;
  }

  /** Of a sample's stretch, were it to cross the zone's edge squarely. */
  private shareInside(distance: number): number {
    return Math.max(0, Math.min(1, 0.5 - distance / this.stage.spacing));
  }
}

/**
 * For each sample, the metres by which the depth changes along its stretch, where that is the way into a structure.
 * Elsewhere it is 0, so that a cutting which is only near its limit is held below that.
 */
export function depthChangesAlong({ input }: StageParameters, { line }: LineGeometry): Float64Array {
  const { maxCut, maxFill } = input.standard;
  const probe = new GroundProbe(input.land.field);
  const depths = line.z.map((z, sample) => probe.read(line.x[sample], line.y[sample], z) - z);
  return depths.map((depth, sample) => {
    const [before, after] = [depths[sample - 1] ?? depth, depths[sample + 1] ?? depth];
    const isPast = Math.max(before, after) > maxCut || Math.min(before, after) < -maxFill;
    return isPast ? Math.abs(after - before) / 2 : 0;
  });
}
