import type { CostsToGo } from './costs-to-go';
import type { Work } from './effort';
import type { Leg } from './legs';
import type { MoveGraph } from './move-graph';

/** kernels/trace/heuristic.ts says what each does. */
export const enum Order {
  Blind,
  Bounded,
  StraightLine,
  Weighted,
}

/** Orders the route search. The three algorithms differ only in this. */
export interface Heuristic {
  readonly order: Order;
  /** One for each leg, if the order needs them. */
  readonly searches: readonly CostsToGo[];
  /** For each leg, the estimate for the legs after it. */
  readonly later: readonly number[];
  /** A state waits while its cost and its estimate come to more than this. */
  readonly horizon: number;
  /** Spans beyond this are not worth testing against the ground: they may never be needed. */
  readonly spanHorizon: number;
  /** Moves the horizon out, at least as far as `least`. `expanded` counts the search's states so far. */
  widen(least: number, expanded: number): Work;
}

/** Dijkstra's: no estimate at all. */
export const BLIND_HEURISTIC: Heuristic = {
  order: Order.Blind,
  searches: [],
  later: [],
  horizon: Infinity,
  spanHorizon: Infinity,
  *widen() {},
};

/** The greedy search's: the straight line, and nothing else. */
export function straightLineHeuristic({ lattice }: MoveGraph, legs: readonly Leg[]): Heuristic {
  const later = totalsAfter(legs.map(({ from, to }) => lattice.distance(from, to)));
  return { ...BLIND_HEURISTIC, order: Order.StraightLine, later };
}

/** For each value, the sum of those after it. */
export function totalsAfter(values: readonly number[]): number[] {
  const totals = values.map(() => 0);
  for (let i = values.length - 2; i >= 0; i--) totals[i] = totals[i + 1] + values[i + 1];
  return totals;
}
