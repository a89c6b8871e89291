import { distance } from '../../geometry/point';
import { solveDesign } from '../design/solve';
import { finish, type Job } from '../job';
import { solveTrace } from '../trace/solve';
import type { Branch, Network, NetworkOptions, NetworkProblem, NetworkProgress } from './problem';

/** By either method. A trace runs to its end on this thread: `traceNetwork` can be paused. */
export async function solveNetwork(problem: NetworkProblem, options: NetworkOptions = {}): Promise<Network> {
  const { land, sites, method } = problem;
  if (!method.design) return finish(traceNetwork(problem, options.previous));
  const network = emptyNetwork();
  for (let site = 1; site < sites.length; site++) {
    const from = nearestEarlier(problem, site);
    const waypoints = [sites[from], sites[site]];
    const result = await solveDesign({ ...method.design, land, waypoints, alternatives: 0 }, options);
    if (result.status !== 'ok') network.unreached.push({ site, reason: result.reason });
    else add(network, [from, site], { ...result.road, points: result.road.stations, road: result.road });
  }
  return network;
}

export function* traceNetwork(problem: NetworkProblem, previous?: Network): Job<NetworkProgress, Network> {
  const { land, sites, method } = problem;
  if (!method.trace) throw new Error('The network is not a trace.');
  const network = { ...emptyNetwork(), cellSize: previous?.cellSize ?? 0 };
  for (let site = 1; site < sites.length; site++) {
    const from = nearestEarlier(problem, site);
    const result = finish(
      solveTrace({ land, waypoints: [sites[from], sites[site]], settings: method.trace }),
    );
    if (result.status !== 'ok') network.unreached.push({ site, reason: result.reason });
    else add(network, [from, site], result);
    yield { fraction: site / sites.length };
  }
  return network;
}

function emptyNetwork(): Network {
  return { nodes: [], branches: [], cost: 0, length: 0, cellSize: 0, unreached: [] };
}

function nearestEarlier({ sites }: NetworkProblem, site: number): number {
  const gaps = sites.slice(0, site).map((other) => distance(other, sites[site]));
  return gaps.indexOf(Math.min(...gaps));
}

function add(
  network: Network,
  ends: number[],
  { cost, length, points, road }: Omit<Branch, 'from' | 'to' | 'basis'>,
): void {
  const [from, to] = [points[0], points[points.length - 1]].map(({ x, y, z }, end) => {
    const known = network.nodes.findIndex(({ index }) => index === ends[end]);
    return known >= 0 ? known : network.nodes.push({ x, y, z, kind: 'site', index: ends[end] }) - 1;
  });
  network.branches.push({ from, to, cost, length, points, road, basis: 0 });
  network.cost += cost;
  network.length += length;
}
