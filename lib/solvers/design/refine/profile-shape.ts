import { Line } from '../descent/line';
import type { Bound, Layout, Shape, Variable } from '../descent/shape';
import type { StageParameters } from '../objective/stage';
import { endsOf, hasElementRules, type ProfilePoint, type Station } from '../../../road';
import { SLIVER } from './tidy-profile';

const BOUNDS_PER_POINT = 5;
/** Metres. */
const SHORTEST_CURVE = 2;

/**
 * The variables are each point's station and level and its curve's length. The plan is fixed, at `stations`.
 * `draining` has the sign of each grade that must keep the least grade, and 0 for the others.
 */
export function profileShape(
  stage: StageParameters,
  stations: readonly Station[],
  points: ProfilePoint[],
  draining: readonly number[] = [],
): Shape<ProfilePoint[]> {
  const last = points.length - 1;
  const sampleAt = (s: number): number =>
    Math.max(0, Math.min(stations.length, Math.round(s / stations[1].s)));
  const variables = points.slice(1, -1).flatMap((point, inner): Variable[] => {
    const [before, after] = [points[inner], points[inner + 2]];
    const samples: Variable['samples'] = [
      sampleAt(before.s - before.length / 2 - stations[1].s),
      sampleAt(after.s + after.length / 2 + 2 * stations[1].s),
    ];
    const bounds: Variable['bounds'] = [
      Math.max(0, BOUNDS_PER_POINT * (inner - 1)),
      Math.min(BOUNDS_PER_POINT * (last - 1) + 4, BOUNDS_PER_POINT * (inner + 2) + 1),
    ];
    return [
      { value: point.s, samples, bounds, inertia: 1 },
      { value: point.z, samples, bounds },
      { value: point.length, samples, bounds, inertia: 0.1 },
    ];
  });
  const stateAt = (values: Float64Array): ProfilePoint[] =>
    points.map((point, index) =>
      index === 0 || index === last
        ? point
        : { s: values[3 * index - 3], z: values[3 * index - 2], length: values[3 * index - 1] },
    );
  return {
    variables,
    stateAt,
    lay(values): Layout {
      const moved = stateAt(values);
      const slopes = moved
        .slice(1)
        .map((to, index) => (to.z - moved[index].z) / Math.max(0.01, to.s - moved[index].s));
      return { line: sampled(stations, moved, slopes), bounds: boundsOf(stage, moved, slopes, draining) };
    },
  };
}

/** Each parabola is added to the tangents, so that two which overlap still give a smooth line. */
function sampled(
  stations: readonly Station[],
  points: readonly ProfilePoint[],
  slopes: readonly number[],
): Line {
  const line = new Line(stations.length);
  const bow = (index: number, s: number): number => {
    const { s: middle, length } = points[index];
    const inside = length / 2 - Math.abs(s - middle);
    return inside > 0 ? ((slopes[index] - slopes[index - 1]) * inside * inside) / (2 * length) : 0;
  };
  let grade = 0;
  stations.forEach(({ s, x, y }, sample) => {
    while (grade < slopes.length - 1 && points[grade + 1].s < s) grade++;
    const onTangent = points[grade].z + slopes[grade] * (s - points[grade].s);
    line.set(sample, x, y, onTangent + bow(grade, s) + bow(grade + 1, s));
  });
  return line;
}

/** The start's grade; for each point, the two of the grade before it and its own three; the last grade's two; the goal's. */
function boundsOf(
  { input, limits, penalties }: StageParameters,
  points: readonly ProfilePoint[],
  slopes: readonly number[],
  draining: readonly number[],
): Bound[] {
  const { minGrade = 0, minVerticalCurve } = input.standard;
  // Closing a sliver may shorten a curve.
  const spare = hasElementRules(input.standard) ? 3 * SLIVER : 0;
  const shortest = Math.max(SHORTEST_CURVE, minVerticalCurve ? minVerticalCurve + spare : 0);
  const leastSlope = Math.min(limits.slope, (1.01 * minGrade) / 100);
  const perMetre = penalties.bend * Math.max(limits.crest, limits.sag) + penalties.aside;
  const atLeast = (value: number, low: number): Bound => ({ value, low, high: Infinity, weight: perMetre });
  const [start, goal] = endsOf(input).map(({ slope }, index): Bound => ({
    value: slopes[index * (slopes.length - 1)] - (slope ?? 0),
    low: 0,
    high: 0,
    weight: slope === undefined ? 0 : 10 * penalties.bend,
  }));
  const between = slopes.flatMap((slope, index): Bound[] => {
    const [from, to] = [points[index], points[index + 1]];
    const run = to.s - from.s;
    const ofGrade = [
      {
        value: slope,
        low: draining[index] > 0 ? leastSlope : -limits.slope,
        high: draining[index] < 0 ? -leastSlope : limits.slope,
        weight: penalties.height * Math.max(20, run),
      },
      atLeast(run - (from.length + to.length) / 2, 0.02),
    ];
    if (index === slopes.length - 1) return ofGrade;
    const change = slopes[index + 1] - slope;
    return [
      ...ofGrade,
      atLeast(to.length + change / limits.crest, spare),
      atLeast(to.length - change / limits.sag, spare),
      atLeast(to.length, shortest),
    ];
  });
  return [start, ...between, goal];
}
