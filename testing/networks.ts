import { expect } from 'vitest';
import { distance, type Point } from '../lib/geometry/point';
import { gapToSegment } from '../lib/geometry/segment';
import type { Position } from '../lib/land';
import { DisjointSets } from '../lib/solvers/network/disjoint-sets';
import type { Branch, Network, NetworkProblem } from '../lib/solvers';

export function sitesAt(...positions: Position[]): Point[] {
  return positions.map(([x, y]) => ({ x, y }));
}

/** Every site is a node or unreached, branches end on their nodes, and they make one tree with no loose end. */
export function expectTree(
  { sites, existing }: NetworkProblem,
  { nodes, branches, unreached, cost, cellSize }: Network,
): void {
  const reached = nodes.filter(({ kind }) => kind === 'site').map(({ index }) => index);
  expect([...reached, ...unreached.map(({ site }) => site)].sort()).toEqual([...sites.keys()].sort());
  expect(cost).toBeCloseTo(branches.reduce((sum, branch) => sum + branch.cost, 0));

  const mayRide: [number, number][] = [];
  const joined = new DisjointSets();
  nodes.forEach((node, place) => {
    joined.merge(
      place,
      nodes.findIndex((other) => distance(other, node) === 0),
    );
    if (node.kind === 'existing') joined.merge(place, nodes.length + (node.index ?? NaN));
    existing.forEach((road, index) => {
      const points = sitesAt(...road);
      const isOnRoad = points
        .slice(1)
        .some((end, at) => gapToSegment(points[at], end, node) <= 1.2 * cellSize);
      if (node.kind === 'site' && isOnRoad) mayRide.push([place, nodes.length + index]);
    });
    const degree = branches.filter(({ from, to }) => from === place || to === place).length;
    if (node.kind === 'junction') expect(degree).toBeGreaterThanOrEqual(3);
  });
  for (const { from, to, points } of branches) {
    for (const [node, end] of [
      [nodes[from], points[0]],
      [nodes[to], points[points.length - 1]],
    ]) {
      expect(Math.hypot(distance(node, end), node.z - end.z)).toBeLessThan(0.01);
    }
    expect(joined.find(from)).not.toBe(joined.find(to));
    joined.merge(from, to);
  }
  for (const [site, road] of mayRide) joined.merge(site, road);
  const roots = new Set(nodes.map((_, place) => joined.find(place)));
  expect(roots.size).toBeLessThanOrEqual(Math.max(1, existing.length));
}

/** The branches of one network that run somewhere off the points of another. */
export function branchesOff(network: Network, other: Network): Branch[] {
  const nameOf = ({ x, y }: Point): string => `${x} ${y}`;
  const known = new Set(other.branches.flatMap(({ points }) => points.map(nameOf)));
  return network.branches.filter(({ points }) => points.some((point) => !known.has(nameOf(point))));
}
