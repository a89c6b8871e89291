import { costModelOf, type CostModel } from '../../../lib/cost';
import type { StretchKind } from '../../../lib/land';
import {
  conditionsAlong,
  gradeLimit,
  measureSection,
  stretchOf,
  type DesignInput,
  type Station,
} from '../../../lib/road';
import type { Conditions } from '../../../lib/road/conditions';
import { priceOfSection } from '../../../lib/road/section/section-price';

/** What each station's stretch of a fixed plan costs at any level, beyond what every profile pays. */
export class StationPrices {
  readonly costs: CostModel;
  /** Rise over run. */
  readonly steepest: Float64Array;
  private readonly lengths: Float64Array;
  private readonly grounds: Float64Array;
  private readonly conditions: Conditions[];
  /** For each station, the road's price at every `step` of depth. NaN until it is asked for. */
  private readonly table: Float32Array;
  private readonly depths: number;

  /** Between depths `step` metres apart, the price of a cross-section is taken to be linear. */
  constructor(
    readonly input: DesignInput,
    readonly stations: readonly Station[],
    private readonly step: number,
  ) {
    const { standard } = input;
    this.costs = costModelOf(input);
    this.steepest = Float64Array.from(stations, ({ curvature }) => gradeLimit(standard, curvature) / 100);
    this.grounds = Float64Array.from(stations, ({ ground }) => ground);
    this.lengths = Float64Array.from(stations, (_, index) => {
      const { from, to } = stretchOf(stations, index);
      return to - from;
    });
    this.conditions = conditionsAlong(input, stations);
    this.depths = Math.ceil((standard.maxCut + standard.maxFill) / step) + 2;
    this.table = new Float32Array(stations.length * this.depths).fill(NaN);
  }

  /** Each of these three is infinite where the rules do not allow that kind at that level. */
  road(index: number, z: number): number {
    const { maxCut, maxFill } = this.input.standard;
    const { avoided, crossed } = this.conditions[index];
    const depth = this.grounds[index] - z;
    if (depth > maxCut || -depth > maxFill || avoided || crossed) return Infinity;
    const position = (depth + maxFill) / this.step;
    const below = Math.floor(position);
    const lower = this.tabled(index, below);
    return lower + (this.tabled(index, below + 1) - lower) * (position - below);
  }

  bridge(index: number, z: number): number {
    const { avoided, lowestDeck } = this.conditions[index];
    return z < lowestDeck || avoided ? Infinity : this.exact('bridge', index, z);
  }

  tunnel(index: number, z: number): number {
    return this.grounds[index] - z < this.input.standard.minCover ? Infinity : this.exact('tunnel', index, z);
  }

  /** With no table, and whatever the rules say. */
  exact(kind: StretchKind, index: number, z: number): number {
    const toll = kind === 'tunnel' ? 0 : this.conditions[index].toll;
    const { s, x, y, ground } = this.stations[index];
    const rate =
      kind === 'road' ? this.ofSection(index, z) : this.costs[kind].at({ s, x, y, depth: ground - z });
    return (rate + toll) * this.lengths[index];
  }

  private ofSection(index: number, z: number): number {
    const station = { ...this.stations[index], z };
    const { land, standard } = this.input;
    return priceOfSection(this.costs, station, measureSection(land.field, standard, station));
  }

  private tabled(index: number, row: number): number {
    const at = index * this.depths + row;
    if (Number.isNaN(this.table[at])) {
      const depth = row * this.step - this.input.standard.maxFill;
      this.table[at] = this.exact('road', index, this.grounds[index] - depth);
    }
    return this.table[at];
  }
}
