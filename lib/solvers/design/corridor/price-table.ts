import { CostModel, costModelOf, likelyValue, RateSum, type GroundRates, type Place } from '../../../cost';
import type { Point } from '../../../geometry/point';
import type { Strata } from '../../../land';
import type { DesignInput, Section } from '../../../road';
import { sectionsOnPlanes } from './table-sections';

const enum Size {
  Slopes = 32,
  Depths = 160,
}
/** Rise over run, from one row of the table to the next. */
const SLOPE_STEP = 0.05;

/**
 * What a metre costs above the base price, by depth below a plane and that plane's slope across the road.
 * Rates that vary by place are added where a point is given.
 */
export class PriceTable {
  private readonly costs: CostModel;
  private readonly ground: GroundRates;
  private readonly sections: Section[];
  private readonly prices = new Float64Array(Size.Slopes * (Size.Depths + 1));
  private readonly cheapestDepths = new Float64Array(Size.Slopes);
  private readonly depthsPerMetre: number;
  private readonly maxCut: number;
  private readonly maxFill: number;
  private readonly minCover: number;
  /** No bridge within the table's depths costs less, as a rate by place only adds. A cheaper road needs no comparing. */
  private readonly leastBridge: number;
  /** Of a compacted m³ of earth beside a tunnel. */
  private readonly tunnelValue: number;

  /** `leeway` is how far, in metres, the finished road may move aside to find a cheaper depth. */
  constructor(input: DesignInput, leeway: number, strata?: Strata) {
    const { standard } = input;
    ({ maxCut: this.maxCut, maxFill: this.maxFill, minCover: this.minCover } = standard);
    this.costs = costModelOf(input);
    this.ground = this.costs.groundOf(strata);
    this.tunnelValue = likelyValue(this.costs.haul, true);
    const [value, footprint] = [likelyValue(this.costs.haul, false), input.prices.land ?? 0];
    this.depthsPerMetre = Size.Depths / Math.max(0.01, this.maxCut + this.maxFill);
    const depthAt = (column: number): number => column / this.depthsPerMetre - this.maxFill;
    const bridges = Array.from({ length: Size.Depths + 1 }, (_, column) =>
      this.bridge(Math.min(0, depthAt(column))),
    );
    this.leastBridge = Math.min(this.bridge(0), ...bridges);
    const slopes = Array.from({ length: Size.Slopes }, (_, row) => row * SLOPE_STEP);
    const depths = bridges.map((_, column) => depthAt(column));
    this.sections = sectionsOnPlanes(input, strata, slopes, depths);
    for (let row = 0; row < Size.Slopes; row++) {
      const exact = depths.map((depth, column) => {
        const section = this.sections[row * depths.length + column];
        const price = this.costs.ofRoad(section, (rates) => rates.atDepth(depth));
        if (!this.costs.hasGround) return price;
        // Earth may be worth more than it costs to dig, but no move of a search may gain.
        return Math.max(0, price + this.ground.ofSection(section, value) + footprint * section.width);
      });
      // Among equal prices, the depth nearest the ground.
      const ranks = exact.map((price, column) => price + 1e-6 * Math.abs(depthAt(column)));
      this.cheapestDepths[row] = depthAt(ranks.indexOf(Math.min(...ranks)));
      const reach = Math.round(leeway * row * SLOPE_STEP * this.depthsPerMetre);
      exact.forEach((price, column) => {
        const nearby = Math.min(...exact.slice(Math.max(0, column - reach), column + reach + 1));
        this.prices[row * (Size.Depths + 1) + column] = 0.9 * nearby + 0.1 * price;
      });
    }
  }

  static rowOf(crossSlope: number): number {
    return Math.min(Size.Slopes - 1, Math.round(crossSlope / SLOPE_STEP));
  }

  cheapestDepth(row: number): number {
    return this.cheapestDepths[row];
  }

  /**
   * As a road or a bridge, whichever is cheaper. Infinity where it is too deep for both. A m² of footprint costs
   * `dearerLand` more than the route's own price.
   */
  inTheOpen(depth: number, row: number, point?: Point, dearerLand = 0): number {
    if (depth > this.maxCut) return Infinity;
    if (depth < -this.maxFill) return this.bridge(depth, point);
    const at = row * (Size.Depths + 1) + (((depth + this.maxFill) * this.depthsPerMetre + 0.5) | 0);
    let road = this.prices[at] + (point ? this.byPlace(this.sections[at], { ...point, depth }) : 0);
    if (dearerLand !== 0) road = Math.max(0, road + dearerLand * this.sections[at].width);
    return depth <= 0 && road > this.leastBridge ? Math.min(road, this.bridge(depth, point)) : road;
  }

  bridge(depth: number, point?: Point): number {
    return priceAt(this.costs.bridge, depth, point);
  }

  private byPlace(section: Section, place: Place): number {
    return this.costs.ofRoad(section, (rates) => rates.byPlace(place));
  }

  /** Infinity where there is too little cover, or where no cutting may be deep enough to reach a portal. */
  underground(depth: number, point?: Point): number {
    return depth >= this.minCover && this.minCover <= this.maxCut
      ? priceAt(this.costs.tunnel, depth, point) + this.ground.ofTunnel(depth, this.tunnelValue)
      : Infinity;
  }
}

function priceAt(rates: RateSum, depth: number, point?: Point): number {
  return point ? rates.at({ ...point, depth }) : rates.atDepth(depth);
}
