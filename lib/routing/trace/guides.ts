import type { Effort, Work } from './effort';
import type { Network } from './network';
import { NodeSearch } from './node-search';

/** A part of the route between two waypoints that snap to different nodes. */
export interface Leg {
  from: number;
  to: number;
  /** The index of the waypoint that it leaves. */
  waypoint: number;
}

/** Tells the route search which way to go. Each algorithm is a guide. */
export interface Guide {
  /** How much the cost so far counts in the order of the search. */
  readonly costWeight: number;
  /** An estimate holds only while it and the cost so far come to no more than this. */
  readonly horizon: number;
  /** A lower bound on the cost from a node to the goal. */
  estimate(leg: number, node: number): number;
  /** Moves the horizon out. */
  widen(): Work;
}

/** Dijkstra's: no estimate at all. */
export const BLIND_GUIDE: Guide = { costWeight: 1, horizon: Infinity, estimate: () => 0, *widen() {} };

/** The greedy search's: the straight line, and nothing else. */
export function straightLineGuide({ lattice }: Network, legs: readonly Leg[]): Guide {
  const later = totalsAfter(legs.map(({ from, to }) => lattice.distance(from, to)));
  return {
    ...BLIND_GUIDE,
    costWeight: 0,
    estimate: (leg, node) => lattice.distance(node, legs[leg].to) + later[leg],
  };
}

/** The first horizon lies this share above the cost without turns, and each later one twice as far. */
const FIRST_SLACK = 0.01;

/** A*'s: the cost to go if turns were free, from one backward search for each leg. */
export class TurnFreeGuide implements Guide {
  readonly costWeight = 1;
  horizon = 0;
  readonly searches: NodeSearch[] = [];
  /** The cost of the whole route if turns were free. */
  private least = 0;
  private later: number[] = [];
  private slack = 0;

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
    yield* this.widen();
    return undefined;
  }

  estimate(leg: number, node: number): number {
    return this.searches[leg].costs[node] + this.later[leg];
  }

  *widen(): Work {
    this.slack = Math.max(2 * this.slack, FIRST_SLACK * this.least, this.network.costStep);
    for (const search of this.searches) yield* search.settle(this.slack);
    const isComplete = this.searches.every((search) => search.frontier === Infinity);
    this.horizon = isComplete && this.slack > this.least ? Infinity : this.least + this.slack;
  }
}

/** For each value, the sum of those after it. */
function totalsAfter(values: readonly number[]): number[] {
  const totals = values.map(() => 0);
  for (let i = values.length - 2; i >= 0; i--) totals[i] = totals[i + 1] + values[i + 1];
  return totals;
}
