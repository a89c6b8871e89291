import { footprintOf, type BuildingUse, type TownPlan } from '../towns/town-plan';
import { perObject } from '../per-object';
import type { Footprint, Home, Town } from '../land';
import { footprintsIn } from './records/building-set';
import type { ScenarioContent } from './scenario';
import { townPlanOf, townPlansOf } from './town-plans';

// Workers are sent, and indexes are built for, only lists that are new. So each list here stays the same
// object for as long as it is unchanged, and is undefined where it would be empty.

/** The share of a building's floors in which people live. */
const LIVED_IN: Record<BuildingUse, number> = { house: 1, shop: 0.5, farm: 0.3, workshop: 0, hall: 0 };

const joined = latest((...lists: (readonly Footprint[])[]) => lists.flat());
const joinedImports = latest((...lists: (readonly Footprint[])[]) => lists.flat());
const footprintsOfPlan = perObject(({ buildings }: TownPlan) => buildings.map(footprintOf));
const homesOfPlan = perObject(({ buildings }: TownPlan) =>
  buildings
    .map(({ x, y, width, depth, floors, use }): Home => ({
      x,
      y,
      room: width * depth * floors * LIVED_IN[use],
    }))
    .filter(({ room }) => room > 0),
);
let latestTowns: readonly Town[] = [];

export function importedFootprintsOf({
  buildings = [],
}: Pick<ScenarioContent, 'buildings'>): readonly Footprint[] | undefined {
  return buildings.length > 0 ? unlessEmpty(joinedImports(...buildings.map(footprintsIn))) : undefined;
}

/** Generated and imported. */
export function footprintsOf(
  scenario: Pick<ScenarioContent, 'buildings' | 'sites'>,
): readonly Footprint[] | undefined {
  const lists = [
    ...townPlansOf(scenario).map(footprintsOfPlan),
    ...(scenario.buildings ?? []).map(footprintsIn),
  ];
  return lists.length > 0 ? unlessEmpty(joined(...lists)) : undefined;
}

/** Those in which somebody lives. */
export function townsOf({ sites = [] }: Pick<ScenarioContent, 'sites'>): readonly Town[] | undefined {
  const towns = sites.flatMap((site): Town[] => {
    const { kind, x, y, population } = site;
    if (kind !== 'town' || !population) return [];
    const plan = townPlanOf(site);
    return [{ x, y, population, homes: plan && unlessEmpty(homesOfPlan(plan)) }];
  });
  if (towns.length === 0) return undefined;
  const isAsBefore = (town: Town, index: number): boolean =>
    isEachSame(Object.values(town), Object.values(latestTowns[index]));
  if (towns.length !== latestTowns.length || !towns.every(isAsBefore)) latestTowns = towns;
  return latestTowns;
}

function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function isEachSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Remembers the last call. */
function latest<Input, Result>(derive: (...inputs: Input[]) => Result): typeof derive {
  let last: { inputs: Input[]; result: Result } | undefined;
  return (...inputs) => {
    if (!last || !isEachSame(last.inputs, inputs)) last = { inputs, result: derive(...inputs) };
    return last.result;
  };
}
