import * as Y from 'yjs';
import type { SpanSettings, TraceSettings } from '../../routing/trace/settings';
import { assign, fieldsFrom, insert, mapAt } from '../document/collection';
import { flatten } from '../document/flat-settings';
import { routesOf, traceOf } from '../document/layout';
import type { RouteContent } from '../records/route';
import type { SpanKey } from '../records/trace-settings';
import { insertWaypoint } from './waypoint-edits';

/** Returns the new route's id. */
export function addRoute(doc: Y.Doc, { name, waypoints, trace }: RouteContent): string {
  return doc.transact(() => {
    const route = { name, method: 'trace', waypoints: new Y.Map(), trace: fieldsFrom(flatten(trace)) };
    const id = insert(routesOf(doc), route);
    for (const waypoint of waypoints) insertWaypoint(doc, id, waypoint);
    return id;
  });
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
