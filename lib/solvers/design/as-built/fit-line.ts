import { nearestOnLine } from '../../../geometry/nearest-on-line';
import { distance, lengthThrough, type Point } from '../../../geometry/point';
import { InputError } from '../../../input-error';
import type { Job } from '../../../jobs/job';
import { layProfile, MAX_ROAD_LENGTH, planAt, profileAt, type Alignment, type Plan } from '../../../road';
import { heightAt, type HeightField } from '../../../terrain/height-field';
import { fitPlanTo } from './plan';
import { fitProfileTo, type GroundLine } from './profile';

export interface FitRequest {
  line: readonly Point[];
  /** Metres, in plan. */
  tolerance: number;
  /** A route's start and goal. Where the line runs past both, only the part between them is fitted, in their order. */
  between?: readonly [Point, Point];
}

export interface FittedLine {
  alignment: Alignment;
  length: number;
  curves: number;
  /** The most that it lies from the line in plan, m. It is within the tolerance. */
  deviation: number;
  /** Metres of level within which the profile was to follow the ground, and the share of its length that does. */
  levelTolerance: number;
  onGround: number;
  /** Metres of the line that lay beyond the route's ends. */
  leftOut: number;
}

/** Metres. */
export const USUAL_FIT_TOLERANCE = 5;
const SHORTEST_LINE = 20;
const MOST_STEPS = 2500;
/** Of a terrain's spacing: about how far a road's real level lies from the model's, which smooths it away. */
const LEVEL_TOLERANCE = 1 / 6;
/** Of the distance between a route's ends: a line that passes both this near is taken to join them. */
const PASSING = 0.1;

/** An alignment for a road that is known only as a line on a map. It yields the share that is done. */
export function* fitLine(
  field: HeightField,
  { line: whole, tolerance, between }: FitRequest,
): Job<number, FittedLine> {
  const distinct = withoutRepeats(whole);
  const line = between && distinct.length > 1 ? partBetween(distinct, between) : distinct;
  const length = lengthThrough(line);
  if (length < SHORTEST_LINE || length > MAX_ROAD_LENGTH)
    throw new InputError(
      `The line is ${Math.round(length)} m long, and a road must be from ${SHORTEST_LINE} m to ${MAX_ROAD_LENGTH / 1000} km.`,
    );
  const { plan, deviation } = yield* fitPlanTo(field, line, tolerance);
  if (deviation > tolerance)
    throw new InputError(
      `No curves were found within ${tolerance} m of the line, which may double back on itself. The nearest stray ${deviation.toFixed(1)} m.`,
    );
  const ground = groundUnder(field, plan);
  const levelTolerance = Number(Math.max(1, LEVEL_TOLERANCE * field.spacing).toPrecision(2));
  const { points, elements } = layProfile(fitProfileTo(ground, levelTolerance), plan.length);
  const near = ground.heights.filter(
    (height, index) => Math.abs(profileAt(elements, index * ground.step).z - height) <= levelTolerance,
  );
  return {
    alignment: { plan: plan.points, profile: points },
    length: plan.length,
    curves: plan.curves.length,
    deviation,
    levelTolerance,
    onGround: near.length / ground.heights.length,
    leftOut: lengthThrough(distinct) - length,
  };
}

function withoutRepeats(line: readonly Point[]): Point[] {
  return line.filter((point, index) => index === 0 || distance(line[index - 1], point) > 1e-3);
}

function partBetween(line: readonly Point[], ends: readonly [Point, Point]): readonly Point[] {
  const [start, goal] = ends.map(nearestOnLine(line));
  if (Math.max(start.gap, goal.gap) > PASSING * distance(...ends)) return line;
  const isForward = start.segment + start.share <= goal.segment + goal.share;
  const inner = isForward
    ? line.slice(start.segment + 1, goal.segment + 1)
    : line.slice(goal.segment + 1, start.segment + 1).reverse();
  return withoutRepeats([start, ...inner, goal].map(({ x, y }) => ({ x, y })));
}

function groundUnder(field: HeightField, { elements, length }: Plan): GroundLine {
  const steps = Math.min(MOST_STEPS, Math.max(2, Math.round(length / Math.max(10, field.spacing / 2))));
  const heights = Array.from({ length: steps + 1 }, (_, index) => {
    const s = (length * index) / steps;
    const { x, y } = planAt(elements, s);
    const height = heightAt(field, x, y);
    if (Number.isNaN(height))
      throw new InputError(`The terrain has no height under the line, ${Math.round(s)} m from its start.`);
    return height;
  });
  return { step: length / steps, heights };
}
