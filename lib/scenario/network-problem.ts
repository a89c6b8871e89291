import { completeStandard } from '../road';
import type { NetworkProblem } from '../solvers';
import { placesOf, sitesServed, type NetworkContent } from './records/network';
import type { ScenarioContent } from './scenario';

export { networkHash } from './input-hash';

export type NetworkRequest = Omit<NetworkProblem, 'land'>;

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
