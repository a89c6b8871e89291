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

export function networksOf(doc: Y.Doc): Collection {
  return doc.getMap('networks');
}

export function rootsOf(doc: Y.Doc): Y.Map<unknown>[] {
  return [headOf, buildingsOf, zonesOf, routesOf, referencesOf, sitesOf, networksOf].map((rootOf) =>
    rootOf(doc),
  );
}

/** The route or the network with this id. Both keep their method and rules in the same way. */
export function ruledOf(doc: Y.Doc, id: string): Fields | undefined {
  return mapAt(routesOf(doc), id) ?? mapAt(networksOf(doc), id);
}

export function waypointsOf(doc: Y.Doc, routeId: string): Collection | undefined {
  return mapAt(mapAt(routesOf(doc), routeId), 'waypoints');
}

export function traceOf(doc: Y.Doc, id: string): Fields | undefined {
  return mapAt(ruledOf(doc, id), 'trace');
}

export function designOf(doc: Y.Doc, id: string): Fields | undefined {
  return mapAt(ruledOf(doc, id), 'design');
}
