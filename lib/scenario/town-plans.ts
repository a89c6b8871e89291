import type { Footprint } from '../land';
import { perObject } from '../per-object';
import { footprintOf, type TownPlan } from '../towns';
import { isEachSame } from './keep-unchanged';
import { unpackPlan } from './packed-plan';
import type { Settlement } from './records/settlement';
import type { Site } from './records/site';

const NO_PLANS: readonly TownPlan[] = [];
const unpacked = perObject(({ plan }: Settlement) => (plan ? unpackPlan(plan) : undefined));
const footprintsOfPlan = perObject(({ buildings }: TownPlan) => buildings.map(footprintOf));
/** The latest list that began with each plan. */
const lists = new WeakMap<TownPlan, readonly TownPlan[]>();

/** Undefined where the site is no built town, or its plan cannot be read. */
export function townPlanOf({ kind, settlement }: Site): TownPlan | undefined {
  return kind === 'town' && settlement ? unpacked(settlement) : undefined;
}

export function townFootprintsOf(site: Site): readonly Footprint[] | undefined {
  const plan = townPlanOf(site);
  return plan && footprintsOfPlan(plan);
}

/** The same list, of the same plans, for as long as no town's settlement changes. */
export function townPlansOf({ sites = [] }: { sites?: readonly Site[] }): readonly TownPlan[] {
  const plans = sites.flatMap((site) => townPlanOf(site) ?? []);
  if (plans.length === 0) return NO_PLANS;
  const known = lists.get(plans[0]);
  if (known && isEachSame(known, plans)) return known;
  lists.set(plans[0], plans);
  return plans;
}
