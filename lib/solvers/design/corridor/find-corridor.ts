import { lengthThrough, type Point, type Point3 } from '../../../geometry/point';
import { boxAround } from '../../../geometry/segment';
import type { Job } from '../../../jobs/job';
import { hasDemands, tightestClothoid, type DesignInput } from '../../../road';
import type { GroundMask } from '../../no-route';
import { alongExisting } from './along-existing';
import { DIRECTIONS, Lattice } from './lattice';
import { LegLimits } from './leg-limits';
import { Moves } from './moves';
import { areaOf, aroundLegs, aroundLine, gapToLines, wholeTerrain, type Region } from './regions';
import { Search, type Heuristic, type SearchSpace } from './search';
import { DepthBands, NO_LABEL } from './states';
import { legAt, stopsOf, type Stop } from './stops';
import { turnsOn } from './turns';

/** The parameters of one search for a corridor. Searches that differ in any of them find different lines. */
export interface CorridorSearch {
  /** In each lattice. */
  nodes: number;
  /** How many finer searches follow, each in a band round the line before. */
  passes: number;
  /** Of the lattice, radians. */
  angle: number;
  /** How many times as long as its legs the road may be, or a band round a line. The whole terrain where absent. */
  ground?: { detour: number } | { line: Point[]; reach: number };
  /** Of the grade limits. */
  gradeShare: number;
  /** Whether every direction is expanded, which is slower but misses no way through. */
  isExhaustive?: boolean;
  /** Lines to keep away from: a metre on one costs `price` more, falling to nothing at `reach`. */
  avoid?: { lines: Point[][]; reach: number; price: number };
  /** What a metre costs more away from the existing roads. The line then takes to them wherever it runs along one. */
  straying?: number;
}

export type Corridor = { line: Point3[]; deadEnd?: undefined } | { line?: undefined; deadEnd: DeadEnd };

/** In cells of the search before. */
const BAND_REACH = 3;
/** The backward search runs until it knows every way that costs up to this many times the cheapest. */
const BACKWARD_OVERRUN = 1.15;
/** The heuristic leaves out turns, so it has a weight above 1. */
const HEURISTIC_WEIGHT = 1.05;
const BEAM_WIDTH = 5;
const STATES_PER_NODE = 6;
/** In cells: how far the finished road may lie aside from the lattice's line. */
const LEEWAY = 0.12;

/** Finds the switchbacks, tunnels and bridges: a line on a lattice that keeps the grade and turns gently enough. */
export function* findCorridor(input: DesignInput, search: CorridorSearch): Job<void, Corridor> {
  const { field } = input.land;
  const region = regionOf(input, search);
  let cell = cellFor(input, areaOf(region), search.nodes);
  let corridor = yield* searchRegion(input, search, region, cell);
  for (let pass = 0; pass < search.passes && corridor.line; pass++) {
    const { line } = corridor;
    const reach = BAND_REACH * cell;
    const finer = cellFor(input, 2 * reach * lengthThrough(line), search.nodes);
    if (finer > 0.8 * cell) break;
    cell = finer;
    const closer = yield* searchRegion(input, search, aroundLine(field, line, reach), cell);
    if (closer.line) corridor = closer;
  }
  return search.straying && corridor.line
    ? { line: alongExisting(input, corridor.line, 2 * cell) }
    : corridor;
}

function regionOf(input: DesignInput, { ground }: CorridorSearch): Region {
  if (!ground) return wholeTerrain(input.land.field);
  return 'detour' in ground
    ? aroundLegs(input, ground.detour)
    : aroundLine(input.land.field, ground.line, ground.reach);
}

/** Under the finest cell, the least radius would not allow even the lattice's gentlest turn. */
export function cellFor({ standard }: DesignInput, area: number, nodes: number): number {
  const finest = 0.34 * (standard.minRadius + tightestClothoid(standard) / 4);
  return Math.max(finest, 0.8 * standard.width, 3, Math.sqrt(area / nodes));
}

function* searchRegion(
  input: DesignInput,
  search: CorridorSearch,
  region: Region,
  cell: number,
): Job<void, Corridor> {
  const space = spaceOf(input, search, region, cell);
  const { lattice } = space;
  const stops = stopsOf(input, lattice, 'forward');
  const backStops = stopsOf(input, lattice, 'backward');
  const lastLeg = stops.length - 2;
  yield;

  const backward = new Search(space, backStops, straightLine(space, backStops));
  yield* backward.run(BACKWARD_OVERRUN);
  if (backward.arrival === NO_LABEL) {
    const outward = new Search(space, stops, straightLine(space, stops));
    yield* outward.run(1);
    return { deadEnd: deadEndOf(outward, lattice, lastLeg, false) };
  }

  const turnLimits = {
    turns: turnsOn(lattice, input),
    beamWidth: search.isExhaustive ? DIRECTIONS : BEAM_WIDTH,
    statesPerRound: STATES_PER_NODE * search.nodes,
  };
  const forward = new Search(
    space,
    stops,
    heuristicFrom(space, backward, backStops, HEURISTIC_WEIGHT),
    turnLimits,
  );
  yield* forward.run(0);
  return forward.arrival === NO_LABEL
    ? { deadEnd: deadEndOf(forward, lattice, lastLeg, true) }
    : { line: forward.path() };
}

export function spaceOf(
  input: DesignInput,
  { angle, gradeShare, avoid, straying = 0 }: CorridorSearch,
  region: Region,
  cell: number,
): SearchSpace {
  const lattice = new Lattice(input.land.field, region, cell, angle, input.waypoints);
  const { lines = [], reach = 1, price = 0 } = avoid ?? {};
  const gapTo = gapToLines(lines, reach);
  const gapToExisting = gapToLines(
    straying ? (input.land.existing ?? []).map(({ points }) => points) : [],
    cell,
  );
  const surcharges = lattice.nodes.map(
    (node) => price * (1 - (gapTo(node) / reach) ** 2) + (gapToExisting(node) < cell ? 0 : straying),
  );
  const moves = new Moves(input, lattice, LEEWAY * cell, surcharges);
  // A band is about what one move can climb: any wider, and no run of moves could leave it.
  const bands = new DepthBands(Math.max(0.7, Math.min(4, (0.8 * cell * input.standard.maxGrade) / 100)));
  const legs = hasDemands(input.waypoints) ? new LegLimits(input, lattice) : undefined;
  return { input, lattice, moves, bands, legs, gradeShare };
}

/** How far a search got that did not arrive. */
export interface DeadEnd {
  leg: number;
  reached: GroundMask;
  /** Whether there would be a way if curves could be as tight as one likes. */
  isByCurves: boolean;
}

const MAX_SIDE = 512;

function deadEndOf({ labels }: Search, lattice: Lattice, lastLeg: number, isByCurves: boolean): DeadEnd {
  const leg = Math.min(
    lastLeg,
    labels.leg.subarray(1, labels.count).reduce((a, b) => Math.max(a, b)),
  );
  const { west, south, east, north } = boxAround(lattice.nodes, 0);
  // Wider than a cell, so that a lattice that is turned leaves no sample of the mask empty.
  const spacing = Math.max(1.42 * lattice.cell, Math.max(east - west, north - south) / (MAX_SIDE - 2));
  const columns = Math.ceil((east - west) / spacing) + 1;
  const rows = Math.ceil((north - south) / spacing) + 1;
  const cells = new Uint8Array(columns * rows);
  for (let label = 1; label < labels.count; label++) {
    if (labels.leg[label] !== leg) continue;
    const { x, y } = lattice.nodes[labels.node[label]];
    cells[Math.round((y - south) / spacing) * columns + Math.round((x - west) / spacing)] = 1;
  }
  return { leg, reached: { columns, rows, spacing, west, south, cells }, isByCurves };
}

/** The base price of a straight line through the stops that are left. */
export function straightLine({ lattice, moves }: SearchSpace, stops: readonly Stop[]): Heuristic {
  return (leg, node) => {
    const { x, y } = lattice.nodes[node];
    const next = stops[leg + 1];
    const direct = Math.sqrt((next.x - x) ** 2 + (next.y - y) ** 2);
    return moves.base * (Math.max(0, direct - next.tolerance) + next.remaining);
  };
}

/**
 * Reads the cost to the goal from a search that ran back from it with free turns. That search keeps one level
 * in a band, so this is a close estimate and not a bound.
 */
function heuristicFrom(
  space: SearchSpace,
  backward: Search,
  backStops: readonly Stop[],
  weight: number,
): Heuristic {
  const { labels, frontier } = backward;
  const toStart = straightLine(space, backStops);
  const lastBand = space.bands.count - 1;
  // A search that ran out has no frontier, though a level that it never held may still lead to the goal.
  const beyond = Math.min(frontier, 3 * labels.cost[backward.arrival]);
  const costAt = (leg: number, node: number, band: number): number => {
    const label = backward.labelAt(leg, node, Math.max(0, Math.min(lastBand, band)));
    return label === NO_LABEL ? Infinity : labels.cost[label];
  };
  return (forwardLeg, node, band) => {
    // Within a via point's tolerance, each search has already passed it.
    const leg = legAt(backStops, backStops.length - 2 - forwardLeg, space.lattice.nodes[node]);
    let cost = costAt(leg, node, band);
    if (cost === Infinity) cost = 1.03 * Math.min(costAt(leg, node, band - 1), costAt(leg, node, band + 1));
    return weight * Math.min(cost, beyond - toStart(leg, node, band));
  };
}
