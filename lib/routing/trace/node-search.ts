import { BucketQueue } from '../queue/bucket-queue';
import type { Effort, Work } from './effort';
import type { Network } from './network';
import type { Direction, Spans } from './spans';

/**
 * A* over nodes alone: turns are free, and moves cost a shade less than they do. Run backwards from the
 * end of a leg, it gives the route search a close lower bound on the cost to go. It can be resumed.
 */
export class NodeSearch {
  /** Between the source and each node. Final where that and the straight line to the target are under `frontier`. */
  readonly costs: Float64Array;
  private readonly settled: Uint8Array;
  /** Holds nodes, and, as `node + size * (1 + index)`, nodes whose spans of one kind are still to be tried. */
  private readonly queue: BucketQueue;

  constructor(
    private readonly network: Network,
    source: number,
    private readonly target: number,
    private readonly direction: Direction,
    private readonly effort: Effort,
  ) {
    this.costs = new Float64Array(network.lattice.size).fill(Infinity);
    this.settled = new Uint8Array(network.lattice.size);
    this.queue = new BucketQueue(network.costStep);
    effort.spent += network.lattice.size / 2;
    this.improve(source, 0);
  }

  /** No route through a node that is not settled costs less. Infinity once there is nowhere left to go. */
  get frontier(): number {
    return this.queue.leastKey();
  }

  /** Infinity until the target is reached. */
  get costToTarget(): number {
    return this.costs[this.target];
  }

  hasReached(node: number): boolean {
    return this.costs[node] < Infinity;
  }

  /** Searches until no route within `slack` of the cheapest is left unsettled. */
  *settle(slack: number): Work {
    while (!this.advance(slack)) yield* this.effort.pause();
  }

  /** Returns false if it stopped early, for a pause. */
  advance(slack: number): boolean {
    const { queue, effort, settled } = this;
    const { size } = this.network.lattice;
    while (!effort.isDue) {
      const key = queue.leastKey();
      if (key === Infinity || key > this.costToTarget + slack) return true;
      const item = queue.pop();
      if (item >= size) {
        this.trySpans(item % size, this.network.spans[Math.floor(item / size) - 1]);
      } else if (settled[item] === 0) {
        settled[item] = 1;
        effort.expanded++;
        this.tryRoads(item);
        this.deferSpans(item, key);
      }
    }
    return false;
  }

  private tryRoads(node: number): void {
    const { costs, effort } = this;
    const { lattice, roads, obstacles } = this.network;
    const { heights } = lattice;
    const { shifts, runs } = roads;
    const { gradeLimit } = roads.costs;
    const height = heights[node];
    const cost = costs[node];
    for (let move = 0; move < shifts.length; move++) {
      const next = node + shifts[move];
      const grade = Math.abs(heights[next] - height) / runs[move];
      if (!(grade <= gradeLimit)) continue;
      const untolled = cost + runs[move] * roads.costs.rateAtLeast(grade);
      if (untolled >= costs[next]) continue;
      const tolled = untolled + obstacles.roadToll(node, next, move, runs[move], effort);
      if (tolled < costs[next]) this.improve(next, tolled);
    }
    effort.spent += 10 + shifts.length;
  }

  /** Spans wait until the shortest could matter. By then roads have made most of them pointless. */
  private deferSpans(node: number, key: number): void {
    const { spans, lattice, leastRate } = this.network;
    for (let index = 0; index < spans.length; index++) {
      const premium = (spans[index].costs.leastRate - leastRate) * spans[index].minRun;
      this.queue.push(key + premium, node + lattice.size * (1 + index));
    }
  }

  private trySpans(node: number, spans: Spans): void {
    const { costs, effort } = this;
    const { ends, costsAtLeast } = spans;
    const cost = costs[node];
    for (let heading = 0; heading < this.network.headings.count; heading++) {
      const count = spans.findEnds(node, heading, this.direction, effort);
      for (let i = 0; i < count; i++) {
        const end = ends[i];
        if (cost + costsAtLeast[i] >= costs[end]) continue;
        const total = cost + spans.costBetween(node, end, effort);
        if (total < costs[end]) this.improve(end, total);
      }
    }
  }

  private improve(node: number, cost: number): void {
    const { lattice, leastRate } = this.network;
    this.costs[node] = cost;
    this.queue.push(cost + leastRate * lattice.distance(node, this.target), node);
  }
}
