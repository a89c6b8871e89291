import { costModelOf, likelyValue, type CostModel, type GroundRates } from '../../../cost';
import type { Strata } from '../../../land';
import { perObject } from '../../../per-object';
import type { DesignInput } from '../../../road';
import { sectionsOnPlanes } from './table-sections';

const SLOPES = 32;
const COLUMNS = 161;
/** Rise over run, from one row of the table to the next. */
export const SLOPE_STEP = 0.05;

const tablesOf = perObject<DesignInput, Map<Strata | undefined, PriceTable>>(() => new Map());

export function priceTableOf(input: DesignInput, strata?: Strata): PriceTable {
  const tables = tablesOf(input);
  const table = tables.get(strata) ?? new PriceTable(input, strata);
  tables.set(strata, table);
  return table;
}

/** What a metre costs above the base price, by depth below a plane and that plane's slope across the road. */
export class PriceTable {
  /** Row by row, from the highest fill to the deepest cut: the metres from toe to toe. */
  readonly widths: Float32Array;
  /** For each row. */
  readonly cheapestDepths: Float64Array;
  private readonly prices: Float32Array;
  private readonly costs: CostModel;
  private readonly ground: GroundRates;
  private readonly depths: number[];
  private readonly depthsPerMetre: number;

  constructor(
    private readonly input: DesignInput,
    strata?: Strata,
  ) {
    const { maxCut, maxFill } = input.standard;
    const costs = (this.costs = costModelOf(input));
    this.ground = costs.groundOf(strata);
    const [value, footprint] = [likelyValue(costs.haul, false), input.prices.land ?? 0];
    this.depthsPerMetre = (COLUMNS - 1) / Math.max(0.01, maxCut + maxFill);
    const depths = (this.depths = Array.from(
      { length: COLUMNS },
      (_, column) => column / this.depthsPerMetre - maxFill,
    ));
    const slopes = Array.from({ length: SLOPES }, (_, row) => row * SLOPE_STEP);
    const sections = sectionsOnPlanes(input, strata, slopes, depths);
    this.widths = Float32Array.from(sections, ({ width }) => width);
    this.prices = Float32Array.from(sections, (section, at) => {
      const price = costs.ofRoad(section, (rates) => rates.atDepth(depths[at % COLUMNS]));
      if (!costs.hasGround) return price;
      // Earth may be worth more than it costs to dig, but no move of a search may gain.
      return Math.max(0, price + this.ground.ofSection(section, value) + footprint * section.width);
    });
    this.cheapestDepths = Float64Array.from(slopes, (_, row) => {
      // Among equal prices, the depth nearest the ground.
      const ranks = depths.map(
        (depth, column) => this.prices[row * COLUMNS + column] + 1e-3 * Math.abs(depth),
      );
      return depths[ranks.indexOf(Math.min(...ranks))];
    });
  }

  static rowOf(crossSlope: number): number {
    return Math.min(SLOPES - 1, Math.round(crossSlope / SLOPE_STEP));
  }

  /** At a depth within the limits. */
  onGround(depth: number, row: number): number {
    return this.prices[this.placeOf(depth, row)];
  }

  /** At the cheapest depth, where a m² of footprint costs `dearerLand` more than the route's own price. */
  atBest(row: number, dearerLand: number): number {
    const at = this.placeOf(this.cheapestDepths[row], row);
    return Math.max(0, this.prices[at] + dearerLand * this.widths[at]);
  }

  bridge(depth: number): number {
    return this.costs.bridge.atDepth(depth);
  }

  /** Infinity where there is too little cover, or where no cutting may be deep enough to reach a portal. */
  underground(depth: number): number {
    const { minCover, maxCut } = this.input.standard;
    if (depth < minCover || minCover > maxCut) return Infinity;
    return this.costs.tunnel.atDepth(depth) + this.ground.ofTunnel(depth, likelyValue(this.costs.haul, true));
  }

  /**
   * The whole table, as a road or a bridge, whichever is cheaper. `leeway` is how far, in metres, the finished road may
   * move aside to find a cheaper depth.
   */
  inTheOpen(leeway: number): Float32Array {
    const { prices, depths } = this;
    const bridges = depths.map((depth) => (depth > 0 ? Infinity : this.bridge(depth)));
    const table = new Float32Array(prices.length);
    for (let row = 0; row < SLOPES; row++) {
      const reach = Math.round(leeway * row * SLOPE_STEP * this.depthsPerMetre);
      const own = prices.subarray(row * COLUMNS, (row + 1) * COLUMNS);
      for (let column = 0; column < COLUMNS; column++) {
        let nearby = own[column];
        for (let other = Math.max(0, column - reach); other <= column + reach && other < COLUMNS; other++)
          if (own[other] < nearby) nearby = own[other];
        table[row * COLUMNS + column] = Math.min(bridges[column], 0.9 * nearby + 0.1 * own[column]);
      }
    }
    return table;
  }

  private placeOf(depth: number, row: number): number {
    const column = Math.round((depth - this.depths[0]) * this.depthsPerMetre);
    return row * COLUMNS + Math.max(0, Math.min(COLUMNS - 1, column));
  }
}
