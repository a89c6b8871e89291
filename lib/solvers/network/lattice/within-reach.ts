import type { Component, Forest } from './forest';

/** A block of nodes shares one distance. It is large enough that each of its nodes pays for this many targets. */
const TARGETS_PER_NODE = 32;
const LEAST_BLOCK_CELLS = 2;

/**
 * Whether a road that comes to a node at some cost might still join one of some parts for
 * less than the ceiling. The rest of its way costs no less than a straight line to them, or to an existing road.
 */
export function withinReach(
  { graph, existing, partAt }: Forest,
  parts: readonly Component[],
  ceiling: number,
): (node: number, cost: number) => boolean {
  if (ceiling === Infinity) return () => true;
  const { lattice, leastRate } = graph.moves;
  const freeRoads = existing.groups.filter(([first]) => partAt[first] === 0);
  const targets = [...parts.map(({ nodes }) => nodes), ...freeRoads].flat();
  const columns = Int32Array.from(targets, (node) => lattice.columnOf(node));
  const rows = Int32Array.from(targets, (node) => lattice.rowOf(node));
  const side = Math.max(LEAST_BLOCK_CELLS, Math.ceil(Math.sqrt(targets.length / TARGETS_PER_NODE)));
  const toMiddle = (side - 1) / 2;
  const leastCosts = new Map<number, number>();

  function leastFromBlock(column: number, row: number): number {
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const across = columns[index] - column - toMiddle;
      const up = rows[index] - row - toMiddle;
      least = Math.min(least, across * across + up * up);
    }
    return leastRate * lattice.spacing * Math.max(0, Math.sqrt(least) - Math.SQRT2 * toMiddle);
  }

  return (node, cost) => {
    const column = lattice.columnOf(node);
    const row = lattice.rowOf(node);
    const corner = node - (column % side) - (row % side) * lattice.stride;
    let least = leastCosts.get(corner);
    if (least === undefined) {
      least = leastFromBlock(lattice.columnOf(corner), lattice.rowOf(corner));
      leastCosts.set(corner, least);
    }
    return cost + least < ceiling;
  };
}
