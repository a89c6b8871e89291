import type * as Y from 'yjs';
import { insertAll } from '../document/collection';
import { buildingsOf } from '../document/layout';
import type { BuildingSet } from '../records/building-set';

export function addBuildingSets(doc: Y.Doc, sets: readonly BuildingSet[]): void {
  const records = sets.map(({ name, footprints }) => ({ name, footprints }));
  doc.transact(() => insertAll(buildingsOf(doc), records));
}

export function deleteBuildingSet(doc: Y.Doc, setId: string): void {
  buildingsOf(doc).delete(setId);
}
