import { CostsToGo } from './costs-to-go';
import type { EffortCounter, Work } from './effort';
import { Order, totalsAfter, type Heuristic } from './heuristics';
import { Travel } from './kernel';
import type { Leg } from './legs';
import type { MoveGraph } from './move-graph';

/** The first horizon lies this share above the least that the route could cost. */
const FIRST_STEP = 0.002;
/** Each sweep aims to add this share to the states expanded, which bounds what the last one wastes. */
const SWEEP_GROWTH = 0.15;
const LEAST_SWEEP = 500;
/** Of all nodes: how many are explored from the start of a leg, to see whether it is shut in. */
const SCOUTED_SHARE = 0.005;

/** A*'s: the cost to go in an easier problem, from one backward search for each leg. */
export class BackwardHeuristic implements Heuristic {
  readonly order = Order.Bounded;
  horizon = 0;
  readonly searches: CostsToGo[] = [];
  /** The least that the whole route could cost. */
  private least = 0;
  /** For each leg, the same for the legs after it. */
  later: number[] = [];
  private step = 0;
  private expandedBefore = 0;

  constructor(
    private readonly graph: MoveGraph,
    private readonly legs: readonly Leg[],
    private readonly searchBack: (leg: Leg) => CostsToGo,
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

  get spanHorizon(): number {
    return this.horizon + this.step + (this.horizon - this.least) / 2;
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
    const search = CostsToGo.byNodes(this.graph, from, to, Travel.Leaving, this.effort);
    yield* search.scout(SCOUTED_SHARE * this.graph.lattice.size);
    return search.isExhausted && search.costToTarget === Infinity;
  }
}
