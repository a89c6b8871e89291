import { wrapAngle } from '../../../geometry/angle';
import { elementAt, poseAlong, type PlanElement } from '../../../geometry/plan-element';
import { tan } from '../../../geometry/trig';
import {
  curveAt,
  curvesOf,
  elementsOfCurve,
  hairpinAt,
  lengthOfCurve,
  spiralLengthOf,
  tangentAfter,
  type Curve,
  type PlanPoint,
} from '../../../road';
import { interpolate, Line } from '../descent/line';
import type { Bound, Layout, Shape, Variable } from '../descent/shape';
import { aimedEndsOf } from '../end-headings';
import { hairpinRuleOf, isKeptGentle, turningPrice } from '../objective/geometry-rules';
import type { StageParameters } from '../objective/stage';

/** A plan of tangents and curves, with a level that is still free at each sample. */
export interface Planned {
  points: PlanPoint[];
  /** Of the samples. The stations need only be in proportion. */
  s: ArrayLike<number>;
  z: ArrayLike<number>;
  /** How many segments each piece had, where the samples are a plan shape's own. */
  counts?: number[];
}

const WIDEST_RADIUS = 20_000;
/** The share by which a segment may differ from the spacing before its piece is sampled again. */
const UNEVEN = 0.35;
const BOUNDS_PER_CURVE = 4;

/** The variables are each point's x and y, each curve's tangent length, and each sample's level. */
export function planShape(
  stage: StageParameters,
  planned: Planned,
): Shape<Planned> & { slopeLimits: Float64Array } {
  const { points } = planned;
  const spiral = spiralLengthOf(stage.input.standard);
  const curves = curvesOf(points, spiral);
  const pieces = piecesOf(points, curves);
  const isEven =
    planned.counts?.length === pieces.length &&
    planned.counts.every((count, index) => suits(count, pieces[index].length / stage.spacing));
  const counts =
    (isEven && planned.counts) ||
    pieces.map(({ length }) => Math.max(pieces.length > 1 ? 1 : 4, Math.round(length / stage.spacing)));
  const levels = isEven ? planned.z : levelsAt(planned, stationsOf(pieces, counts));
  const firstSamples = counts.reduce((sums, count) => [...sums, sums[sums.length - 1] + count], [0]);
  const sampleCount = firstSamples[pieces.length] + 1;

  const { radii, slopeLimits } = limitsOf(stage, curves, firstSamples, stationsOf(pieces, counts), levels);

  const variables: Variable[] = [];
  curves.forEach(({ first, last, radius, turn }, index) => {
    const reach = (pieces: number): Pick<Variable, 'samples' | 'bounds'> => ({
      samples: [
        firstSamples[Math.max(0, index - pieces + 1)],
        firstSamples[Math.min(counts.length, index + pieces + 1)] + 1,
      ],
      bounds: [
        Math.max(0, BOUNDS_PER_CURVE * (index - pieces + 1)),
        index + pieces >= curves.length
          ? BOUNDS_PER_CURVE * curves.length + 3
          : BOUNDS_PER_CURVE * (index + pieces) + 2,
      ],
    });
    for (const { x, y } of points.slice(first, last + 1)) {
      variables.push({ value: x, ...reach(2), inertia: 0.3 }, { value: y, ...reach(2), inertia: 0.3 });
    }
    if (first === last)
      variables.push({ value: radius * tan(Math.abs(turn) / 2), ...reach(1), inertia: 0.3 });
  });
  const firstLevel = variables.length - 1;
  for (let sample = 1; sample < sampleCount - 1; sample++)
    variables.push({ value: levels[sample], samples: [sample, sample + 1] });

  const levelsOf = (values: Float64Array): number[] => [
    levels[0],
    ...values.subarray(firstLevel + 1),
    levels[sampleCount - 1],
  ];
  return {
    variables,
    slopeLimits,
    lay(values): Layout {
      const moved = movedPlan(points, curves, values, spiral);
      const movedPieces = piecesOf(moved.points, moved.curves);
      const line = sampled(movedPieces, counts);
      line.z.set(levelsOf(values));
      return { line, bounds: boundsOf(stage, moved, movedPieces, radii) };
    },
    stateAt(values): Planned {
      const moved = movedPlan(points, curves, values, spiral);
      return {
        points: moved.points,
        s: stationsOf(piecesOf(moved.points, moved.curves), counts),
        z: levelsOf(values),
        counts,
      };
    },
  };
}

/** The levels at rising stations of a road of any length. */
function levelsAt({ s, z }: Pick<Planned, 's' | 'z'>, stations: readonly number[]): number[] {
  const scale = s[s.length - 1] / stations[stations.length - 1];
  return interpolate(
    s,
    z,
    stations.map((station) => station * scale),
  );
}

/** Each curve's least radius, and each segment's steepest slope. `middles[i + 1]` is the sample in the middle of curve `i`. */
function limitsOf(
  stage: StageParameters,
  curves: readonly Curve[],
  middles: readonly number[],
  s: readonly number[],
  z: ArrayLike<number>,
): { radii: number[]; slopeLimits: Float64Array } {
  const slopeLimits = new Float64Array(s.length - 1).fill(stage.limits.slope);
  const rule = hairpinRuleOf(stage);
  const radii = curves.map((curve, index) => {
    if (!rule) return stage.limits.radius;
    const middle = middles[index + 1];
    const reach = lengthOfCurve(curve) / 2 + stage.spacing / 3;
    let [from, to] = [middle, middle];
    while (from > 0 && s[middle] - s[from] < reach) from--;
    while (to < s.length - 1 && s[to] - s[middle] < reach) to++;
    const slopes = s
      .slice(from, to)
      .map((station, step) => (z[from + step + 1] - z[from + step]) / (s[from + step + 1] - station));
    if (!isKeptGentle(stage, rule, { ...curve, length: (2 * reach) / slopes.length, slopes }))
      return rule.radius;
    slopeLimits.fill(rule.slope, from, to);
    return stage.limits.radius;
  });
  return { radii, slopeLimits };
}

interface MovedPlan {
  points: PlanPoint[];
  curves: Curve[];
  /** Of each curve that has one point, without its clothoids. */
  tangents: number[];
}

function movedPlan(
  from: readonly PlanPoint[],
  like: readonly Curve[],
  values: Float64Array,
  spiral: number,
): MovedPlan {
  const points = from.map(({ x, y }): PlanPoint => ({ x, y, radius: 0 }));
  let next = 0;
  const tangents = like.map(({ first, last }) => {
    for (let index = first; index <= last; index++) {
      points[index].x = values[next++];
      points[index].y = values[next++];
    }
    return first === last ? values[next++] : NaN;
  });
  const curves = like.map((curve, index) => {
    const { first, last } = curve;
    let moved: Curve;
    if (last > first) {
      points[first].hairpin = true;
      // A hairpin that has come apart gets no radius, so that the step is refused.
      moved = hairpinAt(points, first, spiral) ?? { ...curve, radius: 1e-3 };
    } else {
      const { turn } = curveAt(points, first, 1, 0);
      const radius = Math.min(WIDEST_RADIUS, Math.max(0.1, tangents[index]) / tan(Math.abs(turn) / 2));
      moved = curveAt(points, first, radius, spiral);
    }
    points[first].radius = points[last].radius = moved.radius;
    return moved;
  });
  return { points, curves, tangents };
}

/** The start's heading; for each curve, the straight before it and its own three; the last straight; the goal's heading. */
function boundsOf(
  stage: StageParameters,
  { curves, tangents }: MovedPlan,
  pieces: readonly Piece[],
  radii: readonly number[],
): Bound[] {
  const { input, limits, penalties, meanPrice } = stage;
  const perMetre = (4 * penalties.turn) / limits.radius;
  const spiral = spiralLengthOf(input.standard);
  const [start, goal] = aimedEndsOf(input).map(({ heading, leeway = 0 }, index): Bound => {
    const { tangent } = pieces[index * (pieces.length - 1)];
    return {
      value: wrapAngle(tangent.heading - (heading ?? 0)),
      low: -leeway,
      high: leeway,
      weight: heading === undefined ? 0 : 10 * penalties.turn,
    };
  });
  const straight = ({ tangent }: Piece): Bound => ({
    value: tangent.length,
    low: 0.1,
    high: Infinity,
    weight: perMetre,
  });
  const ofCurves = curves.flatMap(({ first, last, radius, turn }, index): Bound[] => {
    const spare =
      last > first ? radius - radii[index] : tangents[index] - radii[index] * tan(Math.abs(turn) / 2);
    return [
      straight(pieces[index]),
      { value: spare, low: 0, high: Infinity, weight: perMetre },
      { value: turn, low: 0, high: 0, weight: turningPrice(stage), isPrice: true },
      {
        value: last > first ? radius * Math.abs(turn) : 2 * tangents[index],
        low: Math.max(2, spiral),
        high: Infinity,
        weight: meanPrice,
        isPrice: true,
      },
    ];
  });
  return [start, ...ofCurves, straight(pieces[curves.length]), goal];
}

function suits(count: number, wanted: number): boolean {
  return Math.abs(count - wanted) < Math.max(1, UNEVEN * wanted) || (count <= 4 && wanted < count);
}

/** From the middle of one curve to the middle of the next. Samples keep to their piece, so a change stays local. */
interface Piece {
  before: PlanElement[];
  tangent: PlanElement;
  after: PlanElement[];
  /** Lengths of the half curves. */
  lead: number;
  tail: number;
  length: number;
}

function piecesOf(points: readonly PlanPoint[], curves: readonly Curve[]): Piece[] {
  const elements = curves.map((curve) => elementsOfCurve(points, curve, 0));
  return Array.from({ length: curves.length + 1 }, (_, index): Piece => {
    const [before, after] = [index > 0 ? curves[index - 1] : undefined, curves.at(index)];
    const tangent = tangentAfter(points, before, after, 0);
    const [lead, tail] = [before, after].map((curve) => (curve ? lengthOfCurve(curve) / 2 : 0));
    const length = Math.max(0.01, lead + tangent.length + tail);
    return { before: elements[index - 1] ?? [], tangent, after: elements[index] ?? [], lead, tail, length };
  });
}

function sampled(pieces: readonly Piece[], counts: readonly number[]): Line {
  const line = new Line(counts.reduce((sum, count) => sum + count, 1));
  let sample = 0;
  pieces.forEach(({ before, tangent, after, lead, tail, length }, index) => {
    const count = counts[index];
    for (let step = 0; step < count + (index === pieces.length - 1 ? 1 : 0); step++) {
      const along = (length * step) / count;
      const intoNext = along - (length - tail);
      let element = tangent;
      let station = along - lead;
      if (along < lead && before.length > 0) element = elementAt(before, (station = lead + along));
      else if (intoNext > 0 && after.length > 0) element = elementAt(after, (station = intoNext));
      const { x, y } = poseAlong(element, station - element.s);
      line.set(sample++, x, y, 0);
    }
  });
  return line;
}

function stationsOf(pieces: readonly Piece[], counts: readonly number[]): number[] {
  const stations = [0];
  pieces.forEach(({ length }, index) => {
    for (let step = 0; step < counts[index]; step++)
      stations.push(stations[stations.length - 1] + length / counts[index]);
  });
  return stations;
}
