import { lengthThrough, type Point, type Point3 } from '../../../geometry/point';
import type { Job } from '../../../jobs/job';
import { spiralLengthOf, type DesignInput } from '../../../road';
import { courseOf } from './course';
import { deadEndOf, type DeadEnd } from './dead-end';
import { DepthBands } from './depth-bands';
import { guideFrom, straightLine } from './guide';
import { NO_LABEL } from './labels';
import { HEADINGS, Lattice } from './lattice';
import { Moves } from './moves';
import { PriceTable } from './price-table';
import { areaOf, aroundLegs, aroundLine, gapToLines, wholeTerrain, type Region } from './regions';
import { Search, type SearchSpace } from './search';
import { turnsOn } from './turns';

/** One look for a corridor. Surveys that differ in any of these find different lines. */
export interface Survey {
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
  /** Whether every heading is followed up, which is slower but misses no way through. */
  isExhaustive?: boolean;
  /** Lines to keep away from: a metre on one costs `price` more, falling to nothing at `reach`. */
  shun?: { lines: Point[][]; reach: number; price: number };
}

export type Corridor = { line: Point3[]; deadEnd?: undefined } | { line?: undefined; deadEnd: DeadEnd };

/** In cells of the search before. */
const BAND_REACH = 3;
/** The guide is searched until it knows every way that costs up to this many times the cheapest. */
const GUIDE_OVERRUN = 1.15;
/** Turns add to what the guide expects, so it is trusted a little beyond its word. */
const GUIDE_WEIGHT = 1.05;
const BREADTH = 5;
const STATES_PER_NODE = 6;
/** In cells: how far the finished road may sidestep the lattice's line. */
const LEEWAY = 0.12;

/** Finds the switchbacks, tunnels and bridges: a line on a lattice that keeps the grade and turns gently enough. */
export function* findCorridor(input: DesignInput, survey: Survey): Job<void, Corridor> {
  const { field } = input.land;
  const region = regionOf(input, survey);
  let cell = cellFor(input, areaOf(region), survey.nodes);
  let corridor = yield* searchRegion(input, survey, region, cell);
  for (let pass = 0; pass < survey.passes && corridor.line; pass++) {
    const { line } = corridor;
    const reach = BAND_REACH * cell;
    const finer = cellFor(input, 2 * reach * lengthThrough(line), survey.nodes);
    if (finer > 0.8 * cell) break;
    cell = finer;
    const closer = yield* searchRegion(input, survey, aroundLine(field, line, reach), cell);
    if (closer.line) corridor = closer;
  }
  return corridor;
}

function regionOf(input: DesignInput, { ground }: Survey): Region {
  if (!ground) return wholeTerrain(input.land.field);
  return 'detour' in ground
    ? aroundLegs(input, ground.detour)
    : aroundLine(input.land.field, ground.line, ground.reach);
}

/** Under the finest cell, the least radius would not allow even the lattice's gentlest turn. */
function cellFor({ standard }: DesignInput, area: number, nodes: number): number {
  const finest = 0.34 * (standard.minRadius + spiralLengthOf(standard) / 4);
  return Math.max(finest, 0.8 * standard.width, 3, Math.sqrt(area / nodes));
}

function* searchRegion(
  input: DesignInput,
  survey: Survey,
  region: Region,
  cell: number,
): Job<void, Corridor> {
  const space = spaceOf(input, survey, region, cell);
  const { lattice } = space;
  const course = courseOf(input, lattice, 'forward');
  const backCourse = courseOf(input, lattice, 'backward');
  const lastLeg = course.length - 2;
  yield;

  const backward = new Search(space, backCourse, straightLine(space, backCourse));
  yield* backward.run(GUIDE_OVERRUN);
  if (backward.arrival === NO_LABEL) {
    const outward = new Search(space, course, straightLine(space, course));
    yield* outward.run(1);
    return { deadEnd: deadEndOf(outward, lattice, lastLeg, false) };
  }

  const steering = {
    turns: turnsOn(lattice, input),
    breadth: survey.isExhaustive ? HEADINGS : BREADTH,
    patience: STATES_PER_NODE * survey.nodes,
  };
  const forward = new Search(space, course, guideFrom(space, backward, backCourse, GUIDE_WEIGHT), steering);
  yield* forward.run(0);
  return forward.arrival === NO_LABEL
    ? { deadEnd: deadEndOf(forward, lattice, lastLeg, true) }
    : { line: forward.path() };
}

function spaceOf(
  input: DesignInput,
  { angle, gradeShare, shun }: Survey,
  region: Region,
  cell: number,
): SearchSpace {
  const lattice = new Lattice(input.land.field, region, cell, angle, input.waypoints);
  const { lines = [], reach = 1, price = 0 } = shun ?? {};
  const gapTo = gapToLines(lines, reach);
  const surcharges = lattice.nodes.map((node) => price * (1 - (gapTo(node) / reach) ** 2));
  const moves = new Moves(input, lattice, new PriceTable(input, LEEWAY * cell), surcharges);
  // A band is about what one move can climb: any wider, and no run of moves could leave it.
  const bands = new DepthBands(Math.max(0.7, Math.min(4, (0.8 * cell * input.standard.maxGrade) / 100)));
  return { input, lattice, moves, bands, gradeShare };
}
