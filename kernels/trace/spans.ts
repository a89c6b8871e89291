import { doubles, integers } from '../shared/arrays';
import { BlockRing } from './block-ring';
import { Bundle, partsOf } from './bundle';
import { Clearance } from './clearance';
import { spend } from './effort';
import { EndRun, Fan } from './fan';
import { GradeBounds } from './grade-bounds';
import { spanToll } from './host';
import { Lattice } from './lattice';
import { MoveCosts, SLACK } from './move-costs';
import { greater, lengthOf, lesser } from './numbers';
import { BLOCK_NODES, BLOCK_SIDE, placeOf, SIDE_BITS } from './open-blocks';
import { Summits } from './summits';

/** The host's `Travel` has the same numbers. */
export const enum Travel {
  Leaving,
  Arriving,
}

/**
 * The tunnels, or the bridges, of a lattice. There are far too many to store, so a search moves this
 * cursor to a node and asks about the spans from there.
 */
export class Spans {
  /** Where the cursor stands. */
  column: i32 = 0;
  row: i32 = 0;
  height: f64 = 0;
  /** What `aim` found: the heights between which an end must lie. */
  lowest: f64 = 0;
  highest: f64 = 0;
  /** What `listEnds` found: the far nodes, and the distance to each in cells. */
  readonly ends: StaticArray<i32>;
  readonly endCells: StaticArray<f64>;
  private node: i32 = 0;
  /** Only for long spans. */
  bounds: GradeBounds | null = null;
  /** One fan for all nodes or, when sampled, two for each place in a block: leaving, and then arriving. */
  private readonly fans: Fan[] = [];
  /** One for each place in a block, unless the spans are sampled. */
  private readonly rings: BlockRing[] = [];

  constructor(
    private readonly lattice: Lattice,
    readonly costs: MoveCosts,
    readonly clearance: Clearance,
    /** The limits on plan length, m. */
    readonly minRun: f64,
    readonly maxRun: f64,
    /** In any one fan. */
    mostEnds: i32,
  ) {
    this.ends = integers(mostEnds + 1);
    this.endCells = doubles(mostEnds + 1);
  }

  get isSampled(): bool {
    return this.fans.length > 1;
  }

  addFan(fan: Fan): void {
    this.fans.push(fan);
    spend(8 * fan.size);
  }

  /** Makes the next block ring, after any grade bounds. Returns whether all are made. */
  addRing(): bool {
    const place = this.rings.length;
    const bounds = this.bounds;
    const boundedFrom = bounds === null ? Infinity : bounds.reach;
    this.rings.push(new BlockRing(this.fans[0], place & (BLOCK_SIDE - 1), place >> SIDE_BITS, boundedFrom));
    spend(this.fans[0].size);
    return place + 1 === BLOCK_NODES;
  }

  addGradeBounds(summits: Summits, reach: f64): void {
    this.bounds = new GradeBounds(
      this.lattice,
      this.clearance,
      summits,
      this.fans[0],
      this.costs.gradeLimit,
      reach,
    );
  }

  moveTo(node: i32): void {
    if (node === this.node) return;
    this.node = node;
    this.column = this.lattice.columnOf(node);
    this.row = this.lattice.rowOf(node);
    this.height = this.lattice.heights[node];
    const bounds = this.bounds;
    if (bounds !== null) bounds.moveTo(this.column, this.row);
  }

  /** Where the spans of this node end, or start. */
  fan(travel: Travel): Fan {
    return this.fans[this.isSampled ? 2 * placeOf(this.column, this.row) + travel : 0];
  }

  /** The ends of every span from here, by block. Only where spans are not sampled. */
  ring(): BlockRing {
    return this.rings[placeOf(this.column, this.row)];
  }

  /** Sets `lowest` and `highest` from the grade limit and the grade bounds. False if no span is left. */
  aim(bundle: Bundle): bool {
    const steepest = this.costs.gradeLimit * this.lattice.spacing * bundle.longest + SLACK;
    this.lowest = this.height - steepest;
    this.highest = this.height + steepest;
    const bounds = this.bounds;
    return bounds === null || this.limitInwards(bounds.mostInwards(bundle));
  }

  /** Keeps them within earlier limits too. */
  @inline keepWithin(lowest: f64, highest: f64): bool {
    this.lowest = greater(this.lowest, lowest);
    this.highest = lesser(this.highest, highest);
    return this.lowest <= this.highest;
  }

  /** Brings them closer by the ground at the bundle's mouth. */
  narrow(bundle: Bundle): bool {
    const headroom = this.clearance.headroom(this.column, this.row, bundle);
    spend(6);
    return this.limitInwards(headroom * partsOf(headroom > 0 ? bundle.longest : bundle.shortest));
  }

  @inline private limitInwards(most: f64): bool {
    if (this.clearance.side > 0) this.highest = lesser(this.highest, this.height + most);
    else this.lowest = greater(this.lowest, this.height - most);
    return this.lowest <= this.highest;
  }

  /** Lists the ends in one direction that no quick test rules out, and returns how many. */
  listEnds(direction: i32, travel: Travel): i32 {
    const fan = this.fan(travel);
    const blade = fan.blades[direction];
    return blade.size > 0 && this.aim(blade.bundle) && this.narrow(blade.bundle)
      ? this.listRun(fan, blade)
      : 0;
  }

  /** The same for a run of the ends that have been aimed at. */
  listRun(fan: Fan, run: EndRun): i32 {
    const lattice = this.lattice;
    const columns = u32(lattice.columns);
    const rows = u32(lattice.rows);
    const stride = lattice.stride;
    const heights = lattice.heights;
    const ends = this.ends;
    const lowest = this.lowest;
    const highest = this.highest;
    let count = 0;
    // With no branches to mispredict. An end off the lattice becomes node 0, which is a hole.
    for (let i = run.first; i < run.end; i++) {
      const dx = fan.dx[i];
      const dy = fan.dy[i];
      const isInside = i32(u32(this.column + dx) < columns) & i32(u32(this.row + dy) < rows);
      const height = heights[(this.node + dy * stride + dx) & -isInside];
      ends[count] = i;
      count += i32(height >= lowest) & i32(height <= highest);
    }
    spend(2 + run.size / 4 + count);
    return this.keepClear(fan, count);
  }

  /** Turns the indexes into the fan that `ends` holds into nodes, without those that the grade bounds rule out. */
  private keepClear(fan: Fan, count: i32): i32 {
    const bounds = this.bounds;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const i = this.ends[at];
      const dx = fan.dx[i];
      const dy = fan.dy[i];
      const end = this.node + dy * this.lattice.stride + dx;
      this.ends[kept] = end;
      this.endCells[kept] = fan.cells[i];
      if (bounds === null) {
        kept++;
        continue;
      }
      const block = bounds.prepare((this.column + dx) >> SIDE_BITS, (this.row + dy) >> SIDE_BITS);
      const place = placeOf(this.column + dx, this.row + dy);
      kept += i32(bounds.allows(block, place, dx, dy, fan.cells[i], this.inwardsTo(end)));
    }
    return kept;
  }

  /** How far the span to an end moves towards the ground, m. */
  @inline inwardsTo(end: i32): f64 {
    return this.clearance.side * (this.lattice.heights[end] - this.height);
  }

  /** Just under the cost of the span to an end that is `cells` away, or Infinity if it is too steep. */
  @inline costAtLeast(end: i32, cells: f64): f64 {
    const run = cells * this.lattice.spacing;
    const grade = Math.abs(this.lattice.heights[end] - this.height) / run;
    return grade <= this.costs.gradeLimit ? run * this.costs.rateAtLeast(grade) : Infinity;
  }

  /** The cost of a span that is not too steep, or Infinity where the ground or a zone bars it. */
  costTo(end: i32): f64 {
    const lattice = this.lattice;
    const dx = lattice.columnOf(end) - this.column;
    const dy = lattice.rowOf(end) - this.row;
    if (!this.clearance.holds(this.column, this.row, dx, dy)) {
      const bounds = this.bounds;
      if (bounds !== null && this.clearance.failedAtFarMouth && lengthOf(dx, dy) >= bounds.reach)
        bounds.tighten(this.column + dx, this.row + dy, -dx, -dy);
      return Infinity;
    }
    const cost = this.costs.exact(
      lengthOf(dx, dy) * lattice.spacing,
      Math.abs(lattice.heights[end] - this.height),
    );
    return cost + spanToll(this.node, end, this.clearance.side > 0);
  }

  /** Of the span between any two nodes. Infinity where there is none. */
  costBetween(from: i32, to: i32): f64 {
    this.moveTo(from);
    const cells = lengthOf(this.lattice.columnOf(to) - this.column, this.lattice.rowOf(to) - this.row);
    const run = cells * this.lattice.spacing;
    const mayStand = run >= this.minRun && run <= this.maxRun && this.costAtLeast(to, cells) < Infinity;
    return mayStand ? this.costTo(to) : Infinity;
  }
}
