import type * as Y from 'yjs';
import { readScenario } from '../document/read-scenario';
import { KINDS, listIn } from '../records';
import { BUILDING_SET } from '../records/building-set';
import { MATERIAL } from '../records/material';
import type { RouteContent } from '../records/route';
import { cornersOf } from '../records/zone';
import type { Contents, ScenarioContent } from '../scenario';
import { pastLimit, refuseExcess } from '../validate';
import { materialsLacking } from './ground-edits';
import { addRecords, checkRoom, removeRecords } from './record-edits';

export type Additions = { [Name in keyof Contents]?: Contents[Name][] } & Required<
  Pick<ScenarioContent, 'routes' | 'zones' | 'references'>
>;

/** Of one import. Every teammate's page draws all of it, and solves every route. */
export const IMPORT_LIMITS = { routes: 10, waypoints: 100, shapes: 2000, vertices: 100_000 };
const LEAVE_OUT = 'Group by an attribute, and leave some out.';

/** Adds everything as one step, or throws and adds nothing. Returns the ids of the new routes. */
export function addImported(doc: Y.Doc, additions: Additions): string[] {
  checkImportLimits(additions);
  const scenario = readScenario(doc) ?? {};
  for (const [name, kind] of KINDS) checkRoom(kind, listIn(scenario, name), listIn(additions, name));
  const materials = materialsLacking(doc, additions.geology ?? []);
  checkRoom(MATERIAL, listIn(scenario, 'materials'), materials);
  return doc.transact(() => {
    addRecords(doc, 'materials', materials);
    for (const [name] of KINDS) if (name !== 'routes') addRecords(doc, name, additions[name] ?? []);
    return addImportedRoutes(doc, additions.routes);
  });
}

/** A new scenario's one route, which has no waypoints yet, makes way and hands on its settings. */
function addImportedRoutes(doc: Y.Doc, routes: readonly RouteContent[]): string[] {
  const present = readScenario(doc)?.routes ?? [];
  const blank = present.length === 1 ? present.find(({ waypoints }) => waypoints.length === 0) : undefined;
  if (blank && routes.length > 0) removeRecords(doc, 'routes', [blank.id]);
  const settled = routes.map((route) => {
    const { name, waypoints } = route;
    return blank && !route.design?.alignment ? { ...blank, name, waypoints } : route;
  });
  return addRecords(doc, 'routes', settled);
}

export function checkImportLimits({
  routes,
  zones,
  references,
  buildings = [],
  geology = [],
  parcels = [],
}: Additions): void {
  checkRoom(BUILDING_SET, [], buildings);
  const check = (total: number, limit: number, what: string, remedy = LEAVE_OUT): void =>
    refuseExcess(pastLimit(total, limit, what), remedy);
  check(routes.length, IMPORT_LIMITS.routes, 'routes');
  for (const { waypoints } of routes)
    check(waypoints.length, IMPORT_LIMITS.waypoints, 'waypoints in a route');
  check(zones.length + references.length, IMPORT_LIMITS.shapes, 'zones and lines');
  check(geology.length + parcels.length, IMPORT_LIMITS.shapes, 'areas of geology and parcels');
  const areas = [...geology, ...parcels].flatMap(({ geometry }) => geometry?.coordinates ?? []);
  const paths = [...zones.flatMap(cornersOf), ...areas, ...references.map(({ coordinates }) => coordinates)];
  check(paths.flat().length, IMPORT_LIMITS.vertices, 'vertices', 'Simplify the shapes, or leave some out.');
}
