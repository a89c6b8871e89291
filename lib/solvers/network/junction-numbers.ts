import { distance } from '../../geometry/point';
import type { Network, NetworkNode } from './problem';

/** Metres within which a junction has not moved. */
const SAME_PLACE = 1;

/** For each node its number, if it is a junction. */
export function junctionNumbers({ nodes }: Network): (number | undefined)[] {
  let count = 0;
  return nodes.map(({ kind, number }) => (kind === 'junction' ? (count++, number ?? count) : undefined));
}

/**
 * Gives each junction the number that it had before an edit: that of the one in the same place, or else of the one
 * that led to the same sites, or else of the nearest. A new junction gets the lowest number that is free.
 */
export function numberedLike<Result extends Network>(network: Result, previous: Network): Result {
  const [now, before] = [junctionsOf(network), junctionsOf(previous)];
  const pairs = now
    .flatMap((junction) =>
      before.map((old) => {
        const gap = distance(junction.node, old.node);
        const shared = junction.sites.filter((site) => old.sites.includes(site)).length;
        return { node: junction.node, number: old.number, hasMoved: Number(gap > SAME_PLACE), shared, gap };
      }),
    )
    .sort((a, b) => a.hasMoved - b.hasMoved || b.shared - a.shared || a.gap - b.gap);
  const numbers = new Map<NetworkNode, number>();
  const taken = new Set<number>();
  const give = (node: NetworkNode, number: number): void => {
    if (numbers.has(node) || taken.has(number)) return;
    numbers.set(node, number);
    taken.add(number);
  };
  for (const { node, number } of pairs) give(node, number);
  for (const { node } of now) for (let number = 1; !numbers.has(node); number++) give(node, number);
  const nodes = network.nodes.map((node) =>
    numbers.has(node) ? { ...node, number: numbers.get(node) } : node,
  );
  return { ...network, nodes };
}

/** `sites` are those at the other ends of its branches. */
function junctionsOf(
  network: Network,
): { node: NetworkNode; number: number; sites: (number | undefined)[] }[] {
  const { nodes, branches } = network;
  return junctionNumbers(network).flatMap((number, at) => {
    if (number === undefined) return [];
    const neighbours = branches.flatMap(({ from, to }) =>
      from === at ? nodes[to] : to === at ? nodes[from] : [],
    );
    const sites = neighbours.filter(({ kind }) => kind === 'site').map(({ index }) => index);
    return { node: nodes[at], number, sites };
  });
}
