import type { Work } from './effort';
import type { Leg } from './legs';
import type { MoveGraph } from './move-graph';

/** Orders the route search. The three algorithms differ only in this. */
export interface Heuristic {
  /** Whether the search takes the first route it finds, and expands no state twice. */
  readonly isGreedy: boolean;
  /** A state waits while its cost and its estimate come to more than this. */
  readonly horizon: number;
  /** A lower bound on the cost to the goal, for a route that comes to a node in that direction. */
  estimate(leg: number, node: number, direction: number): number;
  /**
   * A lower bound on the cost from a node to the goal if it leaves by a span in that direction, or Infinity
   * if it has none. `cost` is what it took to get to the node.
   */
  estimateBySpan(leg: number, node: number, direction: number, cost: number): number;
  /** States within the horizon are expanded in this order. */
  priority(cost: number, estimate: number): number;
  /** Moves the horizon out, at least as far as `least`. `expanded` counts the search's states so far. */
  widen(least: number, expanded: number): Work;
}

/** Dijkstra's: no estimate at all. */
export const BLIND_HEURISTIC: Heuristic = {
  isGreedy: false,
  horizon: Infinity,
  estimate: () => 0,
  estimateBySpan: () => 0,
  priority: (cost) => cost,
  *widen() {},
};

/** The greedy search's: the straight line, and nothing else. */
export function straightLineHeuristic({ lattice }: MoveGraph, legs: readonly Leg[]): Heuristic {
  const later = totalsAfter(legs.map(({ from, to }) => lattice.distance(from, to)));
  return {
    ...BLIND_HEURISTIC,
    isGreedy: true,
    priority: (_, estimate) => estimate,
    estimate: (leg, node) => lattice.distance(node, legs[leg].to) + later[leg],
  };
}

/** For each value, the sum of those after it. */
export function totalsAfter(values: readonly number[]): number[] {
  const totals = values.map(() => 0);
  for (let i = values.length - 2; i >= 0; i--) totals[i] = totals[i + 1] + values[i + 1];
  return totals;
}
