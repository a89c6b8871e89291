/** What a metre costs above the base price on one kind of ground, as lib/solvers/design/tables/price-table.ts tabulates it. */
export class PriceTable {
  private readonly columns: i32;
  private readonly depthsPerMetre: f64;

  constructor(
    /** By the slope across the road, and within that by depth, from the highest fill to the deepest cut. */
    private readonly prices: StaticArray<f32>,
    private readonly widths: StaticArray<f32>,
    readonly cheapestDepths: StaticArray<f64>,
    /** By each half metre of height, and of depth. */
    private readonly bridges: StaticArray<f32>,
    private readonly tunnels: StaticArray<f32>,
    private readonly slopeStep: f64,
    private readonly maxCut: f64,
    private readonly maxFill: f64,
  ) {
    const columns = prices.length / cheapestDepths.length;
    this.columns = columns;
    this.depthsPerMetre = (columns - 1) / max(0.01, maxCut + maxFill);
  }

  rowOf(crossSlope: f64): i32 {
    return min(this.cheapestDepths.length - 1, i32(crossSlope / this.slopeStep + 0.5));
  }

  /** As a road or a bridge, whichever is cheaper. A m² of footprint costs `dearerLand` more than the route's own price. */
  @inline
  inTheOpen(depth: f64, row: i32, dearerLand: f64): f64 {
    if (depth > this.maxCut) return Infinity;
    if (depth < -this.maxFill) return this.bridge(depth);
    const at = row * this.columns + i32((depth + this.maxFill) * this.depthsPerMetre + 0.5);
    return dearerLand === 0 ? this.prices[at] : max(0, this.prices[at] + dearerLand * this.widths[at]);
  }

  bridge(depth: f64): f64 {
    return this.bridges[min(this.bridges.length - 1, max(0, i32(0.5 - 2 * depth)))];
  }

  /** Of a depth above nothing. */
  underground(depth: f64): f64 {
    return this.tunnels[min(this.tunnels.length - 1, i32(2 * depth))];
  }
}
