import { BucketQueue } from './bucket-queue';
import { CostsToGo } from './costs-to-go';
import { countExpanded, isDue, spend } from './effort';
import { Graph } from './graph';
import { Labels } from './labels';
import { StraightLine } from './lattice';
import { blank } from './memory';
import { lesser } from './numbers';
import { ROUNDS, SpanSweep } from './span-sweep';
import { Spans, Travel } from './spans';

/** A wider bucket has more nodes expanded twice, and a narrower one more buckets to step over. */
const BUCKETS_PER_MOVE = 8;
/** So few spans are best tested against the ground at once: mostly none is left to come back to. */
const FEW_ENDS = 32;

/**
 * A* over nodes alone: turns are free, and roads cost slightly less than they do. Run backwards from the
 * end of a leg, it gives the route search a lower bound on the cost to go. It can be resumed.
 */
export class NodeSearch extends CostsToGo {
  /** The cheapest cost found between the source and each node. */
  private readonly costs: Labels;
  /** Whether a node has been expanded at its present cost. */
  private readonly isClosed: StaticArray<bool>;
  /** Holds nodes, and rounds of spans as negative numbers. */
  private readonly queue: BucketQueue;
  private readonly straightLine: StraightLine;
  /** Only where there are spans. */
  private readonly sweep: SpanSweep | null;
  /** Expanded from the current bucket, so that their costs may yet fall. */
  private readonly recent: i32[] = [];

  constructor(
    private readonly graph: Graph,
    source: i32,
    private readonly target: i32,
    travel: Travel,
  ) {
    super();
    const lattice = graph.lattice;
    const costs = Labels.over(lattice.size);
    const straightLine = new StraightLine(lattice, target, graph.leastRate);
    this.costs = costs;
    this.isClosed = blank<bool>(lattice.size);
    this.queue = new BucketQueue(graph.usualMoveCost / BUCKETS_PER_MOVE);
    this.straightLine = straightLine;
    this.sweep = graph.spans.length > 0 ? new SpanSweep(graph, costs, straightLine, travel) : null;
    spend(lattice.size / 16);
    this.improve(source, 0);
  }

  costFound(node: i32): f64 {
    return this.costs.costOf(node);
  }

  costAfter(_direction: i32, node: i32): f64 {
    return this.costAtLeast(node);
  }

  /** By a span that leaves the node in that direction. A bound above `ceiling` may be loose. */
  costBySpanAtLeast(node: i32, direction: i32, ceiling: f64): f64 {
    const sweep = this.sweep;
    if (sweep === null) return Infinity;
    let best = Infinity;
    for (let kind = 0; kind < this.graph.spans.length; kind++) {
      const spans = this.graph.spans[kind];
      spans.moveTo(node);
      if (spans.fan(Travel.Leaving).blades[direction].size > FEW_ENDS) {
        best = this.leastByPatches(sweep, spans, direction, ceiling, best);
      } else {
        best = this.leastByEnds(spans, spans.listEnds(direction, Travel.Leaving), best);
      }
    }
    return best;
  }

  advance(slack: f64, most: i32): bool {
    const queue = this.queue;
    const sweep = this.sweep;
    for (let expanded = 0; !isDue();) {
      const floor = queue.floor();
      if (floor !== this.frontier) this.moveFrontier(floor);
      if (floor === Infinity || floor - slack > this.costs.costOf(this.target)) return true;
      if (expanded >= most) break;
      const item = queue.pop();
      if (item < 0) {
        if (sweep !== null) this.trySpans(sweep, ~item);
      } else if (!this.isClosed[item]) {
        this.isClosed[item] = true;
        expanded++;
        countExpanded(1);
        this.tryRoads(item);
        if (sweep !== null) this.deferSpans(sweep, item);
      }
    }
    return false;
  }

  /** The cost between the source and a node if it is known, and otherwise a lower bound. */
  @inline private costAtLeast(node: i32): f64 {
    return this.isClosed[node] ? this.costs.costOf(node) : this.frontier - this.straightLine.costFrom(node);
  }

  /** No more than `best`. Ends are tested only in patches that might come in under the ceiling. */
  private leastByPatches(sweep: SpanSweep, spans: Spans, direction: i32, ceiling: f64, best: f64): f64 {
    const fan = spans.fan(Travel.Leaving);
    const blade = fan.blades[direction];
    if (!spans.aim(blade.bundle)) return best;
    const rough = sweep.leastThrough(spans, blade, this.frontier);
    if (rough >= ceiling) return lesser(best, rough);
    if (!spans.narrow(blade.bundle)) return best;
    const lowest = spans.lowest;
    const highest = spans.highest;
    const patches = fan.patches[direction];
    for (let i = 0; i < patches.length; i++) {
      if (!spans.aim(patches[i].bundle) || !spans.keepWithin(lowest, highest)) continue;
      const atLeast = sweep.leastThrough(spans, patches[i], this.frontier);
      if (atLeast >= lesser(best, ceiling)) {
        best = lesser(best, atLeast);
      } else {
        const count = spans.listRun(fan, patches[i]);
        if (count > 0) best = this.leastByEnds(spans, count, lesser(best, ceiling));
      }
    }
    return best;
  }

  /** Over the ends that the spans have listed, and no more than `best`. */
  private leastByEnds(spans: Spans, count: i32, best: f64): f64 {
    for (let i = 0; i < count; i++) {
      const end = spans.ends[i];
      const fromEnd = this.costAtLeast(end);
      if (fromEnd + spans.costAtLeast(end, spans.endCells[i]) < best)
        best = lesser(best, fromEnd + spans.costTo(end));
    }
    spend(2 * count);
    return best;
  }

  private improve(node: i32, cost: f64): void {
    this.costs.setCost(node, cost);
    this.isClosed[node] = false;
    this.queue.push(cost + this.straightLine.costFrom(node), node);
  }

  private moveFrontier(floor: f64): void {
    const sweep = this.sweep;
    this.frontier = floor;
    if (sweep !== null) while (this.recent.length > 0) sweep.settle(this.recent.pop());
  }

  private tryRoads(node: i32): void {
    const costs = this.costs;
    const roads = this.graph.roads;
    const heights = this.graph.lattice.heights;
    const listed = roads.listed;
    const cost = costs.costOf(node);

    // Whether a move could improve anything cannot be predicted, so it is counted instead of branched on.
    const gentleCount = roads.listGentle(node);
    let count = 0;
    for (let i = 0; i < gentleCount; i++) {
      const move = listed[i];
      listed[count] = move;
      count += i32(cost + roads.costs.leastRate * roads.runs[move] < costs.costOf(node + roads.shifts[move]));
    }
    for (let i = 0; i < count; i++) {
      const move = listed[i];
      const next = node + roads.shifts[move];
      const run = roads.runs[move];
      const untolled = cost + run * roads.costs.rateAtLeast(Math.abs(heights[next] - heights[node]) / run);
      if (untolled >= costs.costOf(next)) continue;
      const tolled = untolled + this.graph.tollOf(node, move);
      if (tolled < costs.costOf(next)) this.improve(next, tolled);
    }
    spend(20 + 2 * gentleCount);
  }

  private deferSpans(sweep: SpanSweep, node: i32): void {
    this.recent.push(node);
    for (let kind = 0; kind < this.graph.spans.length; kind++) this.deferRound(sweep, node, kind, 0);
  }

  private deferRound(sweep: SpanSweep, node: i32, kind: i32, round: i32): void {
    const premium = sweep.premium(this.graph.spans[kind], round);
    const key = this.costs.costOf(node) + this.straightLine.costFrom(node) + premium;
    this.queue.push(key, ~((node * ROUNDS + round) * 2 + kind));
  }

  private trySpans(sweep: SpanSweep, deferred: i32): void {
    const kind = deferred & 1;
    const round = (deferred >> 1) % ROUNDS;
    const node = (deferred >> 1) / ROUNDS;
    const spans = this.graph.spans[kind];
    sweep.run(node, spans, round);
    while (sweep.improved.length > 0) {
      const end = sweep.improved.pop();
      this.improve(end, this.costs.costOf(end));
    }
    if (round + 1 < sweep.roundsOf(spans)) this.deferRound(sweep, node, kind, round + 1);
  }
}
