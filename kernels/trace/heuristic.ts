import { CostsToGo } from './costs-to-go';
import { Leg } from './leg';
import { NodeSearch } from './node-search';

/** The host's `Order` has the same numbers. */
export const enum Order {
  /** Dijkstra's: by cost, with no estimate at all. */
  Blind,
  /** A*'s: by cost, among the states whose lower bound is within the horizon. */
  Bounded,
  /** The greedy search's: by the straight line, and nothing else. */
  StraightLine,
  /** The preview's: mostly by the cost of ways that have been found, so that following them leads to the goal. */
  Weighted,
}

/** Above 1, it trades a little of the route's quality for a search that hardly looks aside. */
const HEURISTIC_WEIGHT: f64 = 2;

/** Orders the route search. The algorithms differ only in this. */
export class Heuristic {
  /** A state waits while its cost and its estimate come to more than this. */
  horizon: f64 = Infinity;
  /** Spans beyond this are not worth testing against the ground: they may never be needed. */
  spanHorizon: f64 = Infinity;
  /** Whether the search takes the first route it finds, and expands no state twice. */
  readonly isGreedy: bool;

  constructor(private readonly order: Order) {
    this.isGreedy = order === Order.StraightLine || order === Order.Weighted;
  }

  /** The cost to the goal, for a route that comes to a node in that direction. A lower bound unless it is greedy. */
  @inline estimate(leg: Leg, node: i32, direction: i32): f64 {
    const costsToGo = changetype<CostsToGo>(leg.costsToGo);
    if (this.order === Order.Bounded) return costsToGo.costAfter(direction, node) + leg.later;
    if (this.order === Order.Blind) return 0;
    return (
      (this.order === Order.Weighted ? costsToGo.costFound(node) : leg.straightLine.costFrom(node)) +
      leg.later
    );
  }

  /**
   * A lower bound on the cost from a node to the goal if it leaves by a span in that direction, or Infinity
   * if it has none. `cost` is what it took to get to the node.
   */
  estimateBySpan(leg: Leg, node: i32, direction: i32, cost: f64): f64 {
    return this.boundBySpan(leg, node, direction, this.spanHorizon - cost - leg.later);
  }

  /** The same, with no test against the ground unless the spans are few. */
  roughlyBySpan(leg: Leg, node: i32, direction: i32): f64 {
    return this.boundBySpan(leg, node, direction, -Infinity);
  }

  /** Where there are spans, the costs to go are a node search's. */
  private boundBySpan(leg: Leg, node: i32, direction: i32, ceiling: f64): f64 {
    if (this.order !== Order.Bounded) return 0;
    return changetype<NodeSearch>(leg.costsToGo).costBySpanAtLeast(node, direction, ceiling) + leg.later;
  }

  /** States within the horizon are expanded in this order. */
  @inline priority(cost: f64, estimate: f64): f64 {
    if (!this.isGreedy) return cost;
    return this.order === Order.Weighted ? cost + HEURISTIC_WEIGHT * estimate : estimate;
  }
}
