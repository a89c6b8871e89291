import type { Bundles } from './bundles';
import type { EffortCounter } from './effort';
import type { MoveGraph } from './move-graph';
import { BLOCK_NODES, BLOCK_SIDE, OpenBlocks, SIDE_BITS } from './open-blocks';
import type { Spans, Travel } from './spans';

/** What a sweep needs of the search that it serves. */
export interface Labels {
  /** The cheapest cost found to each node. */
  readonly costs: Float64Array;
  improve(node: number, cost: number): void;
}

/** A node's spans are tried in this many rounds at most, the most promising first. */
export const ROUNDS = 6;

/**
 * Tries the spans of one node for a node search. A span's premium is how much further from the target,
 * in cost, it leaves the search. Each round waits until the search has come as far as its premium:
 * by then roads have settled most of its ends, and many rounds are never needed.
 */
export class SpanSweep {
  private readonly open: OpenBlocks;
  /** For each block, the least that the way from it to the target could cost. */
  private readonly blockToTarget: Float64Array;
  /** For each block, the least cost of a node that is settled. */
  private readonly leastSettled: Float64Array;

  constructor(
    private readonly graph: MoveGraph,
    private readonly labels: Labels,
    private readonly target: number,
    private readonly travel: Travel,
    private readonly effort: EffortCounter,
  ) {
    const { lattice, leastRate } = graph;
    const { columns, rows } = (this.open = new OpenBlocks(lattice));
    this.leastSettled = new Float64Array(columns * rows).fill(Infinity);
    this.blockToTarget = Float64Array.from({ length: columns * rows }, (_, block) => {
      const across = gapToBlock(lattice.columnOf(target), block % columns);
      const up = gapToBlock(lattice.rowOf(target), Math.floor(block / columns));
      return leastRate * lattice.spacing * Math.sqrt(across * across + up * up);
    });
  }

  /** The node's cost is final, so no span need end on it. */
  settle(node: number): void {
    const block = this.open.remove(node);
    this.leastSettled[block] = Math.min(this.leastSettled[block], this.labels.costs[node]);
    this.effort.spent += 15;
  }

  /** A lower bound on a span in one direction from the cursor, plus the cost at its end, if that is settled. */
  leastThrough(spans: Spans, direction: number): number {
    const { leastSettled } = this;
    const { columns, rows } = this.open;
    const { boxes, bundles } = spans.fan('leaving');

    const { west, south, east, north } = boxes[direction];
    const lastColumn = Math.min(columns - 1, (spans.column + east) >> SIDE_BITS);
    const lastRow = Math.min(rows - 1, (spans.row + north) >> SIDE_BITS);
    let least = Infinity;
    for (let row = Math.max(0, (spans.row + south) >> SIDE_BITS); row <= lastRow; row++) {
      for (let column = Math.max(0, (spans.column + west) >> SIDE_BITS); column <= lastColumn; column++) {
        if (leastSettled[row * columns + column] < least) least = leastSettled[row * columns + column];
      }
    }
    this.effort.spent += 8;
    return least + spans.costs.leastRate * this.graph.lattice.spacing * bundles.shortest(direction);
  }

  roundsOf(spans: Spans): number {
    if (spans.isSampled) return 1;
    // A round is only worth its overhead if it covers many blocks.
    return Math.max(
      1,
      Math.min(ROUNDS, Math.floor(spans.maxRun / (2 * BLOCK_SIDE * this.graph.lattice.spacing))),
    );
  }

  /** The least premium of a span in that round. */
  premium(spans: Spans, round: number): number {
    const { leastRate } = this.graph;
    const least = (spans.costs.leastRate - leastRate) * spans.minRun;
    const most = (spans.costs.leastRate + leastRate) * spans.maxRun;
    // Early rounds are narrow, as most searches end before the later ones.
    return least + (most - least) * (round / this.roundsOf(spans)) ** 2;
  }

  run(node: number, spans: Spans, round: number): void {
    spans.moveTo(node);
    if (spans.isSampled) this.trySample(node, spans);
    else this.tryBlocks(node, spans, round);
  }

  private trySample(node: number, spans: Spans): void {
    for (let direction = 0; direction < this.graph.directions.count; direction++) {
      const count = spans.listEnds(direction, this.travel, this.effort);
      for (let i = 0; i < count; i++) this.tryEnd(node, spans, spans.ends[i], spans.endCells[i]);
    }
  }

  private tryBlocks(node: number, spans: Spans, round: number): void {
    const { blockToTarget, effort } = this;
    const { columns, rows } = this.open;
    const { lattice, leastRate } = this.graph;
    const { across, up, shortest, bundles } = spans.blockRing(effort);
    const ownColumn = spans.column >> SIDE_BITS;
    const ownRow = spans.row >> SIDE_BITS;
    const cellCost = spans.costs.leastRate * lattice.spacing;
    const toTarget = leastRate * lattice.distance(node, this.target);
    const from = round === 0 ? -Infinity : toTarget + this.premium(spans, round);
    const to = round + 1 < this.roundsOf(spans) ? toTarget + this.premium(spans, round + 1) : Infinity;

    for (let i = 0; i < across.length; i++) {
      const column = ownColumn + across[i];
      const row = ownRow + up[i];
      if (column < 0 || row < 0 || column >= columns || row >= rows) continue;
      const atLeast = cellCost * shortest[i] + blockToTarget[row * columns + column];
      if (atLeast >= from && atLeast < to) this.tryBlock(node, spans, column, row, bundles, i);
    }
    effort.spent += across.length;
  }

  private tryBlock(
    node: number,
    spans: Spans,
    blockColumn: number,
    blockRow: number,
    bundles: Bundles,
    bundle: number,
  ): void {
    const { open, effort } = this;
    const { places, heights } = open;
    const { spacing, stride } = this.graph.lattice;
    const { costs } = this.labels;
    const block = blockRow * open.columns + blockColumn;
    let at = block * BLOCK_NODES;
    const last = at + open.countIn(block) - 1;
    effort.spent += 5;
    if (last < at || !spans.mayReach(heights[at], heights[last], bundles, bundle)) return;
    if (!spans.aim(bundles, bundle, effort) || heights[last] < spans.lowest) return;

    const { lowest, highest, minRun, maxRun } = spans;
    const west = blockColumn * BLOCK_SIDE - spans.column;
    const south = blockRow * BLOCK_SIDE - spans.row;
    const costAtLeast = costs[node] + spans.costs.leastRate * bundles.shortest(bundle) * spacing;
    while (heights[at] < lowest) at++;
    for (; at <= last && heights[at] <= highest; at++) {
      const dx = west + (places[at] % BLOCK_SIDE);
      const dy = south + (places[at] >> SIDE_BITS);
      const end = node + dy * stride + dx;
      if (costs[end] <= costAtLeast) continue;
      const cells = Math.sqrt(dx * dx + dy * dy);
      if (cells * spacing >= minRun && cells * spacing <= maxRun) this.tryEnd(node, spans, end, cells);
    }
    effort.spent += 2 * (at - block * BLOCK_NODES);
  }

  /** The grade first, then whether the span could improve anything, and only then the ground. */
  private tryEnd(node: number, spans: Spans, end: number, cells: number): void {
    const { costs } = this.labels;
    if (costs[node] + spans.costAtLeast(end, cells) >= costs[end]) return;
    const cost = costs[node] + spans.costTo(end, this.effort);
    if (cost < costs[end]) this.labels.improve(end, cost);
  }
}

/** Along one axis, in cells. */
function gapToBlock(at: number, block: number): number {
  return Math.max(0, block * BLOCK_SIDE - at, at - (block * BLOCK_SIDE + BLOCK_SIDE - 1));
}
