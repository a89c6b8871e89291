import { lengthThrough, type Point, type Point3 } from '../../../geometry/point';
import { boxAround } from '../../../geometry/segment';
import type { Job } from '../../../jobs/job';
import { endsOf, tightestClothoid, type DesignInput } from '../../../road';
import type { GroundMask } from '../../no-route';
import { alongExisting } from './along-existing';
import { DIRECTIONS, Lattice } from './lattice';
import { areaOf, aroundLegs, aroundLine, gapToLines, wholeTerrain, type Region } from './regions';
import { SearchSpace, type Search } from './space';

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
  /** Whether it sets out from the higher end, and not the lower. */
  isDownhill?: boolean;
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
/** From one size of cell to the next. */
const CELL_RATIO = 1.125;
const BEAM_WIDTH = 5;
const STATES_PER_NODE = 6;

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
    const closer = yield* searchRegion(
      input,
      search,
      aroundLine(field, runsBack(input, search) ? line.toReversed() : line, reach),
      cell,
    );
    if (closer.line) corridor = closer;
  }
  return search.straying && corridor.line
    ? { line: alongExisting(input, corridor.line, 2 * cell) }
    : corridor;
}

/** Whether a search sets out from the goal. That depends on the ground alone, so a route and its reverse get one line. */
function runsBack(input: DesignInput, { isDownhill = false }: CorridorSearch): boolean {
  const [start, goal] = endsOf(input);
  return (start.z - goal.z || start.x - goal.x || start.y - goal.y) > 0 !== isDownhill;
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
  return Math.max(finest, 0.8 * standard.width, 3, roundCell(Math.sqrt(area / nodes)));
}

/** The nearest of a series of sizes, so that a small change of the region leaves the lattice as it is. */
function roundCell(cell: number): number {
  let size = 1;
  while (size * Math.sqrt(CELL_RATIO) < cell) size *= CELL_RATIO;
  return size;
}

function* searchRegion(
  input: DesignInput,
  search: CorridorSearch,
  region: Region,
  cell: number,
): Job<void, Corridor> {
  const lattice = new Lattice(input.land.field, region, cell, search.angle, input.waypoints);
  const space = new SearchSpace(input, lattice, search.gradeShare, surchargesOn(lattice, input, search));
  try {
    const isBack = runsBack(input, search);
    const found = yield* searchOneWay(space, search, isBack);
    return isBack && found.deadEnd?.isByCurves ? yield* searchOneWay(space, search, false) : found;
  } finally {
    space.close();
  }
}

/** One that runs back and is stopped by its curves does not say how far the start leads. */
function* searchOneWay(space: SearchSpace, search: CorridorSearch, isBack: boolean): Job<void, Corridor> {
  const [onward, backward] = isBack ? (['backward', 'forward'] as const) : (['forward', 'backward'] as const);
  const guide = yield* space.search(backward, BACKWARD_OVERRUN);
  if (space.costOf(guide) === Infinity)
    return { deadEnd: deadEndOf(space, yield* space.search('forward', 1), false) };
  const found = yield* space.search(onward, 0, {
    guide,
    beamWidth: search.isExhaustive ? DIRECTIONS : BEAM_WIDTH,
    statesPerRound: STATES_PER_NODE * search.nodes,
  });
  if (space.costOf(found) === Infinity) return { deadEnd: deadEndOf(space, found, true) };
  return { line: isBack ? space.pathOf(found).reverse() : space.pathOf(found) };
}

function surchargesOn(
  { nodes, cell }: Lattice,
  { land }: DesignInput,
  { avoid, straying = 0 }: CorridorSearch,
): number[] {
  const { lines = [], reach = 1, price = 0 } = avoid ?? {};
  const gapTo = gapToLines(lines, reach);
  const gapToExisting = gapToLines(straying ? (land.existing ?? []).map(({ points }) => points) : [], cell);
  return nodes.map(
    (node) => price * (1 - (gapTo(node) / reach) ** 2) + (gapToExisting(node) < cell ? 0 : straying),
  );
}

/** How far a search got that did not arrive. */
export interface DeadEnd {
  leg: number;
  reached: GroundMask;
  /** Whether there would be a way if curves could be as tight as one likes. */
  isByCurves: boolean;
}

const MAX_SIDE = 512;

function deadEndOf(space: SearchSpace, search: Search, isByCurves: boolean): DeadEnd {
  const { lattice } = space;
  const { leg, marks } = space.reachedBy(search);
  const { west, south, east, north } = boxAround(lattice.nodes, 0);
  // Wider than a cell, so that a lattice that is turned leaves no sample of the mask empty.
  const spacing = Math.max(1.42 * lattice.cell, Math.max(east - west, north - south) / (MAX_SIDE - 2));
  const columns = Math.ceil((east - west) / spacing) + 1;
  const rows = Math.ceil((north - south) / spacing) + 1;
  const cells = new Uint8Array(columns * rows);
  lattice.nodes.forEach(({ x, y }, node) => {
    if (marks[node])
      cells[Math.round((y - south) / spacing) * columns + Math.round((x - west) / spacing)] = 1;
  });
  return { leg, reached: { columns, rows, spacing, west, south, cells }, isByCurves };
}
