import type { EffortCounter, Work } from './effort';
import type { Heuristic } from './heuristics';
import type { Address } from './kernel';
import type { Leg, Path } from './legs';
import type { MoveGraph } from './move-graph';

/** How a state is entered, as in kernels/trace/states.ts. */
const enum Entry {
  Road,
  Portal,
  Start,
  FirstSpan,
}

/** Thrown when a search outgrows the memory it was given. */
export class OutOfStates extends Error {}

/** Runs the kernel's search over (leg, node, direction) in sweeps, and moves the horizon out between them. */
export class RouteSearch {
  private readonly address: Address;

  constructor(
    private readonly graph: MoveGraph,
    private readonly legs: readonly Leg[],
    private readonly heuristic: Heuristic,
    stateLimit: number,
    private readonly effort: EffortCounter,
  ) {
    const { exports } = graph.kernel;
    const { order, searches, later } = heuristic;
    this.address = exports.newRouteSearch(graph.address, order, stateLimit);
    legs.forEach(({ to }, leg) => {
      exports.addLeg(this.address, graph.address, to, searches.at(leg)?.address ?? 0, later.at(leg) ?? 0);
    });
  }

  /** The last leg that has been entered. */
  get furthestLeg(): number {
    return this.graph.kernel.exports.furthestLeg(this.address);
  }

  /** Whether the search has stood on the node, on one leg. */
  hasReached(leg: number, node: number): boolean {
    return this.graph.kernel.exports.hasStoodOn(this.address, leg, node) === 1;
  }

  /** Null where there is no route. */
  *run(): Work<Path | null> {
    const { address, heuristic, effort } = this;
    const { exports } = this.graph.kernel;
    exports.setHorizon(address, heuristic.horizon, heuristic.spanHorizon);
    exports.start(address, this.legs[0].from);
    for (;;) {
      while (!this.sweep()) if (effort.isDue) yield* effort.pause();
      const arrival = exports.arrival(address);
      if (arrival !== 0) return this.pathTo(arrival);
      const least = exports.leastWaiting(address);
      if (least === Infinity) return null;
      yield* heuristic.widen(least, exports.statesExpanded(address));
      exports.setHorizon(address, heuristic.horizon, heuristic.spanHorizon);
    }
  }

  /** Returns false if it stopped early. */
  private sweep(): boolean {
    const { kernel } = this.graph;
    const isDone = kernel.exports.sweep(this.address) === 1;
    kernel.charge(this.effort);
    if (kernel.exports.isOutgrown(this.address)) throw new OutOfStates();
    return isDone;
  }

  private pathTo(arrival: Address): Path {
    const { exports } = this.graph.kernel;
    const steps: Path['steps'] = [];
    for (let state = arrival; state !== 0; state = exports.previousOf(state)) {
      const entry: Entry = exports.entryOf(state);
      if (entry === Entry.Portal) continue;
      const kind = entry < Entry.FirstSpan ? 'road' : this.graph.spans[entry - Entry.FirstSpan].kind;
      steps.push({ node: exports.nodeOf(this.address, state), kind });
    }
    return { cost: exports.arrivalCost(this.address), steps: steps.reverse() };
  }
}
