import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import { assign, ensureMap, reconcile, type Fields } from '../document/collection';
import { flatten } from '../document/flat-settings';
import {
  buildingsOf,
  headOf,
  networksOf,
  referencesOf,
  routesOf,
  sitesOf,
  zonesOf,
} from '../document/layout';
import { PRESET_KEYS, writePreset } from '../document/preset-keys';
import { methodOf, STARTING_SETTINGS, type MethodSettings } from '../records/route';
import type { Route, Scenario, ScenarioNetwork } from '../scenario';

/** Brings the document to an earlier state by one new edit, which writes only what differs. The name stays. */
export function restoreScenario(doc: Y.Doc, scenario: Scenario): void {
  const { terrainId, waterLevel, photo, zones, routes, references = [], sites = [] } = scenario;
  doc.transact(() => {
    change(headOf(doc), { terrainId, waterLevel, photo, servedWithin: scenario.servedWithin });
    reconcile(zonesOf(doc), zones, restoreRecord);
    reconcile(referencesOf(doc), references, restoreRecord);
    reconcile(sitesOf(doc), sites, restorePlaced);
    reconcile(buildingsOf(doc), scenario.buildings ?? [], restoreRecord);
    reconcile(routesOf(doc), routes, restoreRoute);
    reconcile(networksOf(doc), scenario.networks ?? [], restoreNetwork);
  });
}

function restoreRecord(fields: Fields, record: object): void {
  overwrite(fields, { ...record, id: undefined });
}

function restorePlaced(fields: Fields, { x, y, ...record }: Point): void {
  restoreRecord(fields, { ...record, position: { x, y } });
}

function restoreRoute(fields: Fields, route: Route): void {
  assign(fields, { name: route.name });
  if (route.design) change(fields, { alignment: route.design.alignment });
  restoreRules(fields, route);
  reconcile(ensureMap(fields, 'waypoints'), route.waypoints, restorePlaced);
}

function restoreNetwork(fields: Fields, network: ScenarioNetwork): void {
  change(fields, { name: network.name, sites: network.sites, restarts: network.restarts });
  restoreRules(fields, network);
}

function restoreRules(fields: Fields, rules: MethodSettings): void {
  const method = methodOf(rules);
  assign(fields, { method });
  for (const each of ['design', 'trace'] as const) {
    const settings = ensureMap(fields, each);
    if (each !== method && settings.size > 0) continue;
    const values = flatten({ ...(rules[each] ?? STARTING_SETTINGS[each]), alignment: undefined });
    if (each === 'design' && PRESET_KEYS.some((key) => settings.get(key) !== values[key]))
      writePreset(settings, values);
    overwrite(settings, values);
  }
}

/** Also removes every other value, but for the record's place in its list. */
function overwrite(fields: Fields, values: Record<string, unknown>): void {
  const others = [...fields.keys()].filter((key) => key !== 'order').map((key) => [key, undefined] as const);
  change(fields, { ...Object.fromEntries(others), ...values });
}

function change(fields: Fields, values: Record<string, unknown>): void {
  const differing = Object.entries(values).filter(
    ([key, value]) => JSON.stringify(fields.get(key)) !== JSON.stringify(value),
  );
  assign(fields, Object.fromEntries(differing));
}
