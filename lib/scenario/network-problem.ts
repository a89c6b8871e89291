import { completeStandard } from '../road';
import type { NetworkProblem } from '../solvers';
import { hashOf, landSeenBy } from './input-hash';
import type { NetworkContent } from './records/network';
import type { Reference } from './records/reference';
import type { Site } from './records/site';
import type { ScenarioContent } from './scenario';

export type NetworkRequest = Omit<NetworkProblem, 'land'>;

/** In the scenario's order, which is the order that a result refers to. */
export function sitesServed<Served extends Site>(
  { sites = [] }: { sites?: readonly Served[] },
  network: NetworkContent,
): Served[] {
  const wanted = new Set<string | undefined>(network.sites);
  return sites.filter(({ id }) => !network.sites || wanted.has(id));
}

export function existingRoads<Line extends Reference>({
  references = [],
}: {
  references?: readonly Line[];
}): Line[] {
  return references.filter(({ existing }) => existing);
}

export function hasSomethingToConnect(scenario: ScenarioContent, network: NetworkContent): boolean {
  return sitesServed(scenario, network).length >= 2;
}

export function networkRequest(scenario: ScenarioContent, network: NetworkContent): NetworkRequest {
  const { trace, design } = network;
  return {
    ...placesOf(scenario, network),
    method: design
      ? {
          design: {
            standard: completeStandard(design.standard),
            prices: design.prices,
            effort: design.effort,
          },
        }
      : { trace },
  };
}

/** Covers everything that decides a network's result. Like a route's hash, it must stay the same in later releases. */
export function networkHash(land: string, scenario: ScenarioContent, network: NetworkContent): string {
  const { trace, design, restarts } = network;
  return hashOf({
    land: landSeenBy(land, design ? design.prices : trace),
    restarts,
    ...placesOf(scenario, network),
    trace,
    design: design && { standard: design.standard, prices: design.prices, effort: design.effort },
  });
}

function placesOf(scenario: ScenarioContent, network: NetworkContent): Omit<NetworkRequest, 'method'> {
  return {
    sites: sitesServed(scenario, network).map(({ x, y }) => ({ x, y })),
    existing: existingRoads(scenario).map(({ coordinates }) => coordinates),
  };
}
