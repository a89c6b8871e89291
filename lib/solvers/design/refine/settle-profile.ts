import type { Job } from '../../../jobs/job';
import {
  allows,
  buildRoad,
  conditionsAlong,
  demandsAlong,
  gradeLimit,
  hasElementRules,
  isBetter,
  isStructure,
  objectiveOf,
  SHORTEST_STRUCTURE,
  stationsWithin,
  type Road,
  type Rule,
  type Standard,
  type Structure,
} from '../../../road';
import { descend } from '../descent/descend';
import { LineGeometry } from '../descent/line';
import { halvesOf, onGroundAt } from '../objective/halves';
import { profileObjective } from '../objective/objectives';
import type { Settled } from '../objective/sample-price';
import { sightLinesOf } from '../objective/sight';
import { stiffened, type StageParameters } from '../objective/stage';
import { fitProfile } from './fit-profile';
import { planShape, type Planned } from './plan-shape';
import { profileShape } from './profile-shape';
import { drainingGrades, tidied, withoutSlivers, withShortGradesClosed } from './tidy-profile';

const PROFILE_ROUNDS = 4;
/** Metres past a limit on depth, within which a short structure is first tried as a road. */
const BARELY = 1.5;
/** The share of its price that a road may gain by losing its shortest grades. */
const WORTH_TIDYING = 0.001;
/** No profile mends these. */
const PLAN_RULES: readonly Rule[] = [
  'minRadius',
  'minCurveLength',
  'minArcLength',
  'minTangentSame',
  'minTangentReverse',
  'maxRadiusRatio',
  'clothoidTime',
  'superelevation',
  'corridor',
];

/** In each round the kinds are chosen for the profile, and then the profile for those kinds. */
export function* settleProfile(stage: StageParameters, planned: Planned, steps: number): Job<void, Road> {
  const { input, limits } = stage;
  const shape = planShape(stage, planned);
  const values = Float64Array.from(shape.variables, ({ value }) => value);
  const profile = fitProfile(stage, new LineGeometry(shape.lay(values).line), shape.stateAt(values).s);
  let road = buildRoad(input, { plan: planned.points, profile });
  let best = road;
  const conditions = conditionsAlong(input, road.stations);
  const demands = demandsAlong(input.waypoints, road.stations);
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
    const shunned = round === 0 && hasElementRules(input.standard) ? barelyNeeded(input.standard, road) : [];
    const settled = stations.map(({ s, kind }, index): Settled => {
      const { avoided, crossed, lowestDeck } = conditions[index];
      const isShunned = !crossed && shunned.some(({ from, to }) => s >= from && s <= to);
      const demand = demands?.[index].structure;
      if (isStructure(demand)) return { kind: demand, lowestDeck };
      return { kind: avoided ? 'tunnel' : isShunned || !allows(demand, kind) ? 'road' : kind, lowestDeck };
    });
    const halves = stations.map((station) => onGroundAt(stage, station, halvesOf(input.standard, station)));
    const plan = { settled, halves, slopeLimits, sightLines: sightLinesOf(input.standard, stations) };
    const start = tidied(stage, road);
    const draining = drainingGrades(input, stations, start);
    const { state } = yield* descend(start, {
      around: (points) => ({
        shape: profileShape(stiffer, stations, points, draining),
        objectiveNear: (near) => profileObjective(stiffer, near, plan),
      }),
      steps: Math.ceil(steps / 2),
      stage,
    });
    road = buildRoad(input, { plan: planned.points, profile: withoutSlivers(input.standard, state) });
    const saving = 1 - objectiveOf(road) / objectiveOf(best);
    if (isBetter(road, best)) best = road;
    const isSettled = road.stations.every(({ kind }, index) => kind === stations[index].kind);
    const isTidy = round > 0 || !hasElementRules(input.standard);
    if (road.breaches.length === 0 && isTidy && (isSettled || (round > 0 && saving < 1e-3))) break;
    if (road.breaches.some(({ rule }) => PLAN_RULES.includes(rule))) break;
  }
  if (!hasElementRules(input.standard) || best.breaches.length > 0) return best;
  const profileClosed = withShortGradesClosed(best.alignment.profile);
  if (profileClosed.every(({ length }, index) => length === best.alignment.profile[index].length))
    return best;
  const closed = buildRoad(input, { plan: planned.points, profile: profileClosed });
  return closed.breaches.length === 0 && objectiveOf(closed) < (1 + WORTH_TIDYING) * objectiveOf(best)
    ? closed
    : best;
}

/** The short structures that stand only because the ground between two of the plan's samples is just past a limit. */
function barelyNeeded({ maxCut, maxFill }: Standard, { stations, structures }: Road): Structure[] {
  return structures.filter((structure) => {
    if (structure.to - structure.from > 2 * SHORTEST_STRUCTURE) return false;
    const depths = stationsWithin(stations, structure).map(({ ground, z }) => ground - z);
    const excess = Math.max(...depths.map((depth) => Math.max(depth - maxCut, -depth - maxFill)));
    return excess > 0 && excess < BARELY;
  });
}
