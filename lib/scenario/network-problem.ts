import { completeStandard } from '../road';
import type { Network, NetworkProblem } from '../solvers';
import { existingRoads, placesOf, sitesServed, type NetworkContent } from './records/network';
import type { ScenarioContent } from './scenario';

export type NetworkRequest = Omit<NetworkProblem, 'land'>;

export function hasSomethingToConnect(scenario: ScenarioContent, network: NetworkContent): boolean {
  return sitesServed(scenario, network).length >= 2;
}

export function networkRequest(scenario: ScenarioContent, network: NetworkContent): NetworkRequest {
  const { trace, design } = network;
  const places = placesOf(scenario, network);
  if (!design) return { ...places, method: { trace } };
  const { standard, prices, effort } = design;
  return { ...places, method: { design: { standard: completeStandard(standard), prices, effort } } };
}

export interface NetworkNames {
  nodes: string[];
  branches: string[];
  unreached: string[];
}

/** The names of a result's parts, in its own order. It must be the result of the scenario as it is now. */
export function namesIn(scenario: ScenarioContent, network: NetworkContent, result: Network): NetworkNames {
  const named = { site: sitesServed(scenario, network), existing: existingRoads(scenario) };
  let junctions = 0;
  const nodes = result.nodes.map(({ kind, index = 0 }) =>
    kind === 'junction' ? `J${++junctions}` : (named[kind].at(index)?.name ?? '?'),
  );
  return {
    nodes,
    branches: result.branches.map(({ from, to }) => `${nodes[from]} – ${nodes[to]}`),
    unreached: result.unreached.map(({ site }) => named.site.at(site)?.name ?? '?'),
  };
}
