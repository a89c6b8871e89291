import type { Land } from '../land';
import type { Effort, Work } from './effort';
import { Lattice } from './lattice';
import { Headings, movesOf } from './neighbourhood';
import { Obstacles } from './obstacles';
import { roadsOn, type Roads } from './roads';
import type { TraceSettings } from './settings';
import { Spans } from './spans';

/** Every move that the land and the settings allow. It knows no waypoints, so it can serve many searches. */
export interface Network {
  lattice: Lattice;
  headings: Headings;
  roads: Roads;
  spans: Spans[];
  obstacles: Obstacles;
  /** No plan metre of any kind costs less. */
  leastRate: number;
  /** A small difference in cost: the width of a bucket in a search's queue. */
  costStep: number;
}

const STEPS_PER_CELL = 256;

export function* buildNetwork(
  land: Land,
  settings: TraceSettings,
  cellSize: number,
  effort: Effort,
): Work<Network> {
  const moves = movesOf(settings);
  const headings = new Headings(moves, settings);
  const lattice = yield* Lattice.over(land.field, cellSize, settings.reach, effort);
  const obstacles = yield* Obstacles.on(land, lattice, moves, effort);
  const roads = roadsOn(lattice, moves, headings, settings);

  const site = { field: land.field, lattice, headings, obstacles };
  const { tunnels, bridges, slopeExponent } = settings;
  const spans: Spans[] = [];
  if (tunnels) spans.push(yield* Spans.on(site, 'tunnel', tunnels, slopeExponent, effort));
  if (bridges) spans.push(yield* Spans.on(site, 'bridge', bridges, slopeExponent, effort));

  const leastRate = Math.min(...[roads, ...spans].map(({ costs }) => costs.leastRate));
  const usualRate = roads.costs.rateAtLeast(Math.min(0.05, roads.costs.gradeLimit / 2)) || 1;
  const costStep = (usualRate * cellSize) / STEPS_PER_CELL;
  return { lattice, headings, roads, spans, obstacles, leastRate, costStep };
}
