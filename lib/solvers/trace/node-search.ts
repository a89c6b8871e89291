import { BucketQueue } from '../../queue/bucket-queue';
import type { CostsToGo } from './backward-heuristic';
import type { EffortCounter, Work } from './effort';
import type { MoveGraph } from './move-graph';
import { ROUNDS, SpanSweep, type Labels } from './span-sweep';
import type { Travel } from './spans';

/** A wider bucket has more nodes expanded twice, and a narrower one more buckets to step over. */
const BUCKETS_PER_MOVE = 8;
/** So few spans are best tested against the ground at once: mostly none is left to come back to. */
const FEW_ENDS = 32;

/**
 * A* over nodes alone: turns are free, and roads cost slightly less than they do. Run backwards from the
 * end of a leg, it gives the route search a lower bound on the cost to go. It can be resumed.
 */
export class NodeSearch implements Labels, CostsToGo {
  /** The cheapest cost found between the source and each node. */
  readonly costs: Float64Array;
  /** No route through a node that is still open costs less. Infinity once there is nowhere left to go. */
  frontier = 0;
  /** 1 where a node has been expanded at its present cost. */
  private readonly closed: Uint8Array;
  /** Holds nodes, and rounds of spans as negative numbers. */
  private readonly queue: BucketQueue;
  /** Only where there are spans. */
  private readonly sweep?: SpanSweep;
  /** Expanded from the current bucket, so that their costs may yet fall. */
  private readonly recent: number[] = [];

  constructor(
    private readonly graph: MoveGraph,
    source: number,
    private readonly target: number,
    travel: Travel,
    private readonly effort: EffortCounter,
  ) {
    this.costs = new Float64Array(graph.lattice.size).fill(Infinity);
    this.closed = new Uint8Array(graph.lattice.size);
    this.queue = new BucketQueue(graph.usualMoveCost / BUCKETS_PER_MOVE);
    if (graph.spans.length > 0) this.sweep = new SpanSweep(graph, this, target, travel, effort);
    effort.spent += graph.lattice.size;
    this.improve(source, 0);
  }

  /** Infinity until the target is reached. */
  get costToTarget(): number {
    return this.costs[this.target];
  }

  /** The cost between the source and a node if it is known, and otherwise a lower bound. */
  costAfter(node: number): number {
    return this.closed[node] ? this.costs[node] : this.frontier - this.straightCost(node);
  }

  costBySpanAtLeast(node: number, direction: number, ceiling: number): number {
    const { graph, effort, sweep } = this;
    if (!sweep) return Infinity;
    let best = Infinity;
    for (const spans of graph.spans) {
      spans.moveTo(node);
      const { first } = spans.fan('leaving');
      const hasMany = first[direction + 1] - first[direction] > FEW_ENDS;
      if (hasMany) {
        const byOpenEnd = this.frontier - this.straightCost(node) + sweep.premium(spans, 0);
        const rough = Math.min(byOpenEnd, sweep.leastThrough(spans, direction));
        if (rough >= ceiling) {
          best = Math.min(best, rough);
          continue;
        }
      }
      const count = spans.listEnds(direction, 'leaving', effort);
      if (count > FEW_ENDS) best = Math.min(best, ceiling);
      const { ends, endCells } = spans;
      for (let i = 0; i < count; i++) {
        const fromEnd = this.costAfter(ends[i]);
        if (fromEnd + spans.costAtLeast(ends[i], endCells[i]) >= best) continue;
        best = Math.min(best, fromEnd + spans.costTo(ends[i], effort));
      }
      effort.spent += 2 * count;
    }
    return best;
  }

  /** The least that the way between a node and the target could cost. */
  straightCost(node: number): number {
    return this.graph.leastRate * this.graph.lattice.distance(node, this.target);
  }

  hasReached(node: number): boolean {
    return this.costs[node] < Infinity;
  }

  *settle(slack: number): Work {
    while (!this.advance(slack, Infinity)) yield* this.effort.pause();
  }

  /** Expands that many more nodes, or stops sooner on finding any route at all. */
  *scout(nodes: number): Work {
    const limit = this.effort.expanded + nodes;
    while (!this.advance(-Infinity, limit)) yield* this.effort.pause();
  }

  improve(node: number, cost: number): void {
    this.costs[node] = cost;
    this.closed[node] = 0;
    this.queue.push(cost + this.straightCost(node), node);
  }

  /** Returns false if it stopped early, for a pause. */
  private advance(slack: number, expandedLimit: number): boolean {
    const { queue, effort, closed, sweep } = this;
    while (!effort.isDue) {
      const floor = queue.floor();
      if (floor !== this.frontier) this.moveFrontier(floor);
      if (floor === Infinity || floor - slack > this.costToTarget || effort.expanded >= expandedLimit)
        return true;
      const item = queue.pop();
      if (item < 0) {
        if (sweep) this.trySpans(sweep, ~item);
      } else if (closed[item] === 0) {
        closed[item] = 1;
        effort.expanded++;
        this.tryRoads(item);
        if (sweep) this.deferSpans(sweep, item);
      }
    }
    return false;
  }

  private moveFrontier(floor: number): void {
    this.frontier = floor;
    for (const node of this.recent) this.sweep?.settle(node);
    this.recent.length = 0;
  }

  private tryRoads(node: number): void {
    const { costs, effort } = this;
    const { lattice, roads, obstacles } = this.graph;
    const { heights } = lattice;
    const { shifts, runs, listed } = roads;
    const { leastRate } = roads.costs;
    const height = heights[node];
    const cost = costs[node];

    // Whether a move could improve anything cannot be predicted, so it is counted instead of branched on.
    const gentleCount = roads.listGentle(node);
    let count = 0;
    for (let i = 0; i < gentleCount; i++) {
      const move = listed[i];
      listed[count] = move;
      count += Number(cost + leastRate * runs[move] < costs[node + shifts[move]]);
    }
    for (let i = 0; i < count; i++) {
      const move = listed[i];
      const next = node + shifts[move];
      const untolled =
        cost + runs[move] * roads.costs.rateAtLeast(Math.abs(heights[next] - height) / runs[move]);
      if (untolled >= costs[next]) continue;
      const tolled = untolled + obstacles.roadToll(node, next, move, runs[move], effort);
      if (tolled < costs[next]) this.improve(next, tolled);
    }
    effort.spent += 20 + 2 * gentleCount;
  }

  private deferSpans(sweep: SpanSweep, node: number): void {
    this.recent.push(node);
    for (let kind = 0; kind < this.graph.spans.length; kind++) this.deferRound(sweep, node, kind, 0);
  }

  private deferRound(sweep: SpanSweep, node: number, kind: number, round: number): void {
    const key = this.costs[node] + this.straightCost(node) + sweep.premium(this.graph.spans[kind], round);
    this.queue.push(key, ~((node * ROUNDS + round) * 2 + kind));
  }

  private trySpans(sweep: SpanSweep, deferred: number): void {
    const kind = deferred & 1;
    const round = (deferred >> 1) % ROUNDS;
    const node = ((deferred >> 1) / ROUNDS) | 0;
    const spans = this.graph.spans[kind];
    sweep.run(node, spans, round);
    if (round + 1 < sweep.roundsOf(spans)) this.deferRound(sweep, node, kind, round + 1);
  }
}
