import type * as Y from 'yjs';
import { mapAt, type Collection, type Fields } from './collection';

/** Of the layout that docs/formats.md gives. */
export const DOCUMENT_VERSION = 1;

export function headOf(doc: Y.Doc): Fields {
  return doc.getMap('scenario');
}

export function zonesOf(doc: Y.Doc): Collection {
  return doc.getMap('zones');
}

export function referencesOf(doc: Y.Doc): Collection {
  return doc.getMap('references');
}

export function sitesOf(doc: Y.Doc): Collection {
  return doc.getMap('sites');
}

export function buildingsOf(doc: Y.Doc): Collection {
  return doc.getMap('buildings');
}

export function routesOf(doc: Y.Doc): Collection {
  return doc.getMap('routes');
}

export function waypointsOf(doc: Y.Doc, routeId: string): Collection | undefined {
  return mapAt(mapAt(routesOf(doc), routeId), 'waypoints');
}

export function traceOf(doc: Y.Doc, routeId: string): Fields | undefined {
  return mapAt(mapAt(routesOf(doc), routeId), 'trace');
}

export function designOf(doc: Y.Doc, routeId: string): Fields | undefined {
  return mapAt(mapAt(routesOf(doc), routeId), 'design');
}
