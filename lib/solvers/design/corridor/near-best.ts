import type { Job } from '../../../jobs/job';
import type { DesignInput } from '../../../road';
import type { Grid } from '../../../terrain/height-field';
import { boxAround } from '../../../geometry/segment';
import { cellFor } from './find-corridor';
import { Lattice } from './lattice';
import { areaOf, aroundLegs } from './regions';
import { SearchSpace } from './space';

/** For each place, by how many percent the best road through it is dearer than the best of all. */
export interface NearBest extends Grid {
  /** Infinity beyond `WIDEST_MARGIN`. */
  excess: Float32Array;
}

/** Percent. */
export const WIDEST_MARGIN = 30;
const NODES = 14_000;
const DETOUR = 2.6;

/**
 * Adds the cost from the start to the cost to the goal, at each node of a lattice. Turns are free, so it knows
 * the grades, the works and the zones, but not the least radius. Undefined where there is no way through.
 */
export function* nearBest(input: DesignInput): Job<void, NearBest | undefined> {
  const region = aroundLegs(input, DETOUR);
  const cell = cellFor(input, areaOf(region), NODES);
  const lattice = new Lattice(input.land.field, region, cell, 0, input.waypoints);
  const space = new SearchSpace(input, lattice, 1);
  const forward = yield* space.search('forward', 1 + WIDEST_MARGIN / 100);
  const backward = yield* space.search('backward', 1 + WIDEST_MARGIN / 100);
  const [best, worst] = [space.costOf(forward), space.costOf(backward)].sort((a, b) => a - b);
  const costs = worst < Infinity ? space.costsThrough(forward, backward) : undefined;
  space.close();
  if (!costs) return undefined;

  const { nodes, waypointNodes } = lattice;
  // The waypoints' nodes have been moved off the lattice.
  const origin = { x: input.land.field.west, y: input.land.field.south };
  const box = boxAround(nodes, cell);
  const [west, south] = [
    origin.x - cell * Math.ceil((origin.x - box.west) / cell),
    origin.y - cell * Math.ceil((origin.y - box.south) / cell),
  ];
  const [columns, rows] = [box.east - west, box.north - south].map((side) => Math.ceil(side / cell) + 1);
  const excess = new Float32Array(columns * rows).fill(Infinity);
  nodes.forEach(({ x, y }, node) => {
    const percent = waypointNodes.includes(node)
      ? 0
      : Math.max(0, Math.round(1e4 * (costs[node] / best - 1)) / 100);
    const at = Math.round((y - south) / cell) * columns + Math.round((x - west) / cell);
    if (percent <= WIDEST_MARGIN) excess[at] = Math.min(excess[at], percent);
  });
  return { columns, rows, spacing: cell, west, south, excess };
}
