import type { Effort, Work } from './effort';
import type { Leg } from './journey';
import type { Network } from './network';
import { NodeSearch } from './node-search';

/** Tells the route search which way to go. Each algorithm is a guide. */
export interface Guide {
  /** Whether states are taken in order of their estimate, instead of their cost so far. */
  readonly isGreedy: boolean;
  /** A state waits while its cost and its estimate come to more than this. */
  readonly horizon: number;
  /** A lower bound on the cost from a node to the goal. */
  estimate(leg: number, node: number): number;
  /**
   * A lower bound on the cost from a node to the goal if it leaves by a span in that heading, or Infinity
   * if it has none. `cost` is what it took to get to the node.
   */
  estimateBySpan(leg: number, node: number, heading: number, cost: number): number;
  /** Moves the horizon out, at least as far as `least`. */
  widen(least: number, expanded: number): Work;
}

/** Dijkstra's: no estimate at all. */
export const BLIND_GUIDE: Guide = {
  isGreedy: false,
  horizon: Infinity,
  estimate: () => 0,
  estimateBySpan: () => 0,
  *widen() {},
};

/** The greedy search's: the straight line, and nothing else. */
export function straightLineGuide({ lattice }: Network, legs: readonly Leg[]): Guide {
  const later = totalsAfter(legs.map(({ from, to }) => lattice.distance(from, to)));
  return {
    ...BLIND_GUIDE,
    isGreedy: true,
    estimate: (leg, node) => lattice.distance(node, legs[leg].to) + later[leg],
  };
}

/** The first horizon lies this share above the cost without turns. */
const FIRST_STEP = 0.002;
/** Each sweep aims to add this share to the states expanded, which bounds what the last one wastes. */
const SWEEP_GROWTH = 0.15;
const LEAST_SWEEP = 500;

/** A*'s: the cost to go if turns were free, from one backward search for each leg. */
export class TurnFreeGuide implements Guide {
  readonly isGreedy = false;
  horizon = 0;
  readonly searches: NodeSearch[] = [];
  /** The cost of the whole route if turns were free. */
  private least = 0;
  /** For each leg, the same for the legs after it. */
  private later: number[] = [];
  private step = 0;
  private expandedBefore = 0;

  constructor(
    private readonly network: Network,
    private readonly legs: readonly Leg[],
    private readonly effort: Effort,
  ) {}

  /** Returns the first leg that has no route even with free turns, if there is one. */
  *prepare(): Work<Leg | undefined> {
    for (const leg of this.legs) {
      const search = new NodeSearch(this.network, leg.to, leg.from, 'arriving', this.effort);
      this.searches.push(search);
      yield* search.settle(0);
      if (search.costToTarget === Infinity) return leg;
      this.least += search.costToTarget;
    }
    this.later = totalsAfter(this.searches.map((search) => search.costToTarget));
    this.horizon = this.least;
    this.step = FIRST_STEP * Math.max(this.least, this.network.usualMoveCost);
    yield* this.widen(0, 0);
    return undefined;
  }

  estimate(leg: number, node: number): number {
    return this.searches[leg].costAtLeast(node) + this.later[leg];
  }

  estimateBySpan(leg: number, node: number, heading: number, cost: number): number {
    const { network, effort } = this;
    const search = this.searches[leg];
    const { costs } = search;
    // Spans far beyond the horizon are not worth testing against the ground: they may never be needed.
    const ceiling = this.horizon + (this.horizon - this.least) / 2 - cost - this.later[leg];
    const toGoIfOpen = search.frontier - search.straightCost(node);
    let best = Infinity;
    for (const spans of network.spans) {
      spans.moveTo(node);
      const { first, dx, dy, cells } = spans.fan('leaving');
      const cellCost = spans.costs.leastRate * network.lattice.spacing;
      const beyond = Math.min(
        ceiling,
        toGoIfOpen + (spans.costs.leastRate - network.leastRate) * spans.minRun,
      );
      best = Math.min(best, beyond);
      for (let i = first[heading]; i < first[heading + 1]; i++) {
        const end = spans.endAt(dx[i], dy[i]);
        if (end < 0 || costs[end] + cellCost * cells[i] >= best) continue;
        const toGo = costs[end] + spans.costTo(dx[i], dy[i], cells[i], best - costs[end], effort);
        if (toGo < best) best = toGo;
      }
      effort.spent += 3 + (first[heading + 1] - first[heading]) / 2;
    }
    return best + this.later[leg];
  }

  *widen(least: number, expanded: number): Work {
    const wanted = Math.max(LEAST_SWEEP, SWEEP_GROWTH * expanded);
    const ratio = wanted / (expanded - this.expandedBefore);
    this.expandedBefore = expanded;
    this.step *= Math.max(0.5, Math.min(1.5, ratio));
    this.horizon = Math.max(least, this.horizon + this.step);
    for (const search of this.searches) yield* search.settle(this.horizon - this.least);
  }
}

/** For each value, the sum of those after it. */
function totalsAfter(values: readonly number[]): number[] {
  const totals = values.map(() => 0);
  for (let i = values.length - 2; i >= 0; i--) totals[i] = totals[i + 1] + values[i + 1];
  return totals;
}
