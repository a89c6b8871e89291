import { doubles, integers } from '../shared/arrays';
import { BlockRing } from './block-ring';
import { Bundle, partsOf } from './bundle';
import { Clearance } from './clearance';
import { spend } from './effort';
import { Fan } from './fan';
import { spanToll } from './host';
import { Lattice } from './lattice';
import { MoveCosts, SLACK } from './move-costs';
import { lengthOf, lesser } from './numbers';
import { BLOCK_NODES, BLOCK_SIDE, placeOf, SIDE_BITS } from './open-blocks';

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
  /** One fan for all nodes or, when sampled, two for each place in a block: leaving, and then arriving. */
  private readonly fans: Fan[] = [];
  /** One for each place in a block, unless the spans are sampled. */
  private readonly rings: BlockRing[] = [];

  constructor(
    private readonly lattice: Lattice,
    readonly costs: MoveCosts,
    private readonly clearance: Clearance,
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

  /** Makes the next block ring. Returns whether all are made. */
  addRing(): bool {
    const place = this.rings.length;
    this.rings.push(new BlockRing(this.fans[0], place & (BLOCK_SIDE - 1), place >> SIDE_BITS));
    spend(this.fans[0].size);
    return place + 1 === BLOCK_NODES;
  }

  moveTo(node: i32): void {
    this.node = node;
    this.column = this.lattice.columnOf(node);
    this.row = this.lattice.rowOf(node);
    this.height = this.lattice.heights[node];
  }

  /** Where the spans of this node end, or start. */
  fan(travel: Travel): Fan {
    return this.fans[this.isSampled ? 2 * placeOf(this.column, this.row) + travel : 0];
  }

  /** The ends of every span from here, by block. Only where spans are not sampled. */
  ring(): BlockRing {
    return this.rings[placeOf(this.column, this.row)];
  }

  /** Sets `lowest` and `highest` from the grade limit and the ground at the mouth. False if no span is left. */
  aim(bundle: Bundle): bool {
    const clearance = this.clearance;
    const steepest = this.costs.gradeLimit * this.lattice.spacing * bundle.longest + SLACK;
    const headroom = clearance.headroom(this.column, this.row, bundle);
    const inwards = lesser(steepest, headroom * partsOf(headroom > 0 ? bundle.longest : bundle.shortest));
    this.lowest = this.height - (clearance.side > 0 ? steepest : inwards);
    this.highest = this.height + (clearance.side > 0 ? inwards : steepest);
    spend(8);
    return this.lowest <= this.highest;
  }

  /** Lists the ends in one direction that `aim` does not rule out, and returns how many. */
  listEnds(direction: i32, travel: Travel): i32 {
    const fan = this.fan(travel);
    const blade = fan.blades[direction];
    if (blade.first === blade.end || !this.aim(blade.bundle)) return 0;

    const lattice = this.lattice;
    let count = 0;
    // With no branches to mispredict. An end off the lattice becomes node 0, which is a hole.
    for (let i = blade.first; i < blade.end; i++) {
      const dx = fan.dx[i];
      const dy = fan.dy[i];
      const isInside = i32(u32(this.column + dx) < u32(lattice.columns)) & i32(u32(this.row + dy) < u32(lattice.rows));
      const end = (this.node + dy * lattice.stride + dx) & -isInside;
      const height = lattice.heights[end];
      this.ends[count] = end;
      this.endCells[count] = fan.cells[i];
      count += i32(height >= this.lowest) & i32(height <= this.highest);
    }
    spend((blade.end - blade.first) / 2);
    return count;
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
    if (!this.clearance.holds(this.column, this.row, dx, dy)) return Infinity;
    const cost = this.costs.exact(lengthOf(dx, dy) * lattice.spacing, Math.abs(lattice.heights[end] - this.height));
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
