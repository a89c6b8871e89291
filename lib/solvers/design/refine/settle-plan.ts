import type { Job } from '../../../jobs/job';
import { descend, type DescentResult } from '../descent/descend';
import { LineGeometry, type Line } from '../descent/line';
import { addCurveCompensation } from '../objective/hairpin-grade';
import { meanGradeMarks } from '../objective/mean-grade';
import { planObjective } from '../objective/objectives';
import { stiffened, type StageParameters } from '../objective/stage';
import { curveRulesOf, type CurveRules } from './curve-rules';
import { fitPlan } from './fit-plan';
import { planShape, type Planned } from './plan-shape';
import { exactlyPinned, pinned } from './round-plan';
import { withoutIdlePoints, withRoomMade } from './simplify-plan';

/** Times that curves with no room may be taken out. */
const THINNINGS = 3;
const MENDING_STEPS = 6;
/** The share of its price that a plan may gain by being rounded. */
const WORTH_ROUNDING = 0.005;
/** Metres by which a rounded plan may miss a limit. It is within the spare that each limit keeps. */
const MISS = 0.04;

/** Fits tangents and curves to a free line, and moves them to the cheapest plan nearby. */
export function* settlePlan(stage: StageParameters, line: Line, steps: number): Job<void, Planned> {
  const geometry = new LineGeometry(line);
  const rules = curveRulesOf(stage.input.standard);
  const fitted = { points: fitPlan(stage, geometry), s: geometry.s, z: line.z };
  let reached = yield* settle(stage, fitted, steps / 2);
  LOG('fit', reached);
  reached = yield* settle(stage, withPoints(reached.state, withoutIdlePoints(stage, reached.state.points)), steps / 2);
  LOG('idle', reached);
  for (let round = 0; rules && round < THINNINGS; round++) {
    const { state } = reached;
    const roomy = withRoomMade(stage, rules, state.points, planShape(stage, state).shortfalls());
    const points = withoutIdlePoints(stage, roomy);
    if (points.length === state.points.length && points.every(({ hairpin }, index) => hairpin === state.points[index].hairpin)) break;
    reached = yield* settle(stage, { points, s: state.s, z: state.z }, steps / 2);
    LOG('thin', reached);
  }
  let stiffness = 4;
  for (; stiffness < 100 && reached.penalties > (stiffness * stage.meanPrice) / 4; stiffness *= 4) {
    const { penalties } = reached;
    reached = yield* settle(stiffened(stage, stiffness), reached.state, MENDING_STEPS);
    LOG('stiff', reached);
    if (reached.penalties > 3 * penalties) break;
  }
  return rules ? yield* rounded(stiffened(stage, Math.min(16, stiffness / 4)), rules, reached) : reached.state;
}

function LOG(what: string, r: DescentResult<Planned>): void {
  if (process.env.VV) console.log('     ', what, r.state.points.length, r.price.toFixed(0), r.penalties.toFixed(0));
}

/** With round radii, but for the curves where they break a rule. As it was, if that costs too much. */
function* rounded(stage: StageParameters, rules: CurveRules, unrounded: DescentResult<Planned>): Job<void, Planned> {
  const { limits } = planShape(stage, unrounded.state);
  const free = new Set<number>();
  for (let round = 0; round < 2; round++) {
    const start = pinned(stage, rules, unrounded.state, limits, (curve) => free.has(curve));
    const reached = yield* settle(stage, start, MENDING_STEPS);
    const { state, price, penalties } = reached;
    const { curves, straights } = planShape(stage, state).shortfalls();
    const failed = [...curves.keys()].filter((index) => Math.max(curves[index], straights[index], straights[index + 1]) > MISS);
    LOG('round ' + failed.length, reached);
    const isWorthIt = price + penalties < (1 + WORTH_ROUNDING) * unrounded.price + unrounded.penalties;
    if (failed.length === 0) return isWorthIt && state.pins ? { ...state, points: exactlyPinned(state.points, state.pins) } : unrounded.state;
    for (const index of failed) free.add(index);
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
    meanPrice: stage.meanPrice,
  });
}

/** With fewer points, the samples no longer fit the pieces. */
function withPoints(planned: Planned, points: Planned['points']): Planned {
  return points.length < planned.points.length ? { points, s: planned.s, z: planned.z } : { ...planned, points };
}
