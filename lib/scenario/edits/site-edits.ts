import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import { assign, insertAll, mapAt } from '../document/collection';
import { sitesOf } from '../document/layout';
import { MOST_SITES, type Site } from '../records/site';

/** Returns their ids. A site keeps the id that it comes with, unless another has it. */
export function addSites(doc: Y.Doc, sites: readonly Site[]): string[] {
  const collection = sitesOf(doc);
  const total = collection.size + sites.length;
  if (total > MOST_SITES) throw new InputError(`That makes ${total} sites, and the limit is ${MOST_SITES}.`);
  const records = sites.map(({ x, y, ...values }) => ({ ...values, position: { x, y } }));
  return doc.transact(() => insertAll(collection, records));
}

export function moveSite(doc: Y.Doc, siteId: string, { x, y }: Point): void {
  assign(mapAt(sitesOf(doc), siteId), { position: { x, y } });
}

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeSite(doc: Y.Doc, siteId: string, change: Partial<Omit<Site, 'id' | 'x' | 'y'>>): void {
  doc.transact(() => assign(mapAt(sitesOf(doc), siteId), change));
}

export function deleteSites(doc: Y.Doc, siteIds: readonly string[]): void {
  doc.transact(() => siteIds.forEach((id) => sitesOf(doc).delete(id)));
}
