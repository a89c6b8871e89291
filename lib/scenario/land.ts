import { markupOf } from '../cost';
import type { Footprint, Home, Land, Town } from '../land';
import { perObject } from '../per-object';
import type { HeightField } from '../terrain/height-field';
import type { BuildingUse, TownPlan } from '../towns';
import { isEachSame, keepUnchanged, memoizeLast } from './keep-unchanged';
import { KINDS, listIn } from './records';
import { footprintsIn } from './records/building-set';
import { waterOf } from './records/head';
import { trafficOf } from './records/traffic';
import type { ScenarioContent } from './scenario';
import { townPlanOf } from './town-plans';
import { worksLandOf } from './works-land';

export function landOf(scenario: ScenarioContent, field: HeightField): Land {
  const { zones } = scenario;
  return {
    field,
    ...waterOf(scenario),
    zones,
    buildings: footprintsOf(scenario),
    towns: townsOf(scenario),
    ...worksLandOf(scenario),
    ...trafficIn(scenario),
  };
}

// Workers are sent, and indexes are built for, only lists that are new. So each list here stays the same
// object for as long as it is unchanged, and is undefined where it would be empty.

/** The share of a building's floors in which people live. */
const LIVED_IN: Record<BuildingUse, number> = { house: 1, shop: 0.5, farm: 0.3, workshop: 0, hall: 0 };

const joined = memoizeLast((...lists: (readonly Footprint[])[]) => lists.flat());
const joinedImports = memoizeLast((...lists: (readonly Footprint[])[]) => lists.flat());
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

let latestTraffic: Pick<Land, 'traffic' | 'markups'> = {};

export function trafficIn(scenario: ScenarioContent): Pick<Land, 'traffic' | 'markups'> {
  const traffic = trafficOf(scenario);
  const markups = scenario.priceBooks?.flatMap((book) =>
    book.id ? [[book.id, markupOf(book)] as const] : [],
  );
  const next = { traffic, markups: traffic && markups && Object.fromEntries(markups) };
  return (latestTraffic = keepUnchanged(latestTraffic, next));
}

export function importedFootprintsOf({
  buildings = [],
}: Pick<ScenarioContent, 'buildings'>): readonly Footprint[] | undefined {
  return buildings.length > 0 ? unlessEmpty(joinedImports(...buildings.map(footprintsIn))) : undefined;
}

/** Generated and imported. */
export function footprintsOf(scenario: Partial<ScenarioContent>): readonly Footprint[] | undefined {
  const lists = KINDS.flatMap(([name, { inputs }]) =>
    inputs.footprints ? listIn(scenario, name).map(inputs.footprints) : [],
  ).filter((list) => list !== undefined);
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
