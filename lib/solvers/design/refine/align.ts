import { distance } from '../../../geometry/point';
import { gapToSegment } from '../../../geometry/segment';
import type { Job } from '../../../jobs/job';
import {
  buildRoad,
  conditionsAlong,
  gradeLimit,
  hasAllowedLength,
  layPlan,
  objectiveOf,
  spiralLengthOf,
  type DesignInput,
  type PlanPoint,
  type Road,
} from '../../../road';
import { descend, type DescentResult } from '../descent/descend';
import { Line, LineGeometry } from '../descent/line';
import { aimedEndsOf } from '../end-headings';
import { planObjective, profileObjective } from '../objective/objectives';
import type { Settled } from '../objective/sample-price';
import { stageOf, stiffened, type StageParameters } from '../objective/stage';
import { fitPlan } from './fit-plan';
import { fitProfile } from './fit-profile';
import { relax } from './free-line';
import { planShape, type Planned } from './plan-shape';
import { profileShape } from './profile-shape';

/** Each try that ends with a broken rule is followed by one with wider margins and heavier penalties. */
const TRIES = [
  { margin: 0.5, stiffness: 1 },
  { margin: 1.5, stiffness: 4 },
  { margin: 3, stiffness: 16 },
];
/** With more breaches than this, the work is better spent on another line. */
const MOST_BREACHES = 8;
const PROFILE_ROUNDS = 4;

/**
 * Turns a free line into a road of tangents, curves and grades. That road may still break a rule.
 * There is none where the plan comes out longer or shorter than a road may be.
 */
export function* align(
  input: DesignInput,
  meanPrice: number,
  free: Line,
  steps: number,
): Job<void, Road | undefined> {
  let line = free;
  let best: Road | undefined;
  for (const strictness of TRIES) {
    const withMargin = (factor: number): StageParameters =>
      stageOf(input, meanPrice, { ...strictness, margin: factor * strictness.margin });
    if (best) line = (yield* relax(withMargin(1.5), line, steps)).state;
    const planned = yield* settlePlan(withMargin(1), line, steps);
    if (!hasAllowedLength(layPlan(planned.state.points, spiralLengthOf(input.standard)))) break;
    const road = yield* settleProfile(withMargin(0.1), planned.state, steps);
    best = best && isBetter(best, road) ? best : road;
    if (best.breaches.length === 0 || best.breaches.length > MOST_BREACHES) break;
  }
  return best;
}

/** Fewer broken rules come first, and then the price. */
export function isBetter(road: Road, other: Road): boolean {
  return (
    (road.breaches.length - other.breaches.length ||
      objectiveOf(road) - objectiveOf(other) ||
      road.length - other.length) < 0
  );
}

function* settlePlan(stage: StageParameters, line: Line, steps: number): Job<void, DescentResult<Planned>> {
  const geometry = new LineGeometry(line);
  const settle = (planned: Planned, stiffness: number, most: number): Job<void, DescentResult<Planned>> => {
    const stiffer = stiffened(stage, stiffness);
    return descend(planned, {
      around(state) {
        const shape = planShape(stiffer, state);
        return { shape, objectiveNear: (near) => planObjective(stiffer, near, shape.slopeLimits) };
      },
      steps: Math.ceil(most),
      meanPrice: stage.meanPrice,
    });
  };
  const { state } = yield* settle(
    { points: fitPlan(stage, geometry), s: geometry.s, z: line.z },
    1,
    steps / 2,
  );
  const points = withoutIdlePoints(stage, state.points);
  let reached = yield* settle(
    points.length < state.points.length ? { points, s: state.s, z: state.z } : state,
    1,
    steps / 2,
  );
  for (
    let stiffness = 4;
    stiffness < 100 && reached.penalties > (stiffness * stage.meanPrice) / 4;
    stiffness *= 4
  ) {
    const { penalties } = reached;
    reached = yield* settle(reached.state, stiffness, 6);
    if (reached.penalties > 3 * penalties) break;
  }
  return reached;
}

/** Leaves out the curves that hardly turn, but no two neighbours at once. */
function withoutIdlePoints({ input }: StageParameters, points: readonly PlanPoint[]): PlanPoint[] {
  const [start, goal] = aimedEndsOf(input);
  const kept = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    const [before, point, after] = points.slice(index - 1, index + 2);
    const steers =
      (index <= 2 && start.heading !== undefined) ||
      (index >= points.length - 3 && goal.heading !== undefined);
    const isIdle = gapToSegment(before, after, point) < 0.25 + 0.002 * distance(before, after);
    if (!isIdle || steers || point.hairpin || before.hairpin || kept[kept.length - 1] !== before)
      kept.push(point);
  }
  return [...kept, points[points.length - 1]];
}

/** In each round the kinds are chosen for the profile, and then the profile for those kinds. */
function* settleProfile(stage: StageParameters, planned: Planned, steps: number): Job<void, Road> {
  const { input, limits } = stage;
  const shape = planShape(stage, planned);
  const values = Float64Array.from(shape.variables, ({ value }) => value);
  const profile = fitProfile(stage, new LineGeometry(shape.lay(values).line), shape.stateAt(values).s);
  let road = buildRoad(input, { plan: planned.points, profile });
  let best = road;
  const conditions = conditionsAlong(input, road.stations);
  const slopeLimits = road.stations.slice(1).map(({ curvature }, segment) => {
    const limit = Math.min(
      gradeLimit(input.standard, curvature),
      gradeLimit(input.standard, road.stations[segment].curvature),
    );
    return limit < input.standard.maxGrade ? (limits.slope * limit) / input.standard.maxGrade : Infinity;
  });

  for (let round = 0; round < PROFILE_ROUNDS; round++) {
    const { stations } = road;
    const stiffer = stiffened(stage, 3 * 4 ** round);
    const settled = stations.map(({ kind }, index): Settled => {
      const { avoided, lowestDeck } = conditions[index];
      return { kind: avoided ? 'tunnel' : kind, lowestDeck };
    });
    const { state } = yield* descend(road.alignment.profile, {
      around: (points) => ({
        shape: profileShape(stiffer, stations, points),
        objectiveNear: (near) => profileObjective(stiffer, near, settled, slopeLimits),
      }),
      steps: Math.ceil(steps / 2),
      meanPrice: stage.meanPrice,
    });
    road = buildRoad(input, { plan: planned.points, profile: state });
    const saving = 1 - objectiveOf(road) / objectiveOf(best);
    if (isBetter(road, best)) best = road;
    const isSettled = road.stations.every(({ kind }, index) => kind === stations[index].kind);
    if (road.breaches.length === 0 && (isSettled || (round > 0 && saving < 1e-3))) break;
    if (road.breaches.some(({ rule }) => rule === 'minRadius')) break;
  }
  return best;
}
