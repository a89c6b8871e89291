import type { EffortCounter, Work } from './effort';
import type { Address, Travel } from './kernel';
import type { Leg } from './legs';
import type { MoveGraph } from './move-graph';

/** More than the kernel expands before it returns. */
const UNLIMITED = 2 ** 30;

/** A search from a source towards a target in an easier problem, which gives lower bounds. It can be resumed. */
export class CostsToGo {
  private constructor(
    private readonly graph: MoveGraph,
    readonly address: Address,
    private readonly target: number,
    private readonly effort: EffortCounter,
  ) {}

  /** Over nodes alone, with free turns. */
  static byNodes(
    graph: MoveGraph,
    source: number,
    target: number,
    travel: Travel,
    effort: EffortCounter,
  ): CostsToGo {
    const address = graph.kernel.exports.newNodeSearch(graph.address, source, target, travel);
    return new CostsToGo(graph, address, target, effort);
  }

  /** Back from the end of a leg over the two sides of each node, which charges for a hairpin. Not with spans. */
  static bySides(graph: MoveGraph, arcs: Address, { from, to }: Leg, effort: EffortCounter): CostsToGo {
    return new CostsToGo(
      graph,
      graph.kernel.exports.newSideSearch(graph.address, arcs, to, from),
      from,
      effort,
    );
  }

  /** Infinity until the target is reached. */
  get costToTarget(): number {
    return this.graph.kernel.exports.costFound(this.address, this.target);
  }

  /** Whether there is nowhere left to go. */
  get isExhausted(): boolean {
    return this.graph.kernel.exports.frontier(this.address) === Infinity;
  }

  hasReached(node: number): boolean {
    return this.graph.kernel.exports.costFound(this.address, node) < Infinity;
  }

  /** Searches until it has settled every route within `slack` of the cheapest. */
  *settle(slack: number): Work {
    while (!this.advance(slack, UNLIMITED)) if (this.effort.isDue) yield* this.effort.pause();
  }

  /** Expands that many more nodes, or stops sooner on finding any route at all. */
  *scout(nodes: number): Work {
    const { effort } = this;
    const limit = effort.expanded + nodes;
    while (!this.advance(-Infinity, Math.min(UNLIMITED, Math.ceil(limit - effort.expanded)))) {
      if (effort.expanded >= limit) return;
      if (effort.isDue) yield* effort.pause();
    }
  }

  private advance(slack: number, most: number): boolean {
    const { kernel } = this.graph;
    const isSettled = kernel.exports.advance(this.address, slack, most) === 1;
    kernel.charge(this.effort);
    return isSettled;
  }
}
