import type { Point } from '../geometry/point';
import { seededRandom, type Random } from '../geometry/random';
import { InputError } from '../input-error';
import type { Job } from '../jobs/job';
import type { Land } from '../land';
import { lineOfTrace, type BuiltLine } from '../road';
import { traceNetwork, type NetworkProblem, type TraceSettings } from '../solvers';
import {
  freshSeed,
  nameTown,
  peopleHousedIn,
  placeTowns,
  planTown,
  surveyAround,
  TRAITS,
  type Character,
  type Existing,
  type Survey,
} from '../towns';
import { packPlan } from './packed-plan';
import type { Settlement } from './records/settlement';
import type { Site } from './records/site';
import { townFootprintsOf, townPlanOf } from './town-plans';

export interface TownOptions {
  count: number;
  seed: number;
  /** The network that will join the towns. They are grown round it. */
  highways?: { trace: TraceSettings; existing?: NetworkProblem['existing'] };
  /** The towns that are there already, from which the new ones keep their distance and their names. */
  others?: readonly (Point & { name: string })[];
}

const NOTHING: Existing = { roads: [], streets: [] };
/** Metres kept free for a highway, which may be solved a little differently once the houses stand. */
const HIGHWAY_WIDTH = 9;
const SEEDS_TRIED = 6;

/** Named town sites with their plans: fewer than were asked for, where the land has no room. Yields the share done. */
export function* generateTowns(land: Land, options: TownOptions, existing = NOTHING): Job<number, Site[]> {
  const { count, seed, others = [] } = options;
  const random = seededRandom(seed);
  const places = placeTowns(land, count, others, random);
  const first = options.highways ? 0.5 : 0.1;
  yield 0.1;
  const highways = yield* between(0.1, first, planHighways(land, places, options));

  const towns: Site[] = [];
  for (const [index, place] of places.entries()) {
    const { character, ...settlement } = unlikeOthers(surveyAround(land, place), towns, random);
    const takenNames = [...others, ...towns].map((town) => town.name);
    const name = nameTown(character, random, takenNames);
    const plans = towns.flatMap((town) => townPlanOf(town) ?? []);
    const buildings = [...(land.buildings ?? []), ...towns.flatMap((town) => townFootprintsOf(town) ?? [])];
    const streets = [...existing.streets, ...plans.flatMap((plan) => plan.streets)];
    const job = settle({ ...land, buildings }, { ...existing, highways, streets }, place, settlement);
    const share = (1 - first) / places.length;
    const built = yield* between(first + index * share, first + (index + 1) * share, job);
    if (built) towns.push({ name, kind: 'town', ...place, ...built });
  }
  if (towns.length === 0) throw new InputError('There is no room for another town on this land.');
  return towns;
}

/** Of a few seeds, the one whose town differs most from the earlier ones, for variety. */
function unlikeOthers(
  survey: Survey,
  towns: readonly Site[],
  random: Random,
): { seed: number; character: Character } {
  const seeds = Array.from({ length: SEEDS_TRIED }, () => freshSeed(random));
  const drafts = seeds.map((seed) => ({ seed, character: TRAITS.derive(seed, survey) }));
  const likenessOf = ({ history, pattern }: Character): number =>
    towns.filter(({ settlement }) => settlement?.character?.history === history).length +
    towns.filter(({ settlement }) => settlement?.character?.pattern === pattern).length;
  return drafts.sort((a, b) => likenessOf(a.character) - likenessOf(b.character))[0];
}

export type BuiltTown = Required<Pick<Site, 'population' | 'settlement'>>;

/** Builds one town where its site stands. The land and `existing` must not hold its own former plan. */
export function* buildTown(
  land: Land,
  existing: Existing,
  site: Site,
  settlement: Settlement,
): Job<number, BuiltTown> {
  const built = yield* settle(land, existing, site, settlement);
  if (built) return built;
  throw new InputError(
    `No street can start at “${site.name}”. Move it to dry, open ground that is less steep.`,
  );
}

function* settle(
  land: Land,
  existing: Existing,
  { x, y }: Point,
  { seed, overrides }: Settlement,
): Job<number, BuiltTown | undefined> {
  const site = { x, y };
  const character = TRAITS.derive(seed, surveyAround(land, site), overrides);
  const { plan } = yield* planTown(land, existing, { site, seed, character });
  if (plan.buildings.length === 0 && character.population > 0) return undefined;
  // A population that a user set is kept. A derived one is capped at what the plan can house.
  if (overrides?.population !== character.population)
    character.population = Math.min(character.population, peopleHousedIn(plan.buildings));
  return {
    population: character.population,
    settlement: { seed, ...(overrides && { overrides }), character, builtAt: site, plan: packPlan(plan) },
  };
}

function* planHighways(land: Land, sites: Point[], { highways }: TownOptions): Job<number, BuiltLine[]> {
  if (!highways || sites.length < 2) return [];
  const { existing = [], trace } = highways;
  const job = traceNetwork({ land, sites, existing, method: { trace } });
  const { branches } = yield* reporting(job, ({ fraction }) => fraction);
  return branches.map(({ points }) => ({ ...lineOfTrace(points, land), width: HIGHWAY_WIDTH }));
}

function between<Result>(from: number, to: number, job: Job<number, Result>): Job<number, Result> {
  return reporting(job, (share) => from + (to - from) * share);
}

function* reporting<Progress, Result>(
  job: Job<Progress, Result>,
  shareOf: (progress: Progress) => number,
): Job<number, Result> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield shareOf(step.value);
  }
}
