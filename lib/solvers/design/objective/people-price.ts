import { cos, sin } from '../../../geometry/trig';
import { buildingIndexOf, type BuildingIndex, type Preference } from '../../../land';
import type { Ledger } from '../descent/ledger';
import type { Measures } from '../descent/line';
import { demolitionPrice, designPreference, SLOPE_REACH } from '../../../road';
import type { Setting } from './setting';

/** Metres to keep in hand beside a building: for the ground's cross-fall, and for fitting curves to the line. */
const SPARE = 2;
/** Metres that a line must move to clear a building, at which it feels half the price. */
const HALF_FELT = 5;
/** Metres past its clearance within which a model is told of a building. */
const BUILDING_REACH = 12;
/** In metres of road. A dearer building would outweigh the fines that keep the standard. */
const DEAREST_FELT = 500;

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
 * What people and buildings add to a sample that is in the open. A building's price is a step, which no descent
 * could feel, so here it grows with how far the line would have to move to clear it.
 */
export class PeoplePrice {
  /** For every metre, in a tunnel too. */
  readonly everywhere: number;
  private readonly preference?: Preference;
  private readonly index?: BuildingIndex;
  private readonly demolition: number;
  // Of the sample in hand.
  private sample = 0;
  private nearPeople = 0;
  private encroachments: Encroachment[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly measures: Measures,
    private readonly ledger: Ledger,
  ) {
    const { input, metre } = setting;
    this.preference = designPreference(input);
    this.everywhere = this.preference?.remote ?? 0;
    this.demolition = Math.min(demolitionPrice(input.prices), DEAREST_FELT * metre);
    if (input.land.buildings && this.demolition > 0) this.index = buildingIndexOf(input.land.buildings);
  }

  /** Takes a sample in hand, and returns what a metre costs more in the open than in a tunnel. */
  measure(sample: number, depth: number): number {
    const { preference, index, measures } = this;
    this.sample = sample;
    if (preference)
      this.nearPeople = preference.at(measures.line.x[sample], measures.line.y[sample]) - this.everywhere;
    if (!index) return this.nearPeople;
    this.encroachments = this.encroachmentsOn(index, depth);
    return (
      this.nearPeople +
      this.encroachments.reduce((sum, each) => sum + felt(each), 0) / measures.shareOf(sample)
    );
  }

  /** Enters the sample in hand, of which `part` is in the open. Returns what is left to enter, for a metre. */
  enter(part: number): number {
    const { preference, sample, measures, ledger } = this;
    const metres = part * measures.shareOf(sample);
    if (preference)
      ledger.model?.linear().sample(sample, metres * preference.eastward, metres * preference.northward, 0);
    for (const encroachment of this.encroachments) {
      const { depth, wayOut, price } = encroachment;
      const heading = measures.headingAt(sample);
      const steepness = HALF_FELT / (HALF_FELT + Math.max(0, depth)) ** 2;
      ledger.price += part * felt(encroachment);
      ledger.model
        ?.hinge(depth, part * price * steepness)
        .sample(sample, wayOut * sin(heading), -wayOut * cos(heading), 0);
    }
    return part * this.nearPeople;
  }

  private encroachmentsOn(index: BuildingIndex, depth: number): Encroachment[] {
    const { input, spacing, limits } = this.setting;
    const { width, cutSlope, fillSlope, maxFill } = input.standard;
    const sideSlope = depth > 0 ? depth * cutSlope : depth < -maxFill ? 0 : -depth * fillSlope;
    const clearance = width / 2 + Math.min(SLOPE_REACH, sideSlope) + SPARE + limits.spare;
    const point = this.measures.line.at(this.sample);
    const near = index.near(point, point, clearance + BUILDING_REACH + spacing);
    if (near.length === 0) return [];
    const heading = this.measures.headingAt(this.sample);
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

function felt({ depth, price }: Encroachment): number {
  return depth > 0 ? (price * depth) / (depth + HALF_FELT) : 0;
}
