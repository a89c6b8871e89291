import { totalCost } from './lattice/link';
import type { Branch, Network, NetworkNode } from './problem';

/** A network of the branches, with only the sites that are joined and the other nodes that branches end on. */
export function assemble(
  nodes: readonly NetworkNode[],
  branches: readonly Branch[],
  reasons: ReadonlyMap<number, string>,
  cellSize: number,
): Network {
  const ends = new Set(branches.flatMap(({ from, to }) => [from, to]));
  const used = nodes.filter(({ kind, index = 0 }, at) =>
    kind === 'site' ? !reasons.has(index) : ends.has(at),
  );
  const placeOf = (node: number): number => used.indexOf(nodes[node]);
  return {
    nodes: used,
    branches: branches.map((branch) => ({ ...branch, from: placeOf(branch.from), to: placeOf(branch.to) })),
    cost: totalCost(branches),
    length: branches.reduce((sum, { length }) => sum + length, 0),
    cellSize,
    unreached: [...reasons].map(([site, reason]) => ({ site, reason })).sort((a, b) => a.site - b.site),
  };
}
