import { GroundProbe } from '../../../terrain/ground-probe';
import type { StretchKind } from '../../../land';
import type { Ledger } from '../descent/ledger';
import type { Measures } from '../descent/line';
import { bridgePrice } from '../../../road';
import { aimedEndsOf } from '../ways-out';
import { EarthPrice } from './earth-price';
import { PeoplePrice } from './people-price';
import type { Setting } from './setting';
import { FEATURE_REACH, OPEN_COUNTRY, spotAt, type Spot } from './spot';

/** A sample whose place in plan, and what is built there, are settled. */
export interface Settled {
  kind: StretchKind;
  lowestDeck: number;
}

/** Metres of depth within which a model is told of a limit. */
const DEPTH_REACH = 6;

/**
 * Prices samples one at a time, above the base price. A sample that is not settled is the cheapest kind it can be.
 * As it nears a depth or a shore that a road may not pass, its price ramps up to the structure's.
 */
export class SamplePrice {
  private readonly earth: EarthPrice;
  private readonly probe: GroundProbe;
  private readonly people: PeoplePrice;
  /** The sample in hand: its share of the line in metres, and how far it lies under the ground. */
  private sample = 0;
  private share = 0;
  private depth = 0;
  private deckShortfall = 0;

  constructor(
    private readonly setting: Setting,
    private readonly measures: Measures,
    private readonly ledger: Ledger,
  ) {
    this.earth = new EarthPrice(setting);
    this.people = new PeoplePrice(setting, measures, ledger);
    this.probe = new GroundProbe(setting.input.land.field);
  }

  /** Enters all but the price itself, which it returns for a metre. */
  ofSettled(sample: number, { kind, lowestDeck }: Settled): number {
    const { input, limits, fines } = this.setting;
    this.take(sample);
    this.deckShortfall = lowestDeck + limits.spare - this.measures.line.z[sample];
    if (kind !== 'road') return this.enterStructure(kind, 1);
    const weight = fines.depth * this.share;
    const { maxCut, maxFill } = input.standard;
    this.ledger
      .limit(this.depth - Math.max(0, maxCut - limits.spare), weight, DEPTH_REACH)
      ?.sample(sample, 0, 0, -1);
    this.ledger
      .limit(-this.depth - Math.max(0, maxFill - limits.spare), weight, DEPTH_REACH)
      ?.sample(sample, 0, 0, 1);
    this.measureEarth();
    return this.enterRoad(1);
  }

  /** Enters all but the price itself, which it returns for a metre. */
  ofFree(sample: number, isNearFeature: boolean): number {
    const { setting, measures, ledger, probe } = this;
    const { input, limits, fines } = setting;
    const { standard, prices, land } = input;
    this.take(sample);
    const { depth, share } = this;
    const spot = isNearFeature
      ? spotAt(setting, measures.line.at(sample), measures.headingAt(sample))
      : OPEN_COUNTRY;
    const aboveWater = (land.waterLevel ?? -Infinity) - measures.line.z[sample];
    this.deckShortfall = Math.max(depth, aboveWater) + spot.headroom + limits.spare;
    const clearance = standard.width / 2 + 2 * limits.spare;
    if (spot.unknown && !this.isHeldByHeading()) {
      const { distance, awayX, awayY } = spot.unknown;
      ledger
        .limit(clearance - distance, fines.aside * share, FEATURE_REACH)
        ?.sample(sample, -awayX, -awayY, 0);
    }

    // These two include their fines. Whatever is in the open also pays for zones, buildings and people.
    const inTheOpen = this.zonePrice(spot, clearance) + this.people.measure(sample, depth);
    const asTunnel = prices.tunnel + this.tunnelFines() - inTheOpen;
    const asBridge = bridgePrice(standard, prices, -depth) + fines.depth * Math.max(0, this.deckShortfall);
    const structure = asTunnel < asBridge ? 'tunnel' : 'bridge';
    const asStructure = Math.min(asTunnel, asBridge);

    const limit = (depth > 0 ? standard.maxCut : standard.maxFill) - limits.spare - limits.unseen;
    const depthRamp = Math.max(0.05, Math.min(limits.ramp, 0.3 * limit));
    const intoDepth = (Math.abs(depth) - Math.max(0.05, limit)) / depthRamp + 1;
    const shoreRamp = Math.max(5, 0.7 * setting.spacing);
    const intoShore = spot.crossed ? (clearance - spot.crossed.distance) / shoreRamp + 1 : -Infinity;
    let forced = Math.max(0, Math.min(1, Math.max(intoDepth, intoShore)));
    if (forced < 1) this.measureEarth();
    if (forced < 1 && asStructure <= this.earth.price) forced = 1;

    let price = forced > 0 ? this.enterStructure(structure, forced) : 0;
    if (forced < 1) {
      price += this.enterRoad(1 - forced);
      const jump = (asStructure - this.earth.price) * share;
      if (intoDepth * depthRamp > -DEPTH_REACH) {
        const perDepth = Math.sign(depth) / depthRamp;
        ledger.model
          ?.hinge(intoDepth, jump)
          .sample(sample, perDepth * probe.eastward, perDepth * probe.northward, -perDepth);
      }
      if (spot.crossed) {
        ledger.model
          ?.hinge(intoShore, jump)
          .sample(sample, -spot.crossed.awayX / shoreRamp, -spot.crossed.awayY / shoreRamp, 0);
      }
    }
    const exposed = structure === 'tunnel' ? 1 - forced : 1;
    price += this.people.everywhere + (exposed > 0 ? this.people.enter(exposed) : 0);
    return exposed > 0 && spot !== OPEN_COUNTRY ? price + this.enterZones(spot, clearance, exposed) : price;
  }

  private take(sample: number): void {
    const { x, y, z } = this.measures.line;
    this.sample = sample;
    this.share = this.measures.shareOf(sample);
    this.depth = this.probe.read(x[sample], y[sample], z[sample]) - z[sample];
  }

  /** An end beside unknown ground cannot move away. It is its heading that keeps the formation clear. */
  private isHeldByHeading(): boolean {
    const [start, goal] = aimedEndsOf(this.setting.input);
    const end = this.sample === 0 ? start : this.sample === this.measures.line.count - 1 ? goal : undefined;
    return end?.leeway !== undefined;
  }

  private measureEarth(): void {
    const { sample, measures } = this;
    this.earth.measure(
      measures.line.x[sample],
      measures.line.y[sample],
      measures.line.z[sample],
      measures.headingAt(sample),
    );
  }

  private enterRoad(part: number): number {
    const { earth, sample, probe } = this;
    const { model } = this.ledger;
    const metres = part * this.share;
    model?.linear().sample(sample, metres * earth.perX, metres * earth.perY, metres * earth.perZ);
    model?.square(metres * earth.stiffness).sample(sample, probe.eastward, probe.northward, -1);
    const { excess, weight, perX, perY, perZ } = earth.brink;
    if (weight > 0) model?.hinge(excess, metres * weight).sample(sample, perX, perY, perZ);
    return part * earth.price;
  }

  private enterStructure(kind: 'tunnel' | 'bridge', part: number): number {
    const { sample, ledger, depth, measures } = this;
    const { input, limits, fines } = this.setting;
    const { standard, prices } = input;
    const { eastward, northward } = this.probe;
    const metres = part * this.share;
    if (kind === 'bridge') {
      const perHeight = depth < 0 ? (metres * bridgePrice(standard, prices, 0)) / 50 : 0;
      ledger.model?.linear().sample(sample, -perHeight * eastward, -perHeight * northward, perHeight);
      ledger
        .limit(this.deckShortfall, fines.depth * metres, DEPTH_REACH)
        ?.sample(sample, eastward, northward, -1);
      return part * bridgePrice(standard, prices, -depth);
    }
    const coverShortfall = standard.minCover + limits.spare - depth;
    ledger.limit(coverShortfall, fines.depth * metres, DEPTH_REACH)?.sample(sample, -eastward, -northward, 1);
    for (
      let segment = Math.max(0, sample - 1);
      segment <= Math.min(sample, measures.slope.length - 1);
      segment++
    ) {
      const weight = (fines.height * metres) / 2;
      ledger
        .range(measures.slope[segment], -limits.tunnelSlope, limits.tunnelSlope, weight)
        ?.segment(segment, 0, 0, 1);
    }
    return part * prices.tunnel;
  }

  private tunnelFines(): number {
    const { input, limits, fines } = this.setting;
    const { slope } = this.measures;
    const tooSteep = (segment: number): number =>
      Math.max(0, Math.abs(slope[segment] ?? 0) - limits.tunnelSlope);
    const coverShortfall = Math.max(0, input.standard.minCover + limits.spare - this.depth);
    return (
      fines.depth * coverShortfall +
      (fines.height *
        (tooSteep(Math.max(0, this.sample - 1)) + tooSteep(Math.min(slope.length - 1, this.sample)))) /
        2
    );
  }

  private zonePrice({ avoided, tolls }: Spot, clearance: number): number {
    let price = 0;
    for (const { distance } of avoided) price += this.setting.fines.aside * Math.max(0, clearance - distance);
    for (const toll of tolls) price += toll.price * this.shareInside(toll.gap.distance);
    return price;
  }

  private enterZones({ avoided, tolls }: Spot, clearance: number, part: number): number {
    const { sample, ledger } = this;
    const { fines, spacing } = this.setting;
    const metres = part * this.share;
    for (const { distance, awayX, awayY } of avoided) {
      ledger
        .limit(clearance - distance, fines.aside * metres, FEATURE_REACH)
        ?.sample(sample, -awayX, -awayY, 0);
    }
    let price = 0;
    for (const { price: toll, gap } of tolls) {
      const inside = this.shareInside(gap.distance);
      price += part * toll * inside;
      if (inside < 1)
        ledger.model
          ?.hinge(0.5 - gap.distance / spacing, metres * toll)
          .sample(sample, -gap.awayX / spacing, -gap.awayY / spacing, 0);
    }
    return price;
  }

  /** Of a sample's stretch, were it to cross the zone's edge squarely. */
  private shareInside(distance: number): number {
    return Math.max(0, Math.min(1, 0.5 - distance / this.setting.spacing));
  }
}
