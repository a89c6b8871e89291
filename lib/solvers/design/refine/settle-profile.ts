import type { Job } from '../../../jobs/job';
import { buildRoad, conditionsAlong, gradeLimit, hasElementRules, isBetter, objectiveOf, type Road, type Rule } from '../../../road';
import { descend } from '../descent/descend';
import { LineGeometry } from '../descent/line';
import { halvesOf } from '../objective/halves';
import { profileObjective } from '../objective/objectives';
import type { Settled } from '../objective/sample-price';
import { sightLinesOf } from '../objective/sight';
import { stiffened, type StageParameters } from '../objective/stage';
import { fitProfile } from './fit-profile';
import { planShape, type Planned } from './plan-shape';
import { profileShape } from './profile-shape';
import { drainingGrades, tidied, withoutSlivers } from './tidy-profile';

const PROFILE_ROUNDS = 4;
/** No profile mends these. */
const PLAN_RULES: readonly Rule[] = ['minRadius', 'minCurveLength', 'minArcLength', 'minTangentSame', 'minTangentReverse', 'maxRadiusRatio', 'superelevation'];

/** In each round the kinds are chosen for the profile, and then the profile for those kinds. */
export function* settleProfile(stage: StageParameters, planned: Planned, steps: number): Job<void, Road> {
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
    const halves = stations.map((station) => halvesOf(input.standard, station));
    const plan = { settled, halves, slopeLimits, sightLines: sightLinesOf(input.standard, stations) };
    const start = tidied(stage, road);
    const draining = drainingGrades(input, stations, start);
    const { state } = yield* descend(start, {
      around: (points) => ({
        shape: profileShape(stiffer, stations, points, draining),
        objectiveNear: (near) => profileObjective(stiffer, near, plan),
      }),
      steps: Math.ceil(steps / 2),
      meanPrice: stage.meanPrice,
    });
    road = buildRoad(input, { plan: planned.points, profile: withoutSlivers(input.standard, state) });
    if (process.env.VV) console.log('      profile', state.length, road.cost.toFixed(0), road.breaches.map((x) => x.rule + '@' + x.from.toFixed(0) + ':' + x.value?.toFixed(2)).slice(0, 8).join(' '));
    const saving = 1 - objectiveOf(road) / objectiveOf(best);
    if (isBetter(road, best)) best = road;
    const isSettled = road.stations.every(({ kind }, index) => kind === stations[index].kind);
    const isTidy = round > 0 || !hasElementRules(input.standard);
    if (road.breaches.length === 0 && isTidy && (isSettled || (round > 0 && saving < 1e-3))) break;
    if (road.breaches.some(({ rule }) => PLAN_RULES.includes(rule))) break;
  }
  return best;
}
