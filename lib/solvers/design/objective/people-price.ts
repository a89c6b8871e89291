import { cos, sin } from '../../../geometry/trig';
import { buildingIndexOf, type BuildingIndex, type Preference } from '../../../land';
import { SLOPE_REACH, slopeRun } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** Metres of margin beside a building: for the ground's cross-fall, and for fitting curves to the line. */
const SPARE = 2;
/** Metres that a line must move to clear a building, at which the smoothed price is half the real one. */
const HALF_PRICE_DEPTH = 5;
/** Metres past its clearance within which the model holds a building. */
const BUILDING_REACH = 12;
/** The cap on a building's price in the descent, in metres of road. More would outweigh the penalties of the standard. */
const PRICE_CAP = 500;

/** A building beside a sample. */
interface Encroachment {
  /** Metres that the line must move to clear it, negative where it is clear. */
  depth: number;
  /** 1 where the nearer way out is to the left, and −1 to the right. */
  wayOut: number;
  /** The sample's part of the building's price. */
  price: number;
}

/**
 * What people and buildings add to a sample that is in the open. A building's price is a step, which has no
 * gradient, so here it grows with how far the line would have to move to clear it.
 */
export class PeoplePrice {
  /** For every metre, in a tunnel too. */
  readonly everywhere: number;
  private readonly preference?: Preference;
  private readonly index?: BuildingIndex;
  private readonly demolition: number;
  // Of the current sample.
  private sample = 0;
  private nearPeople = 0;
  private encroachments: Encroachment[] = [];

  constructor(
    private readonly stage: StageParameters,
    private readonly geometry: LineGeometry,
    private readonly sum: Accumulator,
  ) {
    const { input, costs, meanPrice } = stage;
    this.preference = costs.preference();
    this.everywhere = this.preference?.remote ?? 0;
    this.demolition = Math.min(costs.buildings, PRICE_CAP * meanPrice);
    if (input.land.buildings && this.demolition > 0) this.index = buildingIndexOf(input.land.buildings);
  }

  /** Selects a sample, and returns what a metre costs more in the open than in a tunnel. */
  measure(sample: number, depth: number): number {
    const { preference, index, geometry } = this;
    this.sample = sample;
    if (preference)
      this.nearPeople = preference.at(geometry.line.x[sample], geometry.line.y[sample]) - this.everywhere;
    if (!index) return this.nearPeople;
    this.encroachments = this.encroachmentsOn(index, depth);
    return (
      this.nearPeople +
      this.encroachments.reduce((sum, each) => sum + smoothedPrice(each), 0) / geometry.shareOf(sample)
    );
  }

  /** Adds the current sample's buildings and derivatives, for the `part` in the open. Returns the preference for a metre. */
  add(part: number): number {
    const { preference, sample, geometry, sum } = this;
    const metres = part * geometry.shareOf(sample);
    if (preference)
      sum.model?.linear().sample(sample, metres * preference.eastward, metres * preference.northward, 0);
    for (const encroachment of this.encroachments) {
      const { depth, wayOut, price } = encroachment;
      const heading = geometry.headingAt(sample);
      const steepness = HALF_PRICE_DEPTH / (HALF_PRICE_DEPTH + Math.max(0, depth)) ** 2;
      sum.price += part * smoothedPrice(encroachment);
      sum.model
        ?.hinge(depth, part * price * steepness)
        .sample(sample, wayOut * sin(heading), -wayOut * cos(heading), 0);
    }
    return part * this.nearPeople;
  }

  private encroachmentsOn(index: BuildingIndex, depth: number): Encroachment[] {
    const { input, spacing, limits } = this.stage;
    const { width, maxFill } = input.standard;
    const sideSlope = depth < -maxFill ? 0 : slopeRun(input.standard, depth);
    const clearance = width / 2 + Math.min(SLOPE_REACH, sideSlope) + SPARE + limits.spare;
    const point = this.geometry.line.at(this.sample);
    const near = index.near(point, point, clearance + BUILDING_REACH + spacing);
    if (near.length === 0) return [];
    const heading = this.geometry.headingAt(this.sample);
    const [east, north] = [cos(heading), sin(heading)];
    const found: Encroachment[] = [];
    for (const building of near) {
      const { centre, corners } = index.buildings[building];
      // The two samples on either side of a building share it.
      const share = 1 - Math.abs((centre.x - point.x) * east + (centre.y - point.y) * north) / spacing;
      if (share <= 0) continue;
      let [rightmost, leftmost] = [Infinity, -Infinity];
      for (const { x, y } of corners) {
        const toLeft = (y - point.y) * east - (x - point.x) * north;
        rightmost = Math.min(rightmost, toLeft);
        leftmost = Math.max(leftmost, toLeft);
      }
      const inside = clearance + Math.min(leftmost, -rightmost);
      if (inside > -BUILDING_REACH)
        found.push({ depth: inside, wayOut: leftmost < -rightmost ? 1 : -1, price: share * this.demolition });
    }
    return found;
  }
}

function smoothedPrice({ depth, price }: Encroachment): number {
  return depth > 0 ? (price * depth) / (depth + HALF_PRICE_DEPTH) : 0;
}
