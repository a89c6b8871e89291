import type { Land } from '../../land';
import type { HeightField } from '../../terrain/height-field';
import type { EffortCounter, Work } from './effort';
import { TraceKernel, type Address } from './kernel';
import { Lattice } from './lattice';
import { Directions, movesOf } from './neighbourhood';
import { Obstacles } from './obstacles';
import { PeopleTolls } from './people-tolls';
import { Roads, type MoveContext } from './roads';
import type { TraceSettings } from './settings';
import { Spans } from './spans';

/** Every move that the land and the settings allow. It knows no waypoints, so it can serve many searches. */
export interface MoveGraph {
  kernel: TraceKernel;
  /** Of the kernel's graph. */
  address: Address;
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
  const kernel = TraceKernel.take();
  const { exports } = kernel;
  const lattice = yield* Lattice.over(land.field, cellSize, settings.reach, kernel, effort);
  const tolls = yield* PeopleTolls.on(land, lattice, settings, effort);
  const obstacles = yield* Obstacles.on(land, lattice, moves, tolls, effort);
  kernel.obstacles = obstacles;
  const context = { kernel, lattice, directions, settings };
  const roads = yield* Roads.on(context, moves, effort);
  const usualMoveCost = roads.usualCost;
  const turnCosts = kernel.copyOf(directions.turnCosts);
  const address = exports.newGraph(
    lattice.address,
    directions.count,
    turnCosts,
    roads.address,
    obstacles.isClear,
    usualMoveCost,
  );
  const spans = yield* spansOn(land.field, context, address, effort);
  exports.finishGraph();
  const leastRate = exports.leastRate(address);
  return { kernel, address, lattice, directions, roads, spans, obstacles, leastRate, usualMoveCost };
}

function* spansOn(
  field: HeightField,
  moveContext: MoveContext,
  graphAddress: Address,
  effort: EffortCounter,
): Work<Spans[]> {
  const { kernel, settings } = moveContext;
  const { tunnels, bridges } = settings;
  if (!tunnels && !bridges) return [];
  const { columns, rows, spacing, heights } = field;
  const terrainAddress = kernel.exports.newTerrain(columns, rows, spacing, kernel.copyOf(heights));
  const context = { ...moveContext, field, graphAddress, terrainAddress };
  const spans: Spans[] = [];
  if (tunnels) spans.push(yield* Spans.on(context, 'tunnel', tunnels, effort));
  if (bridges) spans.push(yield* Spans.on(context, 'bridge', bridges, effort));
  return spans;
}
