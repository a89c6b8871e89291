import type * as Y from 'yjs';
import { InputError } from '../../input-error';
import type { Zone } from '../../land';
import { readScenario } from '../document/read-scenario';
import { pastLimit } from '../past-limit';
import { excessOf, type BuildingSet } from '../records/building-set';
import type { Reference } from '../records/reference';
import type { RouteContent } from '../records/route';
import type { Site } from '../records/site';
import { cornersOf } from '../records/zone';
import { addBuildingSets } from './building-edits';
import { addReferences } from './reference-edits';
import { addRoutes, deleteRoute } from './route-edits';
import { addSites } from './site-edits';
import { addZones } from './zone-edits';

export interface Additions {
  routes: RouteContent[];
  zones: Zone[];
  references: Reference[];
  sites?: Site[];
  buildings?: BuildingSet[];
}

/** Of one import. Every teammate's page reads all of it again after each edit, and solves every route. */
export const IMPORT_LIMITS = { routes: 10, waypoints: 100, shapes: 2000, vertices: 100_000 };

/** Adds everything as one step, or throws and adds nothing. Returns the ids of the new routes. */
export function addImported(doc: Y.Doc, additions: Additions): string[] {
  checkImportLimits(additions);
  const { buildings = [] } = additions;
  if (buildings.length > 0) checkBuildings([...(readScenario(doc)?.buildings ?? []), ...buildings]);
  return doc.transact(() => {
    // It goes first, since it may refuse.
    addSites(doc, additions.sites ?? []);
    addBuildingSets(doc, buildings);
    addZones(doc, additions.zones);
    addReferences(doc, additions.references);
    return addImportedRoutes(doc, additions.routes);
  });
}

/** A new scenario's one route, which has no waypoints yet, makes way and hands on its settings. */
function addImportedRoutes(doc: Y.Doc, routes: readonly RouteContent[]): string[] {
  const present = readScenario(doc)?.routes ?? [];
  const blank = present.length === 1 ? present.find(({ waypoints }) => waypoints.length === 0) : undefined;
  if (blank && routes.length > 0) deleteRoute(doc, blank.id);
  const settled = routes.map((route) => {
    const { name, waypoints } = route;
    return blank && !route.design?.alignment ? { ...blank, name, waypoints } : route;
  });
  return addRoutes(doc, settled);
}

function checkBuildings(sets: readonly BuildingSet[]): void {
  const excess = excessOf(sets);
  if (excess) throw new InputError(`That makes ${excess}. Leave out those that are far from any route.`);
}

export function checkImportLimits({ routes, zones, references, buildings = [] }: Additions): void {
  checkBuildings(buildings);
  const check = (count: number, limit: number, what: string, remedy: string): void => {
    const excess = pastLimit(count, limit, what);
    if (excess) throw new InputError(`That makes ${excess}. ${remedy}`);
  };
  const leaveOut = 'Group by an attribute, and leave some out.';
  check(routes.length, IMPORT_LIMITS.routes, 'routes', leaveOut);
  for (const { waypoints } of routes)
    check(waypoints.length, IMPORT_LIMITS.waypoints, 'waypoints in a route', leaveOut);
  check(zones.length + references.length, IMPORT_LIMITS.shapes, 'zones and lines', leaveOut);
  const paths = [...zones.flatMap(cornersOf), ...references.map(({ coordinates }) => coordinates)];
  const vertices = paths.reduce((sum, path) => sum + path.length, 0);
  check(vertices, IMPORT_LIMITS.vertices, 'vertices', 'Simplify the shapes, or leave some out.');
}
