// A network's method and rules are changed by the same edits as a route's.
import type * as Y from 'yjs';
import type { SpanSettings, TraceSettings } from '../../solvers';
import { flatten } from '../document/flat-settings';
import { ruledOf } from '../document/layout';
import { assign, fieldsFrom, mapAt } from '../document/maps';
import { STARTING_SETTINGS, type Method, type RouteContent } from '../records/route';
import type { SpanKey } from '../records/trace-settings';
import { addRecord, changeRecord, removeRecords } from './record-edits';

/** Returns the new route's id. */
export function addRoute(doc: Y.Doc, route: RouteContent): string {
  return addRecord(doc, 'routes', route);
}

export function renameRoute(doc: Y.Doc, routeId: string, name: string): void {
  changeRecord(doc, 'routes', routeId, { name });
}

export function deleteRoute(doc: Y.Doc, routeId: string): void {
  removeRecords(doc, 'routes', [routeId]);
}

/** The other method's settings stay in the document, for a switch back. */
export function setMethod(doc: Y.Doc, routeId: string, method: Method): void {
  const route = ruledOf(doc, routeId);
  doc.transact(() => {
    // A route that was saved before there were designs has no map for one.
    if (!mapAt(route, 'design')) assign(route, { design: fieldsFrom(flatten(STARTING_SETTINGS.design)) });
    assign(route, { method });
  });
}

/** A key that is left out stays as it is, inside tunnels and bridges too. One set to undefined is removed. */
export type TraceChange = Partial<Omit<TraceSettings, SpanKey> & Record<SpanKey, Partial<SpanSettings>>>;

export function changeTrace(doc: Y.Doc, routeId: string, change: TraceChange): void {
  doc.transact(() => assign(mapAt(ruledOf(doc, routeId), 'trace'), flatten(change)));
}
