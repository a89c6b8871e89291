import type { Job } from '../../../jobs/job';
import type { DesignInput } from '../../../road';
import type { Grid } from '../../../terrain/height-field';
import { boxAround } from '../../../geometry/segment';
import { cellFor, spaceOf, straightLine } from './find-corridor';
import { areaOf, aroundLegs } from './regions';
import { Search, type SearchSpace } from './search';
import { NO_LABEL } from './states';
import { stopsOf } from './stops';

/** For each place, by how many percent the best road through it is dearer than the best of all. */
export interface NearBest extends Grid {
  /** Infinity beyond `WIDEST_MARGIN`. */
  excess: Float32Array;
}

/** Percent. */
export const WIDEST_MARGIN = 30;
const NODES = 14_000;
const DETOUR = 2.6;
/** Metres of level that a finished road takes up for nothing. */
const SMALL_STEP = 2;

/**
 * Adds the cost from the start to the cost to the goal, at each node of a lattice. Turns are free, so it knows
 * the grades, the works and the zones, but not the least radius. Undefined where there is no way through.
 */
export function* nearBest(input: DesignInput): Job<void, NearBest | undefined> {
  const region = aroundLegs(input, DETOUR);
  const cell = cellFor(input, areaOf(region), NODES);
  const space = spaceOf(input, { nodes: NODES, passes: 0, angle: 0, gradeShare: 1 }, region, cell);
  const searches: Search[] = [];
  for (const direction of ['forward', 'backward'] as const) {
    const stops = stopsOf(input, space.lattice, direction);
    const search = new Search(space, stops, straightLine(space, stops));
    yield* search.run(1 + WIDEST_MARGIN / 100);
    if (search.arrival === NO_LABEL) return undefined;
    searches.push(search);
  }
  const [forward, backward] = searches;
  const costs = costsThrough(space, forward, backward);
  const best = Math.min(...searches.map(({ labels, arrival }) => labels.cost[arrival]));

  const { nodes, waypointNodes } = space.lattice;
  // The start is a node, and the other waypoints' nodes have been moved off the lattice.
  const [origin] = nodes;
  const box = boxAround(nodes, cell);
  const [west, south] = [
    origin.x - cell * Math.ceil((origin.x - box.west) / cell),
    origin.y - cell * Math.ceil((origin.y - box.south) / cell),
  ];
  const [columns, rows] = [box.east - west, box.north - south].map((side) => Math.ceil(side / cell) + 1);
  const excess = new Float32Array(columns * rows).fill(Infinity);
  nodes.forEach(({ x, y }, node) => {
    const percent = waypointNodes.includes(node) ? 0 : Math.max(0, 100 * (costs[node] / best - 1));
    const at = Math.round((y - south) / cell) * columns + Math.round((x - west) / cell);
    if (percent <= WIDEST_MARGIN) excess[at] = Math.min(excess[at], percent);
  });
  return { columns, rows, spacing: cell, west, south, excess };
}

function costsThrough(
  { input, lattice, bands }: SearchSpace,
  forward: Search,
  backward: Search,
): Float64Array {
  const costs = new Float64Array(lattice.nodes.length).fill(Infinity);
  const { labels, arrival } = forward;
  const lastLeg = input.waypoints.length - 2;
  // Two halves that meet at different levels need the road that it takes to climb from one to the other.
  const perRise = ((labels.cost[arrival] / labels.along[arrival]) * 100) / input.standard.maxGrade / 2;
  for (let label = 1; label < labels.count; label++) {
    const [node, leg, level] = [labels.node[label], labels.leg[label], labels.level[label]];
    if (leg > lastLeg) continue;
    const band = bands.of(lattice.ground[node] - level);
    // Within a via point's tolerance, each search has already passed it.
    for (let backLeg = lastLeg - leg; backLeg <= Math.min(lastLeg, lastLeg - leg + 1); backLeg++) {
      for (let near = Math.max(0, band - 1); near <= Math.min(bands.count - 1, band + 1); near++) {
        const other = backward.labelAt(backLeg, node, near);
        if (other === NO_LABEL) continue;
        const step = Math.max(0, Math.abs(backward.labels.level[other] - level) - SMALL_STEP);
        costs[node] = Math.min(
          costs[node],
          labels.cost[label] + backward.labels.cost[other] + perRise * step,
        );
      }
    }
  }
  return costs;
}
