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
  type DesignInput,
  type ProfilePoint,
  type Reach,
  type Road,
  type Rule,
  type Standard,
  type Station,
  type Structure,
} from '../../../road';
import { heightAt } from '../../../terrain/height-field';
import { descend } from '../descent/descend';
import { LineGeometry } from '../descent/line';
import { holding } from '../descent/shape';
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
  const { input } = stage;
  const shape = planShape(stage, planned);
  const values = Float64Array.from(shape.variables, ({ value }) => value);
  const profile = fitProfile(
    stage,
    new LineGeometry(shape.lay(values).line),
    shape.stateAt(values).s,
    shape.slopeLimits,
  );
  let road = buildRoad(input, { plan: planned.points, profile });
  let best = road;
  const improve = profileDescent(stage, road, steps);

  for (let round = 0; round < PROFILE_ROUNDS; round++) {
    const { stations } = road;
    const state = yield* improve(road, tidied(stage, road), round);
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

/**
 * Mends what is broken where parts were joined, or where the whole's stations fall otherwise than a part's did.
 * The fixed reaches do not move.
 */
export function* mendProfile(
  stage: StageParameters,
  joined: Road,
  fixed: readonly Reach[],
  steps: number,
): Job<void, Road> {
  const { plan, profile } = joined.alignment;
  const held = heldBy(fixed, profile);
  const improve = profileDescent(stage, joined, steps);
  let road = joined;
  for (let round = 1; round < PROFILE_ROUNDS && held.includes(false); round++) {
    if (road.breaches.length === 0 || road.breaches.some(({ rule }) => PLAN_RULES.includes(rule))) break;
    if (road.alignment.profile.length !== profile.length) break;
    road = buildRoad(stage.input, {
      plan,
      profile: yield* improve(road, road.alignment.profile, round, held),
    });
  }
  return isBetter(road, joined) ? road : joined;
}

/** The cheapest profile nearby on the same plan. The fixed reaches do not move. */
export function* regrade(
  stage: StageParameters,
  road: Road,
  fixed: readonly Reach[],
  steps: number,
): Job<void, Road> {
  const { plan, profile: before } = road.alignment;
  // A vertical curve changes with the grades on both its sides, so one that a fixed reach touches is fixed whole.
  const curves = before.map(({ s, length }) => ({ from: s - length / 2, to: s + length / 2 }));
  const touched = curves.filter((curve) => fixed.some(({ from, to }) => curve.to > from && curve.from < to));
  const kept = [...fixed, ...touched];
  const held = heldBy(kept, before);
  if (!held.includes(false)) return road;
  const profile = yield* profileDescent(stage, road, steps)(road, before, 1, held);
  return yield* mendProfile(stage, buildRoad(stage.input, { plan, profile }), kept, steps);
}

/** For each variable of a profile. A fixed reach lies on the grades to the points on either side of it, too. */
function heldBy(fixed: readonly Reach[], profile: readonly ProfilePoint[]): boolean[] {
  return profile.slice(1, -1).flatMap((_, before) => {
    const isHeld = fixed.some(({ from, to }) => profile[before + 2].s > from && profile[before].s < to);
    return [isHeld, isHeld, isHeld];
  });
}

type ProfileDescent = (
  road: Road,
  start: ProfilePoint[],
  round: number,
  held?: boolean[],
) => Job<void, ProfilePoint[]>;

/** For roads on the plan of `first`, with their kinds as they are. Each round has heavier penalties. */
function profileDescent(stage: StageParameters, first: Road, steps: number): ProfileDescent {
  const { input, limits } = stage;
  const conditions = conditionsAlong(input, first.stations);
  const demands = demandsAlong(input.waypoints, first.stations);
  const bulges = bulgesAlong(input, first.stations);
  const slopeLimits = first.stations.slice(1).map(({ curvature }, segment) => {
    const limit = Math.min(
      gradeLimit(input.standard, curvature),
      gradeLimit(input.standard, first.stations[segment].curvature),
    );
    return limit < input.standard.maxGrade ? (limits.slope * limit) / input.standard.maxGrade : Infinity;
  });

  return function* (road, start, round, held) {
    const { stations } = road;
    const stiffer = stiffened(stage, 3 * 4 ** round);
    const shunned = round === 0 ? barelyNeeded(input.standard, road) : [];
    const settled = stations.map(({ s, kind }, index): Settled => {
      const { avoided, crossed, lowestDeck } = conditions[index];
      const isShunned = !crossed && shunned.some(({ from, to }) => s >= from && s <= to);
      const demand = demands?.[index].structure;
      if (isStructure(demand)) return { kind: demand, lowestDeck };
      const built = avoided ? 'tunnel' : isShunned || !allows(demand, kind) ? 'road' : kind;
      const [before, after] = [bulges[index - 1] ?? 0, bulges[index] ?? 0];
      return { kind: built, lowestDeck, crest: Math.max(0, before, after), dip: -Math.min(0, before, after) };
    });
    const halves = stations.map((station) => onGroundAt(stage, station, halvesOf(input.standard, station)));
    const plan = { settled, halves, slopeLimits, sightLines: sightLinesOf(input.standard, stations) };
    const draining = drainingGrades(input, stations, start);
    const { state } = yield* descend(start, {
      around: (points) => ({
        shape: holding(profileShape(stiffer, stations, points, draining), held),
        objectiveNear: (near) => profileObjective(stiffer, near, plan),
      }),
      steps: Math.ceil(steps / 2),
      stage,
    });
    return state;
  };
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

/**
 * For each segment, about the most by which the ground rises above its chord, or falls below. An edit elsewhere moves
 * all the stations, and the road should keep its limits wherever they then fall.
 */
function bulgesAlong({ land }: DesignInput, stations: readonly Station[]): number[] {
  return stations.slice(1).map((to, index) => {
    const from = stations[index];
    const middle = heightAt(land.field, (from.x + to.x) / 2, (from.y + to.y) / 2);
    // A fold of the ground that is off the middle shows less there.
    return 1.5 * (middle - (from.ground + to.ground) / 2) || 0;
  });
}
