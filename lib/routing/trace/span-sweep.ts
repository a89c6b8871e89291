import type { Effort } from './effort';
import type { Network } from './network';
import { BLOCK_NODES, BLOCK_SIDE, OpenBlocks } from './open-blocks';
import type { Direction, Spans } from './spans';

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
  private readonly targetColumn: number;
  private readonly targetRow: number;

  constructor(
    private readonly network: Network,
    private readonly labels: Labels,
    target: number,
    private readonly direction: Direction,
    private readonly effort: Effort,
  ) {
    this.open = new OpenBlocks(network.lattice);
    this.targetColumn = network.lattice.columnOf(target);
    this.targetRow = network.lattice.rowOf(target);
  }

  /** The node's cost is final, so no span need end on it. */
  settle(node: number): void {
    this.open.remove(node);
    this.effort.spent += 10;
  }

  roundsOf(spans: Spans): number {
    if (spans.isSampled) return 1;
    // A round is only worth its overhead if it covers many blocks.
    return Math.max(
      1,
      Math.min(ROUNDS, Math.floor(spans.maxRun / (2 * BLOCK_SIDE * this.network.lattice.spacing))),
    );
  }

  /** The least premium of a span in that round. */
  premium(spans: Spans, round: number): number {
    const { leastRate } = this.network;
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
    const { labels, effort } = this;
    const { costs } = labels;
    const { dx, dy, cells } = spans.fan(this.direction);
    for (let i = 0; i < cells.length; i++) {
      const end = spans.endAt(dx[i], dy[i]);
      if (end < 0) continue;
      const cost = costs[node] + spans.costTo(dx[i], dy[i], cells[i], costs[end] - costs[node], effort);
      if (cost < costs[end]) labels.improve(end, cost);
    }
    effort.spent += cells.length;
  }

  private tryBlocks(node: number, spans: Spans, round: number): void {
    const { open, targetColumn, targetRow } = this;
    const { column, row } = spans;
    const { spacing } = this.network.lattice;
    const spanRate = spans.costs.leastRate * spacing;
    const targetRate = this.network.leastRate * spacing;
    const shortest = spans.minRun / spacing;
    const longest = spans.maxRun / spacing + 1e-9;
    const toTarget = length(column - targetColumn, row - targetRow);
    const from = round === 0 ? -Infinity : this.premium(spans, round);
    const to = round + 1 < this.roundsOf(spans) ? this.premium(spans, round + 1) : Infinity;

    const lastRow = Math.min(open.rows - 1, Math.floor((row + longest) / BLOCK_SIDE));
    for (
      let blockRow = Math.max(0, Math.floor((row - longest) / BLOCK_SIDE));
      blockRow <= lastRow;
      blockRow++
    ) {
      const south = blockRow * BLOCK_SIDE;
      const nearY = nearestIn(south, row);
      const farY = farthestIn(south, row);
      const targetY = nearestIn(south, targetRow);
      const across = Math.sqrt(Math.max(0, longest * longest - nearY * nearY));
      const firstColumn = Math.max(0, Math.floor((column - across) / BLOCK_SIDE));
      const lastColumn = Math.min(open.columns - 1, Math.floor((column + across) / BLOCK_SIDE));
      for (let blockColumn = firstColumn; blockColumn <= lastColumn; blockColumn++) {
        const west = blockColumn * BLOCK_SIDE;
        const farX = farthestIn(west, column);
        if (farX * farX + farY * farY < shortest * shortest - 1e-6) continue;
        const nearest = Math.max(shortest, length(nearestIn(west, column), nearY));
        const premium =
          spanRate * nearest + targetRate * (length(nearestIn(west, targetColumn), targetY) - toTarget);
        if (premium < from || premium >= to) continue;
        const farthest = Math.min(longest, length(farX, farY));
        this.tryBlock(
          node,
          spans,
          blockRow * open.columns + blockColumn,
          west - column,
          south - row,
          nearest,
          farthest,
        );
      }
      this.effort.spent += 4 + lastColumn - firstColumn;
    }
  }

  /** The block's south-west node is at the offset (west, south). `nearest` and `farthest` are in cells. */
  private tryBlock(
    node: number,
    spans: Spans,
    block: number,
    west: number,
    south: number,
    nearest: number,
    farthest: number,
  ): void {
    const { labels, effort, open } = this;
    const { lattice } = this.network;
    const { spacing, stride } = lattice;
    const { costs } = labels;
    const { places, heights } = open;
    const cost = costs[node];
    const costAtLeast = cost + spans.costs.leastRate * nearest * spacing;
    const maxRise = spans.costs.gradeLimit * farthest * spacing + 1e-9;
    const lowest = lattice.heights[node] - maxRise;
    const highest = lattice.heights[node] + maxRise;

    let at = block * BLOCK_NODES;
    const last = at + open.countIn(block) - 1;
    if (last < at || heights[last] < lowest) return;
    while (heights[at] < lowest) at++;
    for (; at <= last && heights[at] <= highest; at++) {
      const dx = west + (places[at] % BLOCK_SIDE);
      const dy = south + ((places[at] / BLOCK_SIDE) | 0);
      const end = node + dy * stride + dx;
      if (costs[end] <= costAtLeast) continue;
      const cells = length(dx, dy);
      if (cells * spacing < spans.minRun || cells * spacing > spans.maxRun) continue;
      const total = cost + spans.costTo(dx, dy, cells, costs[end] - cost, effort);
      if (total < costs[end]) labels.improve(end, total);
    }
    effort.spent += 2 + at - block * BLOCK_NODES;
  }
}

/** Along one axis, the distance from `at` to the nearest node of the block that begins at `first`. */
function nearestIn(first: number, at: number): number {
  return Math.max(0, first - at, at - (first + BLOCK_SIDE - 1));
}

function farthestIn(first: number, at: number): number {
  return Math.max(at - first, first + BLOCK_SIDE - 1 - at);
}

/** Several times as quick as Math.hypot. */
function length(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}
