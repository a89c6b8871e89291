import { MinHeap } from '../../../queue/min-heap';
import type { Work } from '../../trace/effort';
import { linksAlong, NO_WAY, ON_LOOP, type Forest } from './forest';
import type { Link } from './link';

export const NOWHERE = 0;

export interface Spread {
  /** Nodes of one or more parts. The field comes up to other parts, and does not pass them. */
  sources: readonly number[];
  /** It holds no cost as high as this. */
  ceiling: number;
  /**
   * With turns, each node goes on from the direction of its cheapest arrival alone: every trail keeps the
   * rules, but a cheaper one may be missed. Without them, every cost is a lower bound.
   */
  hasTurns: boolean;
  /** Whether it ends at the first node of another part. */
  stopsOnArrival?: boolean;
  /** The field goes on only from nodes that pass. */
  isPromising?(node: number, cost: number): boolean;
}

/** The cost of a new road from some nodes of the forest to the ground around them, by Dijkstra's search. */
export class Field {
  /** Infinity where it has not come. */
  readonly costs: Float64Array;
  /** The nodes that have a cost. */
  readonly reached: number[] = [];
  /** The nodes of other parts that it has come to, cheapest first. */
  readonly arrivals: number[] = [];
  private readonly previous: Int32Array;
  private readonly ways: Uint16Array;
  private readonly queue = new MinHeap();
  private readonly riddenGroups = new Set<number>();

  constructor(private readonly forest: Forest) {
    const { size } = forest.graph.moves.lattice;
    this.costs = new Float64Array(size).fill(Infinity);
    this.previous = new Int32Array(size);
    this.ways = new Uint16Array(size);
  }

  *spread(spread: Spread): Work {
    for (const node of this.reached) this.costs[node] = Infinity;
    this.reached.length = this.arrivals.length = this.queue.size = 0;
    this.riddenGroups.clear();
    for (const node of spread.sources) this.improve(node, 0, NOWHERE, NO_WAY);
    while (!this.advance(spread)) yield* this.forest.graph.effort.pause();
  }

  linksTo(end: number): Link[] {
    const trail = [];
    for (let node = end; node !== NOWHERE; node = this.previous[node])
      trail.push({ node, way: this.ways[node] });
    return linksAlong(this.forest, trail.reverse());
  }

  /** Returns false if it stopped early, for a pause. */
  private advance({ ceiling, hasTurns, stopsOnArrival, isPromising }: Spread): boolean {
    const { queue, costs, previous } = this;
    const { partAt, existing, graph } = this.forest;
    while (queue.size > 0) {
      if (graph.effort.isDue) return false;
      const cost = queue.leastKey;
      const node = queue.pop();
      if (cost > costs[node]) continue;
      if (partAt[node] !== 0 && previous[node] !== NOWHERE) {
        this.arrivals.push(node);
        if (stopsOnArrival) break;
      } else if (!isPromising || isPromising(node, cost)) {
        if (partAt[node] === 0 && existing.groupAt[node] !== 0) this.ride(node);
        this.expand(node, ceiling, hasTurns);
      }
    }
    return true;
  }

  private ride(from: number): void {
    const { groupAt, groups } = this.forest.existing;
    if (this.riddenGroups.has(groupAt[from])) return;
    this.riddenGroups.add(groupAt[from]);
    for (const node of groups[groupAt[from]])
      if (node !== from) this.improve(node, this.costs[from], from, NO_WAY);
  }

  private expand(node: number, ceiling: number, hasTurns: boolean): void {
    const { graph, crossings, existing, partAt } = this.forest;
    graph.list(node);
    const { costs } = this;
    const { ends, ways, costs: edgeCosts, directionOfWay } = graph;
    const { turnCosts, count, none } = graph.moves.directions;
    const isFree = !hasTurns || this.ways[node] === NO_WAY || existing.groupAt[node] !== 0;
    const turns = (isFree ? none : directionOfWay[this.ways[node]]) * count;
    const cost = costs[node];
    const endEdge = graph.endEdge[node];
    for (let edge = graph.firstEdge[node]; edge < endEdge; edge++) {
      const end = ends[edge];
      const straight = cost + edgeCosts[edge];
      if (straight >= costs[end]) continue;
      const way = ways[edge];
      const total = straight + turnCosts[turns + directionOfWay[way]];
      if (total >= costs[end] || total >= ceiling || partAt[end] === ON_LOOP) continue;
      if (crossings.allowsEdge(node, end, way)) this.improve(end, total, node, way);
    }
    graph.effort.spent += 20 + endEdge - graph.firstEdge[node];
  }

  private improve(node: number, cost: number, previous: number, way: number): void {
    if (this.costs[node] === Infinity) this.reached.push(node);
    this.costs[node] = cost;
    this.previous[node] = previous;
    this.ways[node] = way;
    this.queue.push(cost, node);
  }
}
