import type * as Y from 'yjs';
import type { Zone } from '../../land';
import { assign, insertAll, mapAt } from '../document/collection';
import { zonesOf } from '../document/layout';

/** Returns the new zone's id. */
export function addZone(doc: Y.Doc, zone: Zone): string {
  return addZones(doc, [zone])[0];
}

export function addZones(doc: Y.Doc, zones: readonly Zone[]): string[] {
  const records = zones.map(({ name, rule, width, price, headroom, geometry }) => ({
    name,
    rule,
    width,
    price,
    headroom,
    geometry,
  }));
  return doc.transact(() => insertAll(zonesOf(doc), records));
}

export function changeZone(doc: Y.Doc, zoneId: string, change: Partial<Zone>): void {
  doc.transact(() => assign(mapAt(zonesOf(doc), zoneId), change));
}

export function deleteZone(doc: Y.Doc, zoneId: string): void {
  zonesOf(doc).delete(zoneId);
}
