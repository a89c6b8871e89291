import type { EffortCounter, Work } from './effort';
import { totalsAfter, type Heuristic } from './heuristics';
import type { Leg } from './legs';
import type { MoveGraph } from './move-graph';
import { NodeSearch } from './node-search';

/** The first horizon lies this share above the least that the route could cost. */
const FIRST_STEP = 0.002;
/** Each sweep aims to add this share to the states expanded, which bounds what the last one wastes. */
const SWEEP_GROWTH = 0.15;
const LEAST_SWEEP = 500;
/** Of all nodes: how many are explored from the start of a leg, to see whether it is shut in. */
const SCOUTED_SHARE = 0.005;

/** Lower bounds on the cost to the end of one leg, from a search that runs back towards its start. */
export interface CostsToGo {
  /** From the start of the leg. Infinity until that is reached. */
  readonly costToTarget: number;
  /** For a route that comes to the node in that direction. */
  costAfter(node: number, direction: number): number;
  /** By a span that leaves the node in that direction. A bound above `ceiling` may be loose. */
  costBySpanAtLeast(node: number, direction: number, ceiling: number): number;
  hasReached(node: number): boolean;
  /** Searches until it has settled every route within `slack` of the cheapest. */
  settle(slack: number): Work;
}

/** A*'s: the cost to go in an easier problem, from one backward search for each leg. */
export class BackwardHeuristic<Search extends CostsToGo = CostsToGo> implements Heuristic {
  readonly isGreedy = false;
  horizon = 0;
  readonly searches: Search[] = [];
  /** The least that the whole route could cost. */
  private least = 0;
  /** For each leg, the same for the legs after it. */
  later: number[] = [];
  private step = 0;
  private expandedBefore = 0;

  constructor(
    private readonly graph: MoveGraph,
    private readonly legs: readonly Leg[],
    private readonly searchBack: (leg: Leg) => Search,
    private readonly effort: EffortCounter,
  ) {}

  /** Returns the first leg that has no route even in the easier problem, if there is one. */
  *prepare(): Work<Leg | null> {
    for (const leg of this.legs) {
      if (yield* this.isShutIn(leg)) return leg;
      const search = this.searchBack(leg);
      this.searches.push(search);
      yield* search.settle(0);
      if (search.costToTarget === Infinity) return leg;
      this.least += search.costToTarget;
    }
    this.later = totalsAfter(this.searches.map((search) => search.costToTarget));
    this.horizon = this.least;
    this.step = FIRST_STEP * (this.least || this.graph.usualMoveCost);
    yield* this.widen(0, 0);
    return null;
  }

  estimate(leg: number, node: number, direction: number): number {
    return this.searches[leg].costAfter(node, direction) + this.later[leg];
  }

  estimateBySpan(leg: number, node: number, direction: number, cost: number): number {
    // Spans far beyond the horizon are not worth testing against the ground: they may never be needed.
    const ceiling = this.horizon + this.step + (this.horizon - this.least) / 2 - cost - this.later[leg];
    return this.searches[leg].costBySpanAtLeast(node, direction, ceiling) + this.later[leg];
  }

  priority(cost: number): number {
    return cost;
  }

  *widen(least: number, expanded: number): Work {
    const wanted = Math.max(LEAST_SWEEP, SWEEP_GROWTH * expanded);
    const ratio = wanted / (expanded - this.expandedBefore);
    this.expandedBefore = expanded;
    this.step *= Math.max(0.5, Math.min(1.5, ratio));
    this.horizon = Math.max(least, this.horizon + this.step);
    for (const search of this.searches) yield* search.settle(this.horizon - this.least);
  }

  /** A backward search would cover all the rest of the terrain before it found that out. */
  private *isShutIn({ from, to }: Leg): Work<boolean> {
    const search = new NodeSearch(this.graph, from, to, 'leaving', this.effort);
    yield* search.scout(SCOUTED_SHARE * this.graph.lattice.size);
    return search.frontier === Infinity && search.costToTarget === Infinity;
  }
}
