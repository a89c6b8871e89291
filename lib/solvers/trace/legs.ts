import type { Point } from '../../geometry/point';
import type { RoutePoint } from '../../road';
import type { StretchKind } from '../../land';

import type { Lattice } from './lattice';

/** A part of the route between two waypoints that snap to different nodes. */
export interface Leg {
  from: number;
  to: number;
  /** The index of the waypoint that it leaves. */
  waypoint: number;
}

export interface Path {
  cost: number;
  /** Each node, with the kind of move that arrives at it. */
  steps: { node: number; kind: StretchKind }[];
}

/** Waypoints in a row that snap to one node are passed together, and make no leg. */
export function legsBetween(lattice: Lattice, waypoints: readonly Point[]): Leg[] {
  const nodes = waypoints.map((point) => lattice.nearestNode(point));
  return nodes
    .slice(1)
    .map((to, waypoint) => ({ from: nodes[waypoint], to, waypoint }))
    .filter(({ from, to }) => from !== to);
}

export function pointsAlong(lattice: Lattice, { steps }: Path): RoutePoint[] {
  let s = 0;
  return steps.map(({ node, kind }, index) => {
    if (index > 0) s += lattice.distance(steps[index - 1].node, node);
    return { s, ...lattice.pointOf(node), z: lattice.heights[node], kind };
  });
}
