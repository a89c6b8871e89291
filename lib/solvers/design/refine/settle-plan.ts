import type { Job } from '../../../jobs/job';
import { descend, type DescentResult } from '../descent/descend';
import { LineGeometry, type Line } from '../descent/line';
import { addCurveCompensation } from '../objective/hairpin-grade';
import { meanGradeMarks } from '../objective/mean-grade';
import { planObjective } from '../objective/objectives';
import { restaged, stiffened, type StageParameters } from '../objective/stage';
import { curveRulesOf, type CurveRules } from './curve-rules';
import { fitPlan } from './fit-plan';
import { planShape, type Planned } from './plan-shape';
import { exactlyPinned, pinned } from './round-plan';
import { withoutIdlePoints, withRoomMade } from './simplify-plan';

/** Times that curves with no room may be taken out. */
const THINNINGS = 3;
/** Times that the radii may be pinned and settled. */
const ROUNDINGS = 3;
const MENDING_STEPS = 6;
/** The share of its price that a plan may gain by being rounded. */
const WORTH_ROUNDING = 0.005;
/** Metres by which a rounded plan may miss a limit. It is within the spare that each limit keeps. */
const MISS = 0.04;

/** Fits tangents and curves to a free line, and moves them to the cheapest plan nearby. */
export function* settlePlan(
  stage: StageParameters,
  line: Line,
  steps: number,
  isPreview: boolean,
): Job<void, Planned> {
  const geometry = new LineGeometry(line);
  const rules = curveRulesOf(stage.input.standard);
  const fitted = yield* settle(
    stage,
    { points: fitPlan(stage, geometry), s: geometry.s, z: line.z },
    steps / 2,
  );
  const leaner = withPoints(fitted.state, withoutIdlePoints(stage, fitted.state.points));
  if (!rules) return (yield* mended(stage, yield* settle(stage, leaner, steps / 2))).reached.state;

  const { points, s, z } = yield* thinned(stiffened(stage, 3), rules, leaner, steps / 2);
  // So few curves cannot dodge what lies between two samples once the plan is fixed, so it ends on closer ones.
  const closer = isPreview ? 1 : 2;
  const fine = restaged(stiffened(stage, 12), {
    spacing: stage.spacing / closer,
    marks: stage.marks * closer,
  });
  const { reached, stiffness } = yield* mended(
    fine,
    yield* settle(fine, { points, s, z }, MENDING_STEPS),
    12,
  );
  return yield* rounded(stiffened(fine, Math.min(4, stiffness)), rules, reached);
}

/** Settles a plan, and takes out the curves that still have no room. */
function* thinned(
  stage: StageParameters,
  rules: CurveRules,
  planned: Planned,
  steps: number,
): Job<void, Planned> {
  let { state } = yield* settle(stage, planned, steps);
  for (let round = 0; round < THINNINGS; round++) {
    const { points: before, s, z } = state;
    const points = withoutIdlePoints(
      stage,
      withRoomMade(stage, rules, before, planShape(stage, state).shortfalls()),
    );
    if (
      points.length === before.length &&
      points.every(({ hairpin }, index) => hairpin === before[index].hairpin)
    )
      break;
    ({ state } = yield* settle(stage, { points, s, z }, steps));
  }
  return state;
}

/**
 * Raises the penalties for as long as that mends the plan. It stops where they are down to `tolerance` metres of road, and
 * returns the last factor too.
 */
function* mended(
  stage: StageParameters,
  start: DescentResult<Planned>,
  tolerance = 1,
): Job<void, { reached: DescentResult<Planned>; stiffness: number }> {
  let [reached, stiffness] = [start, 1];
  while (stiffness < 64 && reached.penalties > stiffness * stage.meanPrice * tolerance) {
    const { penalties } = reached;
    stiffness *= 4;
    reached = yield* settle(stiffened(stage, stiffness), reached.state, MENDING_STEPS);
    if (reached.penalties > 3 * penalties) break;
  }
  return { reached, stiffness };
}

/**
 * With round radii, but for the curves where they break a rule. If the nearest values cost too much, those below are
 * tried, which leave more room. If they do too, it stays as it was.
 */
function* rounded(
  stage: StageParameters,
  rules: CurveRules,
  unrounded: DescentResult<Planned>,
): Job<void, Planned> {
  const { limits } = planShape(stage, unrounded.state);
  const free = new Set<number>();
  let isDown = false;
  for (let round = 0; round < ROUNDINGS; round++) {
    const start = pinned(stage, rules, unrounded.state, limits, { free, isDown });
    const { state, price, penalties } = yield* settle(stage, start, MENDING_STEPS);
    const { curves, straights } = planShape(stage, state).shortfalls();
    const failed = [...curves.keys()].filter(
      (index) => Math.max(curves[index], straights[index], straights[index + 1]) > MISS,
    );
    for (const index of failed) free.add(index);
    if (failed.length > 0) continue;
    const isWorthIt = price + penalties < (1 + WORTH_ROUNDING) * unrounded.price + unrounded.penalties;
    if (isWorthIt && state.pins) return { ...state, points: exactlyPinned(state.points, state.pins) };
    if (isDown) break;
    isDown = true;
  }
  return unrounded.state;
}

function settle(stage: StageParameters, planned: Planned, steps: number): Job<void, DescentResult<Planned>> {
  return descend(planned, {
    around(state) {
      const shape = planShape(stage, state);
      return {
        shape,
        objectiveNear(near) {
          const addRest = planObjective(stage, near, shape.slopeLimits);
          return (geometry, sum, bounds) => {
            addRest(geometry, sum, bounds);
            addCurveCompensation(stage, geometry, sum, shape.curved, bounds);
          };
        },
      };
    },
    marksOn: (near) => meanGradeMarks(stage, near),
    steps: Math.ceil(steps),
    stage,
  });
}

/** With fewer points, the samples no longer fit the pieces. */
function withPoints(planned: Planned, points: Planned['points']): Planned {
  return points.length < planned.points.length
    ? { points, s: planned.s, z: planned.z }
    : { ...planned, points };
}
