import type * as Y from 'yjs';
import type { Zone } from '../../routing/land';
import { assign, insert, mapAt } from '../document/collection';
import { zonesOf } from '../document/layout';

/** Returns the new zone's id. */
export function addZone(doc: Y.Doc, { name, rule, width, price, headroom, geometry }: Zone): string {
  return doc.transact(() => insert(zonesOf(doc), { name, rule, width, price, headroom, geometry }));
}

export function changeZone(doc: Y.Doc, zoneId: string, change: Partial<Zone>): void {
  doc.transact(() => assign(mapAt(zonesOf(doc), zoneId), change));
}

export function deleteZone(doc: Y.Doc, zoneId: string): void {
  zonesOf(doc).delete(zoneId);
}
