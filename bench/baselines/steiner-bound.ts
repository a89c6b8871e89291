import { finish } from '../../lib/jobs/job';
import type { Graph } from '../../lib/solvers/network/lattice/graph';
import { bareForest } from '../../lib/solvers/network/lattice/ground';
import { MinHeap } from '../../lib/queue/min-heap';
import type { NetworkProblem, TraceSettings } from '../../lib/solvers';
import { EffortCounter } from '../../lib/solvers/trace/effort';

/** In the usual cost of a move. Any step gives a true bound, and short ones mostly give a closer one. */
const STEP = 2;

/**
 * A cost below which no network on the lattice can join the sites, by dual ascent. Any tree, directed from the
 * first site, must enter each set of nodes that holds another site and not the first. So what is taken off the
 * price of all the edges into such a set is paid by every tree. Turns are left out, which only lowers the bound.
 */
export function steinerBound(
  { land, sites }: Pick<NetworkProblem, 'land' | 'sites'>,
  settings: TraceSettings & { cellSize: number },
): number {
  const { graph } = finish(
    bareForest({ land, existing: [] }, settings, settings.cellSize, new EffortCounter()),
  );
  const [root, ...others] = new Set(sites.map((site) => graph.moves.lattice.nearestNode(site)));
  const joinable = new Set([root]);
  for (const node of joinable) {
    graph.list(node);
    for (let edge = graph.firstEdge[node]; edge < graph.endEdge[node]; edge++) joinable.add(graph.ends[edge]);
  }
  if (others.some((node) => !joinable.has(node))) return Infinity;

  const ascent = new Ascent(graph, STEP * graph.moves.usualMoveCost);
  const edgesInto = new Map(others.map((node) => [node, 0]));
  let bound = 0;
  while (edgesInto.size > 0) {
    const [site] = [...edgesInto].reduce((a, b) => (b[1] < a[1] ? b : a));
    const { rise, edges, isJoined } = ascent.grow(site, (node) => node === root || edgesInto.has(node));
    bound += rise;
    if (isJoined) edgesInto.delete(site);
    else edgesInto.set(site, edges);
  }
  return bound;
}

class Ascent {
  /** What is left of each edge's price, for the way from its far node to the node that lists it. */
  private readonly prices: Float64Array;
  private readonly distances: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly step: number,
  ) {
    this.prices = graph.costs.slice();
    this.distances = new Float64Array(graph.moves.lattice.size).fill(Infinity);
  }

  /** Grows the set round a site by one step, or until it comes to another site that `isOpen`. */
  grow(site: number, isOpen: (node: number) => boolean): { rise: number; edges: number; isJoined: boolean } {
    const { prices, distances, step } = this;
    const { firstEdge, endEdge, ends } = this.graph;
    const queue = new MinHeap();
    const inside: number[] = [];
    let rise = step;
    distances.fill(Infinity)[site] = 0;
    queue.push(0, site);
    while (queue.size > 0 && queue.leastKey < rise) {
      const distance = queue.leastKey;
      const node = queue.pop();
      if (distance > distances[node]) continue;
      if (node !== site && isOpen(node)) rise = distance;
      else inside.push(node);
      for (let edge = firstEdge[node]; edge < endEdge[node]; edge++) {
        const further = distance + prices[edge];
        if (further < distances[ends[edge]]) queue.push((distances[ends[edge]] = further), ends[edge]);
      }
    }

    let edges = 0;
    for (const node of inside) {
      for (let edge = firstEdge[node]; edge < endEdge[node]; edge++) {
        const paid = Math.min(rise, distances[ends[edge]]) - distances[node];
        if (paid > 0) prices[edge] = Math.max(0, prices[edge] - paid);
        if (distances[ends[edge]] >= rise) edges++;
      }
    }
    return { rise, edges, isJoined: rise < step };
  }
}
