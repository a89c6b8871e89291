import { tan } from '../../../geometry/trig';
import {
  curveAt,
  curvesOf,
  hairpinAt,
  lengthOfCurve,
  spiralLengthOf,
  type Curve,
  type PlanPoint,
  type Standard,
} from '../../../road';
import { interpolate } from '../descent/line';
import type { Layout, Shape, Variable } from '../descent/shape';
import { hairpinRuleOf, isKeptGentle, type CurvedSegment } from '../objective/hairpin-grade';
import type { StageParameters } from '../objective/stage';
import { curveRulesOf, WIDEST_RADIUS } from './curve-rules';
import { PlanBounds, shortfallOf, type CurveLimits, type MovedPlan, type Pins } from './plan-bounds';
import { piecesOf, sampled, stationsOf } from './plan-pieces';

/** A plan of tangents and curves, with a level that is still free at each sample. */
export interface Planned {
  points: PlanPoint[];
  /** Of the samples. The stations need only be in proportion. */
  s: ArrayLike<number>;
  z: ArrayLike<number>;
  /** How many segments each piece had, where the samples are a plan shape's own. */
  counts?: number[];
  pins?: Pins;
}

export interface PlanShape extends Shape<Planned> {
  /** For each segment. */
  slopeLimits: Float64Array;
  /** The segments whose grade limit follows their curvature. */
  curved: CurvedSegment[];
  limits: CurveLimits[];
  /** For each curve, and then for the straight before each and the last, the metres by which it breaks a rule. */
  shortfalls(): { curves: number[]; straights: number[] };
}

/** The share by which a segment may differ from the spacing before its piece is sampled again. */
const UNEVEN = 0.35;

/** The variables are each point's x and y, each curve's tangent length unless it is pinned, and each sample's level. */
export function planShape(stage: StageParameters, planned: Planned): PlanShape {
  const { points, pins } = planned;
  const { standard } = stage.input;
  const curves = curvesOf(points, spiralLengthOf(standard));
  const pieces = piecesOf(points, curves);
  const isEven =
    planned.counts?.length === pieces.length &&
    planned.counts.every((count, index) => suits(count, pieces[index].length / stage.spacing));
  const counts =
    (isEven && planned.counts) ||
    pieces.map(({ length }) => Math.max(pieces.length > 1 ? 1 : 4, Math.round(length / stage.spacing)));
  const levels = isEven ? planned.z : levelsAt(planned, stationsOf(pieces, counts));
  const firstSamples = [0];
  for (const count of counts) firstSamples.push(firstSamples[firstSamples.length - 1] + count);
  const sampleCount = firstSamples[pieces.length] + 1;

  const { limits, slopeLimits, curved } = limitsOf(
    stage,
    points,
    curves,
    firstSamples,
    stationsOf(pieces, counts),
    levels,
  );
  const bounds = new PlanBounds(stage, limits, pins);

  const variables: Variable[] = [];
  curves.forEach(({ first, last, radius, turn }, index) => {
    const reach = (pieces: number): Pick<Variable, 'samples' | 'bounds'> => ({
      samples: [
        firstSamples[Math.max(0, index - pieces + 1)],
        firstSamples[Math.min(counts.length, index + pieces + 1)] + 1,
      ],
      bounds: bounds.rangeOf(index - pieces + 1, index + pieces - 1),
    });
    for (const { x, y } of points.slice(first, last + 1)) {
      variables.push({ value: x, ...reach(2), inertia: 0.3 }, { value: y, ...reach(2), inertia: 0.3 });
    }
    if (first === last && pins?.radii[index] === undefined)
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
    limits,
    curved: curved.map(({ curve, ...segment }) =>
      Object.assign(segment, { bound: bounds.curvatureOf(curve) }),
    ),
    lay(values): Layout {
      const moved = movedPlan(standard, planned, curves, values);
      const movedPieces = piecesOf(moved.points, moved.curves);
      const line = sampled(movedPieces, counts);
      line.z.set(levelsOf(values));
      return { line, bounds: bounds.of(moved, movedPieces) };
    },
    stateAt(values): Planned {
      const moved = movedPlan(standard, planned, curves, values);
      return {
        points: moved.points,
        s: stationsOf(piecesOf(moved.points, moved.curves), counts),
        z: levelsOf(values),
        counts,
        pins,
      };
    },
    shortfalls() {
      const plan = {
        points,
        curves,
        tangents: curves.map(({ radius, turn }) => radius * tan(Math.abs(turn) / 2)),
      };
      return {
        curves: curves.map((_, index) => shortfallOf(bounds.ofCurve(plan, index))),
        straights: pieces.map(({ tangent }, index) =>
          shortfallOf(bounds.ofStraight(plan, index, tangent.length)),
        ),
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

/** Each curve's limits, and each segment's. `middles[i + 1]` is the sample in the middle of curve `i`. */
function limitsOf(
  stage: StageParameters,
  points: readonly PlanPoint[],
  curves: readonly Curve[],
  middles: readonly number[],
  s: readonly number[],
  z: ArrayLike<number>,
): {
  limits: CurveLimits[];
  slopeLimits: Float64Array;
  curved: (Omit<CurvedSegment, 'bound'> & { curve: number })[];
} {
  const slopeLimits = new Float64Array(s.length - 1).fill(stage.limits.slope);
  const curved: ReturnType<typeof limitsOf>['curved'] = [];
  const rule = hairpinRuleOf(stage);
  const radii = curves.map((curve, index) => {
    if (!rule) return stage.limits.radius;
    const middle = middles[index + 1];
    const half = lengthOfCurve(curve) / 2;
    const reach = half + stage.spacing / 3;
    let [from, to] = [middle, middle];
    while (from > 0 && s[middle] - s[from] < reach) from--;
    while (to < s.length - 1 && s[to] - s[middle] < reach) to++;
    if (rule.compensation > 0) {
      for (let segment = from; segment < to; segment++) {
        const nearest = Math.min(Math.abs(s[segment] - s[middle]), Math.abs(s[segment + 1] - s[middle]));
        const share = Math.min(1, (reach - nearest) / curve.spiral);
        if (curve.radius < share * rule.radius) slopeLimits[segment] = rule.slope;
        else curved.push({ segment, share, curve: index });
      }
      return stage.limits.radius;
    }
    const slopes = s
      .slice(from, to)
      .map((station, step) => (z[from + step + 1] - z[from + step]) / (s[from + step + 1] - station));
    if (!isKeptGentle(stage, rule, { ...curve, length: (2 * reach) / slopes.length, slopes }))
      return rule.radius;
    slopeLimits.fill(rule.slope, from, to);
    return stage.limits.radius;
  });
  const plainRadius = curveRulesOf(stage.input.standard)?.plainRadius ?? 0;
  const limits = curves.map(({ first, turn }, index) => ({
    leastRadius: points[first].clothoid ? radii[index] : Math.max(radii[index], plainRadius),
    hand: turn < 0 ? -1 : 1,
  }));
  return { limits, slopeLimits, curved };
}

function movedPlan(
  standard: Standard,
  { points: from, pins }: Planned,
  like: readonly Curve[],
  values: Float64Array,
): MovedPlan {
  const [rules, spiral] = [curveRulesOf(standard), spiralLengthOf(standard)];
  const points = from.map(({ x, y }): PlanPoint => ({ x, y, radius: 0 }));
  let next = 0;
  const tangents = like.map(({ first, last }, index) => {
    for (let point = first; point <= last; point++) {
      points[point].x = values[next++];
      points[point].y = values[next++];
    }
    return first === last && pins?.radii[index] === undefined ? values[next++] : NaN;
  });
  const curves = like.map((curve, index) => {
    const { first, last } = curve;
    const pinned = pins?.radii[index];
    let { clothoid = spiral } = from[first];
    let moved: Curve;
    if (last > first) {
      points[first].hairpin = true;
      const hairpin =
        rules && !pinned ? rules.hairpinAt(points, first, clothoid > 0) : hairpinAt(points, first, clothoid);
      // A hairpin that has come apart gets no radius, so that the step is refused.
      moved = hairpin ?? { ...curve, radius: 1e-3 };
      clothoid = moved.spiral;
    } else {
      const { turn } = curveAt(points, first, 1, 0);
      const radius =
        pinned ?? Math.min(WIDEST_RADIUS, Math.max(0.1, tangents[index]) / tan(Math.abs(turn) / 2));
      if (rules && !pinned) clothoid = rules.clothoidOf(radius, clothoid > 0);
      moved = curveAt(points, first, radius, clothoid);
    }
    points[first].radius = points[last].radius = moved.radius;
    if (rules && standard.spirals) points[first].clothoid = points[last].clothoid = clothoid;
    return moved;
  });
  return { points, curves, tangents };
}

function suits(count: number, wanted: number): boolean {
  return Math.abs(count - wanted) < Math.max(1, UNEVEN * wanted) || (count <= 4 && wanted < count);
}
