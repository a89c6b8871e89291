import * as Y from 'yjs';
import type { SpanSettings, TraceSettings } from '../../solvers';
import { assign, fieldsFrom, insertAll, mapAt, type Fields } from '../document/collection';
import { flatten } from '../document/flat-settings';
import { routesOf, ruledOf, traceOf } from '../document/layout';
import type { DesignSettings } from '../records/design-settings';
import {
  methodOf,
  STARTING_SETTINGS,
  type Method,
  type MethodSettings,
  type RouteContent,
} from '../records/route';
import type { SpanKey } from '../records/trace-settings';
import { insertWaypoints } from './waypoint-edits';

/** Returns the new route's id. */
export function addRoute(doc: Y.Doc, route: RouteContent): string {
  return addRoutes(doc, [route])[0];
}

export function addRoutes(doc: Y.Doc, routes: readonly RouteContent[]): string[] {
  const records = routes.map((route) => ({
    name: route.name,
    waypoints: new Y.Map(),
    alignment: route.design?.alignment,
    ...methodFields(route),
  }));
  return doc.transact(() => {
    const ids = insertAll(routesOf(doc), records);
    ids.forEach((id, index) => insertWaypoints(doc, id, routes[index].waypoints));
    return ids;
  });
}

/** Both methods get their map at the start: two people who made one at once would lose one's changes. */
export function methodFields(settings: MethodSettings): Record<string, unknown> {
  const { design = STARTING_SETTINGS.design, trace = STARTING_SETTINGS.trace } = settings;
  return { method: methodOf(settings), design: designFields(design), trace: fieldsFrom(flatten(trace)) };
}

/** The other method's settings stay in the document, for a switch back. */
export function setMethod(doc: Y.Doc, routeId: string, method: Method): void {
  const route = ruledOf(doc, routeId);
  doc.transact(() => {
    // A route that was saved before there were designs has no map for one.
    if (!mapAt(route, 'design')) assign(route, { design: designFields(STARTING_SETTINGS.design) });
    assign(route, { method });
  });
}

function designFields(design: DesignSettings): Fields {
  return fieldsFrom(flatten({ ...design, alignment: undefined }));
}

export function renameRoute(doc: Y.Doc, routeId: string, name: string): void {
  assign(mapAt(routesOf(doc), routeId), { name });
}

export function deleteRoute(doc: Y.Doc, routeId: string): void {
  routesOf(doc).delete(routeId);
}

/** A key that is left out stays as it is, inside tunnels and bridges too. One set to undefined is removed. */
export type TraceChange = Partial<Omit<TraceSettings, SpanKey> & Record<SpanKey, Partial<SpanSettings>>>;

export function changeTrace(doc: Y.Doc, routeId: string, change: TraceChange): void {
  doc.transact(() => assign(traceOf(doc, routeId), flatten(change)));
}
