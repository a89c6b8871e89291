import { Bundle } from './bundle';
import { spend } from './effort';
import { EndRun } from './fan';
import { Graph } from './graph';
import { Labels } from './labels';
import { StraightLine } from './lattice';
import { addressOf, blank, filled } from './memory';
import { lengthOf, lesser } from './numbers';
import { BLOCK_SIDE, Blocks, OpenBlocks, SIDE_BITS } from './open-blocks';
import { Spans, Travel } from './spans';

/** A node's spans are tried in this many rounds at most, the most promising first. */
export const ROUNDS = 4;

/** So few spans are tested sooner than their mouth is. */
const FEW_ENDS = 2;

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
  /** For each block, the least cost of a node that is settled, and the range of their heights. */
  private readonly leastSettled: StaticArray<f64>;
  private readonly lowestSettled: StaticArray<f32>;
  private readonly highestSettled: StaticArray<f32>;
  /** For the quad in hand, the heights between which an end must lie. */
  private readonly lows: StaticArray<f32> = blank<f32>(4);
  private readonly highs: StaticArray<f32> = blank<f32>(4);

  constructor(
    private readonly graph: Graph,
    /** The search's cheapest cost to each node. */
    private readonly costs: Labels,
    private readonly toTarget: StraightLine,
    private readonly travel: Travel,
  ) {
    const blocks = new Blocks(graph.lattice);
    this.blocks = blocks;
    this.open = new OpenBlocks(graph.lattice, blocks);
    this.leastSettled = filled<f64>(blocks.size, Infinity);
    this.lowestSettled = filled<f32>(blocks.size, Infinity);
    this.highestSettled = filled<f32>(blocks.size, -Infinity);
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
    this.leastSettled[block] = lesser(this.leastSettled[block], this.costs.costOf(node));
    const height = f32(this.graph.lattice.heights[node]);
    this.lowestSettled[block] = min(this.lowestSettled[block], height);
    this.highestSettled[block] = max(this.highestSettled[block], height);
    spend(5);
  }

  /**
   * A lower bound on a span of the run from the cursor, plus the cost at its end, where that is between the
   * heights that the spans have aimed at. `frontier` is the search's.
   */
  leastThrough(spans: Spans, run: EndRun, frontier: f64): f64 {
    const lattice = this.graph.lattice;
    const west = max(0, spans.column + run.west);
    const east = min(lattice.columns - 1, spans.column + run.east);
    const south = max(0, spans.row + run.south);
    const north = min(lattice.rows - 1, spans.row + run.north);
    if (west > east || south > north) return Infinity;
    const toTarget = this.toTarget;
    const furthest = lengthOf(
      max(toTarget.column - west, east - toTarget.column),
      max(toTarget.row - south, north - toTarget.row),
    );
    const ifOpen = frontier - this.graph.leastRate * (furthest * lattice.spacing);
    const low = f32(spans.lowest);
    const high = f32(spans.highest);
    let least = Infinity;
    for (let row = south >> SIDE_BITS; row <= north >> SIDE_BITS; row++) {
      for (let column = west >> SIDE_BITS; column <= east >> SIDE_BITS; column++) {
        const block = this.blocks.at(column, row);
        if (this.lowestSettled[block] <= high && this.highestSettled[block] >= low)
          least = lesser(least, this.leastSettled[block]);
        if (ifOpen < least && this.open.lowest[block] <= high && this.open.highest[block] >= low)
          least = ifOpen;
      }
    }
    spend(2);
    return least + spans.costs.leastRate * lattice.spacing * run.bundle.shortest;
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

    const bounds = spans.bounds;
    const isTunnel = spans.clearance.side > 0;
    const ownColumn = spans.column >> SIDE_BITS;
    const ownRow = spans.row >> SIDE_BITS;
    const blockColumns = blocks.columns;
    const blockRows = blocks.rows;
    const firstBlock = blocks.at(ownColumn, ownRow);
    const blocksPerRow = blocks.at(0, 1) - blocks.at(0, 0);
    const blockToTarget = this.blockToTarget;

    for (let i = 0, count = ring.quadCount; i < count; i++) {
      const quad = ring.quad(i);
      const column = ownColumn + quad.across;
      const row = ownRow + quad.up;
      if (u32(column + 3) >= u32(blockColumns + 3) || u32(row) >= u32(blockRows)) continue;
      const block = firstBlock + quad.up * blocksPerRow + quad.across;
      const atLeast = f32x4.add(
        f32x4.mul(cellCost, quad.shortest),
        v128.load(addressOf(blockToTarget, block)),
      );
      const isInRound = v128.and(f32x4.ge(atLeast, from), f32x4.lt(atLeast, to));
      if (!v128.any_true(isInRound)) continue;
      const steepest = f32x4.mul(cellRise, quad.longest);
      const inwards = bounds === null ? steepest : f32x4.pmin(steepest, bounds.mostInwardsByBlock(quad));
      const lows = f32x4.sub(below, isTunnel ? steepest : inwards);
      const highs = f32x4.add(above, isTunnel ? inwards : steepest);
      const lowest = f32x4.pmax(lows, v128.load(addressOf(this.open.lowest, block)));
      const highest = f32x4.pmin(highs, v128.load(addressOf(this.open.highest, block)));
      let lanes = i32x4.bitmask(v128.and(isInRound, f32x4.le(lowest, highest)));
      v128.store(addressOf(this.lows, 0), lows);
      v128.store(addressOf(this.highs, 0), highs);
      for (; lanes !== 0; lanes &= lanes - 1) {
        const lane = ctz(lanes);
        spans.lowest = this.lows[lane];
        spans.highest = this.highs[lane];
        this.tryBlock(node, spans, column + lane, row, changetype<Bundle>(ring.bundles[quad.first + lane]));
      }
    }
    spend(ring.quadCount / 2 + 5);
  }

  /** Once the spans have the heights between which an end must lie. */
  private tryBlock(node: i32, spans: Spans, blockColumn: i32, blockRow: i32, bundle: Bundle): void {
    const block = this.open.prepare(blockColumn, blockRow);
    const places = bundle.places & this.open.placesBetween(block, f32(spans.lowest), f32(spans.highest));
    spend(3 + i32(popcnt(places)));
    if (places === 0) return;
    const count = this.listEnds(node, spans, blockColumn, blockRow, places);
    if (count > FEW_ENDS && !spans.narrow(bundle)) return;
    for (let i = 0; i < count; i++) {
      const height = this.graph.lattice.heights[spans.ends[i]];
      if (height >= spans.lowest && height <= spans.highest)
        this.tryEnd(node, spans, spans.ends[i], spans.endCells[i]);
    }
  }

  /** Lists, with no branches to mispredict, the places that a span might both clear the ground to and improve. */
  private listEnds(node: i32, spans: Spans, blockColumn: i32, blockRow: i32, places: u64): i32 {
    const costs = this.costs;
    const lattice = this.graph.lattice;
    const bounds = spans.bounds;
    const block = bounds === null ? 0 : bounds.prepare(blockColumn, blockRow);
    const west = blockColumn * BLOCK_SIDE - spans.column;
    const south = blockRow * BLOCK_SIDE - spans.row;
    const cost = costs.costOf(node);
    const cellCost = spans.costs.leastRate * lattice.spacing;
    let count = 0;
    for (; places !== 0; places &= places - 1) {
      const place = i32(ctz(places));
      const dx = west + (place & (BLOCK_SIDE - 1));
      const dy = south + (place >> SIDE_BITS);
      const end = node + dy * lattice.stride + dx;
      const cells = lengthOf(dx, dy);
      const mayClear = bounds === null || bounds.allows(block, place, dx, dy, cells, spans.inwardsTo(end));
      spans.ends[count] = end;
      spans.endCells[count] = cells;
      count += i32(cost + cellCost * cells < costs.costOf(end)) & i32(mayClear);
    }
    return count;
  }

  /** The grade first, then whether the span could improve anything, and only then the ground. */
  private tryEnd(node: i32, spans: Spans, end: i32, cells: f64): void {
    const costs = this.costs;
    if (costs.costOf(node) + spans.costAtLeast(end, cells) >= costs.costOf(end)) return;
    const cost = costs.costOf(node) + spans.costTo(end);
    if (cost >= costs.costOf(end)) return;
    costs.setCost(end, cost);
    this.improved.push(end);
  }
}

/** Along one axis, in cells. */
function gapToBlock(at: i32, block: i32): i32 {
  return max(0, max(block * BLOCK_SIDE - at, at - (block * BLOCK_SIDE + BLOCK_SIDE - 1)));
}
