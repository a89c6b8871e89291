import { Bundle } from './bundle';
import { spend } from './effort';
import { Graph } from './graph';
import { StraightLine } from './lattice';
import { addressOf, filled } from './memory';
import { lengthOf, lesser } from './numbers';
import { BLOCK_SIDE, Blocks, OpenBlocks, SIDE_BITS } from './open-blocks';
import { Spans, Travel } from './spans';

/** A node's spans are tried in this many rounds at most, the most promising first. */
export const ROUNDS = 6;

/** Far more than the share by which a few steps in single precision may round a number. */
const ROUNDING: f64 = 1e-6;

/**
 * Tries the spans of one node for a node search. A span's premium is how much further from the target,
 * in cost, it leaves the search. Each round waits until the search has come as far as its premium:
 * by then roads have settled most of its ends, and many rounds are never needed.
 */
export class SpanSweep {
  /** The ends whose costs `run` has lowered, for the search to take. */
  readonly improved: i32[] = [];
  private readonly blocks: Blocks;
  private readonly open: OpenBlocks;
  /** For each block, a little under the least that the way from it to the target could cost. */
  private readonly blockToTarget: StaticArray<f32>;
  /** For each block, the least cost of a node that is settled. */
  private readonly leastSettled: StaticArray<f64>;

  constructor(
    private readonly graph: Graph,
    /** The search's cheapest cost to each node. */
    private readonly costs: StaticArray<f64>,
    private readonly toTarget: StraightLine,
    private readonly travel: Travel,
  ) {
    const blocks = new Blocks(graph.lattice);
    this.blocks = blocks;
    this.open = new OpenBlocks(graph.lattice, blocks);
    this.leastSettled = filled<f64>(blocks.size, Infinity);
    this.blockToTarget = filled<f32>(blocks.size, NaN);
    const cellCost = (1 - ROUNDING) * graph.leastRate * graph.lattice.spacing;
    for (let row = 0; row < blocks.rows; row++) {
      for (let column = 0; column < blocks.columns; column++) {
        const cells = lengthOf(gapToBlock(toTarget.column, column), gapToBlock(toTarget.row, row));
        this.blockToTarget[blocks.at(column, row)] = f32(cellCost * cells);
      }
    }
  }

  /** The node's cost is final, so no span need end on it. */
  settle(node: i32): void {
    const block = this.open.remove(node);
    this.leastSettled[block] = lesser(this.leastSettled[block], this.costs[node]);
    spend(5);
  }

  /** A lower bound on a span in one direction from the cursor, plus the cost at its end, if that is settled. */
  leastThrough(spans: Spans, direction: i32): f64 {
    const blocks = this.blocks;
    const blade = spans.fan(Travel.Leaving).blades[direction];
    const firstColumn = max(0, (spans.column + blade.west) >> SIDE_BITS);
    const lastColumn = min(blocks.columns - 1, (spans.column + blade.east) >> SIDE_BITS);
    const lastRow = min(blocks.rows - 1, (spans.row + blade.north) >> SIDE_BITS);
    let least = Infinity;
    for (let row = max(0, (spans.row + blade.south) >> SIDE_BITS); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        least = lesser(least, this.leastSettled[blocks.at(column, row)]);
      }
    }
    spend(5);
    return least + spans.costs.leastRate * this.graph.lattice.spacing * blade.bundle.shortest;
  }

  roundsOf(spans: Spans): i32 {
    if (spans.isSampled) return 1;
    // A round is only worth its overhead if it covers many blocks.
    return max(1, min(ROUNDS, i32(spans.maxRun / (2 * BLOCK_SIDE * this.graph.lattice.spacing))));
  }

  /** The least premium of a span in that round. */
  premium(spans: Spans, round: i32): f64 {
    const least = (spans.costs.leastRate - this.graph.leastRate) * spans.minRun;
    if (round === 0) return least;
    const most = (spans.costs.leastRate + this.graph.leastRate) * spans.maxRun;
    // Early rounds are narrow, as most searches end before the later ones.
    const share = f64(round) / this.roundsOf(spans);
    return least + (most - least) * (share * share);
  }

  run(node: i32, spans: Spans, round: i32): void {
    spans.moveTo(node);
    if (spans.isSampled) this.trySample(node, spans);
    else this.tryBlocks(node, spans, round);
  }

  private trySample(node: i32, spans: Spans): void {
    for (let direction = 0; direction < this.graph.directions.count; direction++) {
      const count = spans.listEnds(direction, this.travel);
      for (let i = 0; i < count; i++) this.tryEnd(node, spans, spans.ends[i], spans.endCells[i]);
    }
  }

  /** Tries the blocks that belong to the round, and have an open node within the grade limit. */
  private tryBlocks(node: i32, spans: Spans, round: i32): void {
    const blocks = this.blocks;
    const ring = spans.ring();
    const spacing = this.graph.lattice.spacing;
    const toTarget = this.toTarget.costFrom(node);
    const isLast = round + 1 === this.roundsOf(spans);
    const from = f32x4.splat(round === 0 ? -Infinity : f32(toTarget + this.premium(spans, round)));
    const to = f32x4.splat(isLast ? Infinity : f32(toTarget + this.premium(spans, round + 1)));
    const cellCost = f32x4.splat(f32((1 - ROUNDING) * spans.costs.leastRate * spacing));
    const cellRise = f32x4.splat(f32((1 + ROUNDING) * spans.costs.gradeLimit * spacing));
    const above = f32x4.splat(f32(spans.height + ROUNDING * (1 + Math.abs(spans.height))));
    const below = f32x4.splat(f32(spans.height - ROUNDING * (1 + Math.abs(spans.height))));

    for (let i = 0; i < ring.quads.length; i++) {
      const quad = ring.quads[i];
      const column = (spans.column >> SIDE_BITS) + quad.across;
      const row = (spans.row >> SIDE_BITS) + quad.up;
      if (column < -3 || column >= blocks.columns || u32(row) >= u32(blocks.rows)) continue;
      const block = blocks.at(column, row);
      const atLeast = f32x4.add(f32x4.mul(cellCost, quad.shortest), v128.load(addressOf(this.blockToTarget, block)));
      const isInRound = v128.and(f32x4.ge(atLeast, from), f32x4.lt(atLeast, to));
      const steepest = f32x4.mul(cellRise, quad.longest);
      const isLowEnough = f32x4.le(v128.load(addressOf(this.open.lowest, block)), f32x4.add(above, steepest));
      const isHighEnough = f32x4.ge(v128.load(addressOf(this.open.highest, block)), f32x4.sub(below, steepest));
      let lanes = i32x4.bitmask(v128.and(isInRound, v128.and(isLowEnough, isHighEnough)));
      for (; lanes !== 0; lanes &= lanes - 1) {
        const lane = ctz(lanes);
        this.tryBlock(node, spans, column + lane, row, changetype<Bundle>(ring.bundles[quad.first + lane]));
      }
    }
    spend(ring.quads.length / 2 + 5);
  }

  private tryBlock(node: i32, spans: Spans, blockColumn: i32, blockRow: i32, bundle: Bundle): void {
    const lattice = this.graph.lattice;
    const costs = this.costs;
    const block = this.open.prepare(blockColumn, blockRow);
    if (!spans.aim(bundle)) return;
    let places = bundle.places & this.open.placesBetween(block, f32(spans.lowest), f32(spans.highest));
    spend(3 + 2 * i32(popcnt(places)));

    const west = blockColumn * BLOCK_SIDE - spans.column;
    const south = blockRow * BLOCK_SIDE - spans.row;
    const costAtLeast = costs[node] + spans.costs.leastRate * bundle.shortest * lattice.spacing;
    for (; places !== 0; places &= places - 1) {
      const place = i32(ctz(places));
      const dx = west + (place & (BLOCK_SIDE - 1));
      const dy = south + (place >> SIDE_BITS);
      const end = node + dy * lattice.stride + dx;
      if (costs[end] > costAtLeast) this.tryEnd(node, spans, end, lengthOf(dx, dy));
    }
  }

  /** The grade first, then whether the span could improve anything, and only then the ground. */
  private tryEnd(node: i32, spans: Spans, end: i32, cells: f64): void {
    const costs = this.costs;
    if (costs[node] + spans.costAtLeast(end, cells) >= costs[end]) return;
    const cost = costs[node] + spans.costTo(end);
    if (cost >= costs[end]) return;
    costs[end] = cost;
    this.improved.push(end);
  }
}

/** Along one axis, in cells. */
function gapToBlock(at: i32, block: i32): i32 {
  return max(0, max(block * BLOCK_SIDE - at, at - (block * BLOCK_SIDE + BLOCK_SIDE - 1)));
}
