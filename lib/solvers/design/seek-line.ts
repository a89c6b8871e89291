// One line, from its start through the bands and the descent to a road.
import { lengthThrough, type Point3 } from '../../geometry/point';
import type { Job } from '../../jobs/job';
import { MAX_ROAD_LENGTH, type DesignInput, type Reach, type Road } from '../../road';
import type { BandSize } from './band/band';
import { searchBand } from './band/search-band';
import { findCorridor, type CorridorSearch, type DeadEnd } from './corridor/find-corridor';
import type { DescentResult } from './descent/descend';
import { Line } from './descent/line';
import { stageOf, stiffened, type StageParameters } from './objective/stage';
import { align } from './refine/align';
import { lineAlong, meanPriceAlong, relax } from './refine/free-line';
import { mendProfile, regrade } from './refine/settle-profile';
import { splice } from './refine/splice';

export interface LineTask {
  /** Where the line comes from: a new corridor, the best stretches of other lines, or a drawing. `leap` is as `splice` takes it. */
  from: { search: CorridorSearch } | { lines: Point3[][]; leap?: number } | { drawn: Point3[] };
  /** That a band search moves the line through, before it is relaxed. */
  bands?: BandSize[];
  /** A line between the same ends. The result has the best stretches of both. */
  rival?: Point3[];
  /** Of each descent. */
  steps: number;
  /** Whether the line goes on to become a road. */
  isBuilt: boolean;
  /** Times the usual price of a curve in its plan. The higher, the fewer curves. */
  curveFactor?: number;
  /** That road is only to be shown soon. It gets one try, on the usual samples, and none if its line is far off. */
  isPreview?: boolean;
  /** The line is no sign that there is a way through, and is dropped if it is far off. */
  isGuess?: boolean;
}

/** A line that is free in plan and profile. Its cost includes penalties for the rules that it still breaks. */
export interface RelaxedLine {
  points: Point3[];
  cost: number;
  /** Of that, what belongs to each point. */
  costs: Float64Array;
}

export interface LineResult {
  relaxed?: RelaxedLine;
  /** Absent where none was asked for, or where the line is too long or too short for a design. */
  road?: Road;
  /** Of a corridor search that found no line. */
  deadEnd?: DeadEnd;
}

/** Metres. Fitting takes a few percent off a line, but no longer one than this becomes short enough. */
const LONGEST_LINE = 1.05 * MAX_ROAD_LENGTH;

/** The share of its price that a line's penalties come to, where it is far from keeping the rules. */
const FAR_OFF = 0.15;

export function* seekLine(
  input: DesignInput,
  { from, bands = [], rival, steps, isBuilt, curveFactor, isPreview, isGuess }: LineTask,
): Job<void, LineResult> {
  const start = yield* startOf(input, from);
  if (!(start instanceof Line)) return start;
  let line = start;
  for (const size of bands) {
    yield;
    line = searchBand(looseStage(input, meanPriceAlong(input, line)), line, size);
  }
  // Lines that are compared must be penalised alike.
  const known = rival ?? ('lines' in from ? from.lines[0] : undefined);
  const meanPrice = meanPriceAlong(input, known ? Line.through(known) : line);
  const stage = looseStage(input, meanPrice);
  let reached = yield* relax(stage, line, steps);
  if (rival) reached = yield* bestOfBoth(stage, reached, yield* relax(stage, Line.through(rival), 0), steps);
  // A splice sees no rule or haul that spans many samples, so it can come out dearer than the best of its lines.
  else if (known) reached = cheaperOf(reached, yield* relax(stage, Line.through(known), 0));
  const { state, price, penalties, costs } = reached;
  const relaxed = { points: state.points(), cost: price + penalties, costs };
  const isFarOff = penalties > FAR_OFF * price;
  if (isGuess && isFarOff) return {};
  if (!isBuilt || lengthThrough(relaxed.points) > LONGEST_LINE) return { relaxed };
  if (isPreview && isFarOff) return { relaxed };
  // A line that still breaks its rules is better mended while it is free.
  const mended = penalties > 50 * meanPrice ? (yield* relax(stiffened(stage, 4), state, steps)).state : state;
  return { relaxed, road: yield* align(input, meanPrice, mended, steps, { isPreview, curveFactor }) };
}

function* startOf(input: DesignInput, from: LineTask['from']): Job<void, Line | LineResult> {
  const { spacing } = looseStage(input, 1);
  if ('drawn' in from) return lineAlong(from.drawn, spacing, 0);
  if ('lines' in from) {
    const stage = looseStage(input, meanPriceAlong(input, Line.through(from.lines[0])));
    return Line.through(from.lines.length > 1 ? splice(stage, from.lines, from.leap) : from.lines[0]);
  }
  const corridor = yield* findCorridor(input, from.search);
  if (!corridor.line) return corridor;
  return lineAlong(corridor.line, spacing, from.search.straying ? 0 : input.standard.minRadius / 2);
}

type Relaxed = DescentResult<Line>;

function* bestOfBoth(
  stage: StageParameters,
  first: Relaxed,
  second: Relaxed,
  steps: number,
): Job<void, Relaxed> {
  const cheaper = cheaperOf(first, second);
  const spliced = Line.through(splice(stage, [first.state.points(), second.state.points()]));
  return cheaperOf(yield* relax(stage, spliced, Math.ceil(steps / 2)), cheaper);
}

function cheaperOf(first: Relaxed, second: Relaxed): Relaxed {
  return second.price + second.penalties < first.price + first.penalties ? second : first;
}

/** Changes the profile outside the fixed reaches, until the road keeps its rules. */
export function* mendJoints(
  input: DesignInput,
  road: Road,
  fixed: readonly Reach[],
  steps: number,
): Job<void, Road> {
  return yield* mendProfile(lastStage(input, road), road, fixed, steps);
}

/** Changes the profile outside the fixed reaches, to make the road cheaper. */
export function regradeRoad(
  input: DesignInput,
  road: Road,
  fixed: readonly Reach[],
  steps: number,
): Job<void, Road> {
  return regrade(lastStage(input, road), road, fixed, steps);
}

function lastStage(input: DesignInput, { stations }: Road): StageParameters {
  return stageOf(input, meanPriceAlong(input, Line.through(stations)), { margin: 0.1, stiffness: 1 });
}

function looseStage(input: DesignInput, meanPrice: number): StageParameters {
  return stageOf(input, meanPrice, { margin: 1, stiffness: 1 });
}
