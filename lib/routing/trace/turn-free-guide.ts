import type { Effort, Work } from './effort';
import { totalsAfter, type Guide } from './guides';
import type { Leg } from './journey';
import type { Network } from './network';
import { NodeSearch } from './node-search';

/** The first horizon lies this share above the cost without turns. */
const FIRST_STEP = 0.002;
/** Each sweep aims to add this share to the states expanded, which bounds what the last one wastes. */
const SWEEP_GROWTH = 0.15;
const LEAST_SWEEP = 500;
/** Of all nodes: how many are explored from the start of a leg, to see whether it is shut in. */
const SCOUTED_SHARE = 0.005;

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
  *prepare(): Work<Leg | null> {
    for (const leg of this.legs) {
      if (yield* this.isShutIn(leg)) return leg;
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
    return null;
  }

  estimate(leg: number, node: number): number {
    return this.searches[leg].costAtLeast(node) + this.later[leg];
  }

  estimateBySpan(leg: number, node: number, heading: number, cost: number): number {
    // Spans far beyond the horizon are not worth testing against the ground: they may never be needed.
    const ceiling = this.horizon + this.step + (this.horizon - this.least) / 2 - cost - this.later[leg];
    return this.searches[leg].costBySpanAtLeast(node, heading, ceiling) + this.later[leg];
  }

  priority(cost: number): number {
    return cost;
  }

  /** Like `estimate`, but from a way that has been found, so that following it leads to the goal. */
  costOfKnownWay(leg: number, node: number): number {
    return this.searches[leg].costs[node] + this.later[leg];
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
    const search = new NodeSearch(this.network, from, to, 'leaving', this.effort);
    yield* search.scout(SCOUTED_SHARE * this.network.lattice.size);
    return search.frontier === Infinity && search.costToTarget === Infinity;
  }
}
