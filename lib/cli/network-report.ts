import { roadJson } from '../formats/road-json';
import { InputError, isInputError } from '../input-error';
import { solveNetwork, type Branch, type Executor, type Network, type NetworkNode } from '../solvers';
import type { Land } from '../land';
import { namesIn } from '../scenario/network-names';
import { hasSomethingToConnect, networkRequest } from '../scenario/network-problem';
import type { NetworkContent } from '../scenario/records/network';
import { methodOf, type Method } from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import { formatTable } from './table';

type BranchReport = Pick<Branch, 'from' | 'to' | 'cost' | 'length'> & { name: string };

/** One network of what `trasa solve --json` prints. A branch also has the keys of a route of its method. */
export interface NetworkReport {
  name: string;
  method: Method;
  status: 'ok' | 'incomplete';
  seconds: number;
  cost: number;
  currency?: string;
  length: number;
  nodes: (Omit<NetworkNode, 'index'> & { name: string })[];
  branches: BranchReport[];
  unreached: { name: string; reason: string }[];
}

export interface SolvedNetwork {
  network: NetworkContent;
  report: NetworkReport;
  result: Network;
}

export async function solveScenarioNetwork(
  land: Land,
  scenario: ScenarioContent,
  network: NetworkContent,
  execute: Executor,
): Promise<SolvedNetwork> {
  try {
    if (!hasSomethingToConnect(scenario, network)) throw new InputError('It needs at least two sites.');
    const started = performance.now();
    const result = await solveNetwork({ land, ...networkRequest(scenario, network) }, { execute });
    return {
      network,
      result,
      report: reportOf(scenario, network, result, (performance.now() - started) / 1000),
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(`Network "${network.name}": ${error.message}`) : error;
  }
}

function reportOf(
  scenario: ScenarioContent,
  network: NetworkContent,
  result: Network,
  seconds: number,
): NetworkReport {
  const names = namesIn(scenario, network, result);
  return {
    name: network.name,
    method: methodOf(network),
    status: result.unreached.length === 0 ? 'ok' : 'incomplete',
    seconds,
    cost: result.cost,
    currency: network.design?.currency,
    length: result.length,
    nodes: result.nodes.map(({ kind, x, y, z }, index) => ({ name: names.nodes[index], kind, x, y, z })),
    branches: result.branches.map(({ from, to, cost, length, points, road }, index) => ({
      name: names.branches[index],
      from,
      to,
      ...(road ? roadJson(road) : { points }),
      cost,
      length,
    })),
    unreached: result.unreached.map(({ reason }, index) => ({ name: names.unreached[index], reason })),
  };
}

/** A table of the branches with their total, and under it the sites that are left out. */
export function networkText(network: NetworkReport): string {
  const rowOf = ({ name, cost, length }: Omit<BranchReport, 'from' | 'to'>): string[] => [
    name,
    network.method === 'design' ? `${cost.toFixed(0)} ${network.currency}`.trim() : cost.toFixed(2),
    length.toFixed(0),
  ];
  return [
    formatTable([
      [network.name, 'Cost', 'Length, m'],
      ...network.branches.map(rowOf),
      rowOf({ ...network, name: 'Total' }),
    ]),
    ...network.unreached.map(({ name, reason }) => `${name} cannot be reached. ${reason}`),
    '',
  ].join('\n');
}
