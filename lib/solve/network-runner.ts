import { hasSomethingToConnect, networkHash } from '../scenario/network-problem';
import type { NetworkResult } from '../scenario/route-result';
import type { ScenarioNetwork } from '../scenario/scenario';
import type { Run, Runner, SubjectKind } from './kind-runner';

export type NetworkRun = Run<NetworkResult>;
export type NetworkRunner = Runner<ScenarioNetwork, NetworkResult>;

export const NETWORKS: SubjectKind<ScenarioNetwork, NetworkResult> = {
  subjectsIn: ({ networks = [] }) => networks,
  hashOf: networkHash,
  isReady: hasSomethingToConnect,
  buildsOn: (earlier, network) => earlier.restarts === network.restarts,
  isResult: (solution) => solution.method === 'network',
};
