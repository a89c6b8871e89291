import { distance } from '../../lib/geometry/point';
import { finish } from '../../lib/jobs/job';
import { DisjointSets } from '../../lib/solvers/network/disjoint-sets';
import { solveTrace, type NetworkProblem, type TraceSettings } from '../../lib/solvers';

export interface SpanningTree {
  cost: number;
  /** How many pairs were traced. */
  routes: number;
  /** Fewer than one less than the sites, where some cannot be joined. */
  edges: number;
}

/**
 * The minimum spanning tree of exact routes between pairs of sites, by Kruskal's algorithm. A pair is traced
 * only when its straight line is the cheapest left, which gives the same tree for a fraction of the routes.
 */
export function spanningTree(
  { land, sites }: NetworkProblem,
  settings: TraceSettings & { cellSize: number },
): SpanningTree {
  const leastRate = Math.min(
    ...[settings, settings.tunnels, settings.bridges].map((kind) => kind?.lengthWeight ?? Infinity),
  );
  const pairs = sites.flatMap((site, a) =>
    sites.slice(0, a).map((other, b) => {
      const straight = distance(site, other) - Math.SQRT2 * settings.cellSize;
      return { a, b, cost: leastRate * straight, isTraced: false };
    }),
  );
  const joined = new DisjointSets();
  const tree = { cost: 0, routes: 0, edges: 0 };
  for (;;) {
    const pair = pairs.sort((p, q) => q.cost - p.cost).pop();
    if (!pair) return tree;
    if (joined.find(pair.a) === joined.find(pair.b)) continue;
    if (pair.isTraced) {
      joined.merge(pair.a, pair.b);
      tree.cost += pair.cost;
      tree.edges++;
    } else {
      const route = finish(solveTrace({ land, waypoints: [sites[pair.a], sites[pair.b]], settings }));
      if (route.status === 'ok') pairs.push({ ...pair, cost: route.cost, isTraced: true });
      tree.routes++;
    }
  }
}
