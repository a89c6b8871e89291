import type { Land } from '../../land';
import type { EffortCounter, Work } from './effort';

import { Lattice } from './lattice';
import { Directions, movesOf } from './neighbourhood';
import { Obstacles } from './obstacles';
import { PeopleTolls } from './people-tolls';
import { Roads } from './roads';
import type { TraceSettings } from './settings';

import { Spans } from './spans';

/** Every move that the land and the settings allow. It knows no waypoints, so it can serve many searches. */
export interface MoveGraph {
  lattice: Lattice;
  directions: Directions;
  roads: Roads;
  spans: Spans[];
  obstacles: Obstacles;
  /** No plan metre of any kind costs less. */
  leastRate: number;
  /** What a short road move on a gentle slope costs, and never 0. It sizes the buckets of a queue. */
  usualMoveCost: number;
}

export function* buildMoveGraph(
  land: Land,
  settings: TraceSettings,
  cellSize: number,
  effort: EffortCounter,
): Work<MoveGraph> {
  const moves = movesOf(settings);
  const directions = new Directions(moves, settings);
  const lattice = yield* Lattice.over(land.field, cellSize, settings.reach, effort);
  const tolls = yield* PeopleTolls.on(land, lattice, settings, effort);
  const obstacles = yield* Obstacles.on(land, lattice, moves, tolls, effort);
  const roads = yield* Roads.on(lattice, moves, directions, settings, effort);

  const { tunnels, bridges, slopeExponent } = settings;
  const context = { field: land.field, lattice, directions, obstacles, slopeExponent };
  const spans: Spans[] = [];
  if (tunnels) spans.push(yield* Spans.on(context, 'tunnel', tunnels, effort));
  if (bridges) spans.push(yield* Spans.on(context, 'bridge', bridges, effort));

  const leastRate = Math.min(...[roads, ...spans].map(({ costs }) => costs.leastRate));
  const usualRate = roads.costs.rateAtLeast(Math.min(0.05, roads.costs.gradeLimit / 2)) || 1;
  const usualMoveCost = usualRate * Math.min(...roads.runs);
  return { lattice, directions, roads, spans, obstacles, leastRate, usualMoveCost };
}
