import { DEFAULT_PRICES } from '../../../cost';
import { clamp } from '../../../geometry/clamp';
import { nearestOnLine } from '../../../geometry/nearest-on-line';
import { between, distance, lengthThrough, type Point } from '../../../geometry/point';
import { simplified } from '../../../geometry/simplify';
import { cos } from '../../../geometry/trig';
import type { Job } from '../../../jobs/job';
import { pointsAt, type Position } from '../../../land';
import {
  completeStandard,
  DEFAULT_STANDARD,
  layPlan,
  planAt,
  turnAt,
  type Plan,
  type PlanPoint,
} from '../../../road';
import type { HeightField } from '../../../terrain/height-field';
import { Line, LineGeometry } from '../descent/line';
import { stageOf } from '../objective/stage';
import { fitPlan } from '../refine/fit-plan';
import { curvePrice } from '../refine/fitting';
import { lineAlong } from '../refine/free-line';

export interface FittedPlan {
  plan: Plan;
  /** The most that either line lies from the other, m. */
  deviation: number;
}

/** No road bends more tightly, so a fit that does has followed the noise. */
const LOOSEST = completeStandard({ ...DEFAULT_STANDARD, minRadius: 6 });
/** Metres of line over which a miss of half the tolerance is as bad as one more curve. */
const WORTH_A_CURVE = 60;
/** Of the tolerance: how far the corners of a line may be rounded off before curves are fitted to it. */
const ROUNDING = 0.5;
/** Metres over which they are. */
const BLUR = 30;
const MOST_SAMPLES = 20_000;
const ROUNDS = 12;

/** The fewest tangents and arcs that stay within `tolerance` metres of a line. It yields the share that is done. */
export function* fitPlanTo(
  field: HeightField,
  line: readonly Point[],
  tolerance: number,
): Job<number, FittedPlan> {
  const length = lengthThrough(line);
  const spacing = Math.max(clamp(tolerance, 2, 5), length / MOST_SAMPLES);
  const raw = lineAlong(
    line.map((point) => ({ ...point, z: 0 })),
    spacing,
    0,
  );
  const waypoints = [line[0], line[line.length - 1]].map(({ x, y }) => ({ x, y, level: 0 }));
  const input = {
    land: { field, zones: [] },
    waypoints,
    standard: { ...LOOSEST, width: 0 },
    prices: DEFAULT_PRICES,
  };
  const stage = stageOf(input, 1, { margin: 0, stiffness: 1 });
  const aside = new Float64Array(raw.count).fill(
    (curvePrice(stage) * spacing) / (WORTH_A_CURVE * (tolerance / 2) ** 2),
  );
  const leeway = new Float64Array(raw.count).fill(ROUNDING * tolerance);

  for (let round = 0; round < ROUNDS; round++) {
    yield round / ROUNDS;
    const points = fitPlan(stage, new LineGeometry(rounded(raw, leeway, spacing)), aside);
    const fitted = measured(points, line, raw, tolerance);
    if (fitted.deviation <= tolerance) return fitted;
    // The fit is held closer only round the places where it strays.
    for (const sample of around(fitted.strays, Math.ceil(BLUR / spacing), raw.count)) {
      aside[sample] *= 3;
      leeway[sample] *= 0.85;
    }
  }
  return measured(cornersRounded(line, tolerance), line, raw, tolerance);
}

/** Smoothed, with each sample kept within its leeway of where it was. */
function rounded(raw: Line, leeway: Float64Array, spacing: number): Line {
  const line = Line.through(raw.points());
  for (let passes = Math.ceil((BLUR / spacing) ** 2); passes > 0; passes--) {
    for (let sample = 1; sample < line.count - 1; sample++) {
      const was = raw.at(sample);
      const middle = between(line.at(sample - 1), line.at(sample + 1), 0.5);
      const wanted = between(line.at(sample), middle, 0.5);
      // A soft limit, so that the line has no corner where it reaches it.
      const pull = Math.min(1, (distance(was, wanted) / leeway[sample]) ** 4 / 4);
      const { x, y } = between(wanted, was, pull);
      line.set(sample, x, y, 0);
    }
  }
  return line;
}

/** `strays` are the samples at which either line is too far from the other. */
function measured(
  points: readonly PlanPoint[],
  line: readonly Point[],
  raw: Line,
  tolerance: number,
): FittedPlan & { strays: number[] } {
  // A GIS line says nothing of clothoids.
  const plan = layPlan(
    points.map((point) => (point.radius > 0 ? { ...point, clothoid: 0 } : point)),
    0,
  );
  const steps = Math.min(4 * MOST_SAMPLES, Math.ceil(plan.length / clamp(tolerance / 2, 0.25, 1)));
  const laid = Array.from({ length: steps + 1 }, (_, step) =>
    planAt(plan.elements, (plan.length * step) / steps),
  );
  const [onLaid, onLine, onRaw] = [laid, line, raw.points()].map(nearestOnLine);
  const gaps = [
    ...[...line, ...raw.points()].map((point) => ({ point, gap: onLaid(point).gap })),
    ...laid.map((point) => ({ point, gap: onLine(point).gap })),
  ];
  return {
    plan,
    deviation: gaps.reduce((most, { gap }) => Math.max(most, gap), 0),
    strays: gaps.flatMap(({ point, gap }) => (gap > tolerance ? onRaw(point).segment : [])),
  };
}

function around(samples: readonly number[], reach: number, count: number): Set<number> {
  const near = new Set<number>();
  for (const sample of new Set(samples))
    for (let at = Math.max(0, sample - reach); at <= Math.min(count - 1, sample + reach); at++) near.add(at);
  return near;
}

/** A curve at every corner, which cuts it by less than the tolerance. It always fits, but has many more curves. */
function cornersRounded(line: readonly Point[], tolerance: number): PlanPoint[] {
  const corners = pointsAt(
    simplified(
      line.map(({ x, y }): Position => [x, y]),
      0.45 * tolerance,
    ),
  );
  return corners.map((corner, index) => {
    if (index === 0 || index === corners.length - 1) return { ...corner, radius: 0 };
    const external = 1 / cos(turnAt(corners, index) / 2) - 1;
    return { ...corner, radius: Math.min(1e5, (0.45 * tolerance) / external) };
  });
}
