import type { TownPlan } from '../towns/town-plan';
import { unpackPlan } from './packed-plan';
import type { Settlement } from './records/settlement';
import type { Site } from './records/site';
import type { ScenarioContent } from './scenario';

const NO_PLANS: readonly TownPlan[] = [];
const unpacked = new WeakMap<Settlement, TownPlan | undefined>();
/** The latest list that began with each plan. */
const lists = new WeakMap<TownPlan, readonly TownPlan[]>();

/** Undefined where the site is no built town, or its plan cannot be read. */
export function townPlanOf({ kind, settlement }: Site): TownPlan | undefined {
  if (kind !== 'town' || !settlement?.plan) return undefined;
  if (!unpacked.has(settlement)) unpacked.set(settlement, unpackPlan(settlement.plan));
  return unpacked.get(settlement);
}

/** The same list, of the same plans, for as long as no town's settlement changes. */
export function townPlansOf({ sites = [] }: Pick<ScenarioContent, 'sites'>): readonly TownPlan[] {
  const plans = sites.flatMap((site) => townPlanOf(site) ?? []);
  if (plans.length === 0) return NO_PLANS;
  const known = lists.get(plans[0]);
  if (known?.length === plans.length && known.every((plan, index) => plan === plans[index])) return known;
  lists.set(plans[0], plans);
  return plans;
}
