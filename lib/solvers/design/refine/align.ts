import { distance } from '../../../geometry/point';
import { gapToSegment } from '../../../geometry/segment';
import type { Job } from '../../../jobs/job';
import { descend, type Reached } from '../descent/descend';
import { Line, Measures } from '../descent/line';
import { judgePlanned, judgeSettled } from '../objective/judges';
import type { Settled } from '../objective/sample-price';
import { settingOf, stiffened, type Setting } from '../objective/setting';
import {
  buildRoad,
  gradeLimit,
  isBuildable,
  layPlan,
  meritOf,
  spiralLengthOf,
  surveySites,
  type DesignInput,
  type PlanPoint,
  type Road,
} from '../../../road';
import { aimedEndsOf } from '../ways-out';
import { fitPlan } from './fit-plan';
import { fitProfile } from './fit-profile';
import { relax } from './free-line';
import { planShape, type Planned } from './plan-shape';
import { profileShape } from './profile-shape';

/** Each try that ends with a broken rule is followed by one with wider margins and stiffer fines. */
const TRIES = [
  { margin: 0.5, stiffness: 1 },
  { margin: 1.5, stiffness: 4 },
  { margin: 3, stiffness: 16 },
];
/** With more breaches than this, the work is better spent on another line. */
const HOPELESS = 8;
const PROFILE_ROUNDS = 4;

/**
 * Turns a free line into a road of tangents, curves and grades. That road may still break a rule.
 * There is none where the plan comes out longer or shorter than a road may be.
 */
export function* align(
  input: DesignInput,
  metre: number,
  free: Line,
  steps: number,
): Job<void, Road | undefined> {
  let line = free;
  let best: Road | undefined;
  for (const strictness of TRIES) {
    const setting = settingOf(input, metre, strictness);
    if (best)
      line = (yield* relax(
        settingOf(input, metre, { ...strictness, margin: 1.5 * strictness.margin }),
        line,
        steps,
      )).state;
    const planned = yield* settlePlan(setting, line, steps);
    if (!isBuildable(layPlan(planned.state.points, spiralLengthOf(input.standard)))) break;
    const road = yield* settleProfile(
      settingOf(input, metre, { ...strictness, margin: 0.1 * strictness.margin }),
      planned.state,
      steps,
    );
    best = best && isBetter(best, road) ? best : road;
    if (best.breaches.length === 0 || best.breaches.length > HOPELESS) break;
  }
  return best;
}

/** Fewer broken rules come first, and then the price. */
export function isBetter(road: Road, other: Road): boolean {
  return (
    (road.breaches.length - other.breaches.length ||
      meritOf(road) - meritOf(other) ||
      road.length - other.length) < 0
  );
}

function* settlePlan(setting: Setting, line: Line, steps: number): Job<void, Reached<Planned>> {
  const measures = new Measures(line);
  const settle = (planned: Planned, stiffness: number, most: number): Job<void, Reached<Planned>> => {
    const stiffer = stiffened(setting, stiffness);
    return descend(planned, {
      around(state) {
        const shape = planShape(stiffer, state);
        return { shape, judgeOf: (near) => judgePlanned(stiffer, near, shape.slopeLimits) };
      },
      steps: Math.ceil(most),
      metre: setting.metre,
    });
  };
  const { state } = yield* settle(
    { points: fitPlan(setting, measures), s: measures.s, z: line.z },
    1,
    steps / 2,
  );
  const points = withoutIdlePoints(setting, state.points);
  let reached = yield* settle(
    points.length < state.points.length ? { points, s: state.s, z: state.z } : state,
    1,
    steps / 2,
  );
  for (
    let stiffness = 4;
    stiffness < 100 && reached.fines > (stiffness * setting.metre) / 4;
    stiffness *= 4
  ) {
    const { fines } = reached;
    reached = yield* settle(reached.state, stiffness, 6);
    if (reached.fines > 3 * fines) break;
  }
  return reached;
}

/** Leaves out the curves that hardly turn, but no two neighbours at once. */
function withoutIdlePoints({ input }: Setting, points: readonly PlanPoint[]): PlanPoint[] {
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
function* settleProfile(setting: Setting, planned: Planned, steps: number): Job<void, Road> {
  const { input, limits } = setting;
  const shape = planShape(setting, planned);
  const values = Float64Array.from(shape.variables, ({ value }) => value);
  const profile = fitProfile(setting, new Measures(shape.lay(values).line), shape.stateAt(values).s);
  let road = buildRoad(input, { plan: planned.points, profile });
  let best = road;
  const sites = surveySites(input, road.stations);
  const slopeLimits = road.stations.slice(1).map(({ curvature }, segment) => {
    const limit = Math.min(
      gradeLimit(input.standard, curvature),
      gradeLimit(input.standard, road.stations[segment].curvature),
    );
    return limit < input.standard.maxGrade ? (limits.slope * limit) / input.standard.maxGrade : Infinity;
  });

  for (let round = 0; round < PROFILE_ROUNDS; round++) {
    const { stations } = road;
    const stiffer = stiffened(setting, 3 * 4 ** round);
    const settled = stations.map(({ kind }, index): Settled => {
      const { avoided, lowestDeck } = sites[index];
      return { kind: avoided ? 'tunnel' : kind, lowestDeck };
    });
    const { state } = yield* descend(road.alignment.profile, {
      around: (points) => ({
        shape: profileShape(stiffer, stations, points),
        judgeOf: (near) => judgeSettled(stiffer, near, settled, slopeLimits),
      }),
      steps: Math.ceil(steps / 2),
      metre: setting.metre,
    });
    road = buildRoad(input, { plan: planned.points, profile: state });
    const saving = 1 - meritOf(road) / meritOf(best);
    if (isBetter(road, best)) best = road;
    const isSettled = road.stations.every(({ kind }, index) => kind === stations[index].kind);
    if (road.breaches.length === 0 && (isSettled || (round > 0 && saving < 1e-3))) break;
    if (road.breaches.some(({ rule }) => rule === 'minRadius')) break;
  }
  return best;
}
