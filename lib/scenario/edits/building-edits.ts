import type * as Y from 'yjs';
import { insert } from '../document/collection';
import { buildingsOf } from '../document/layout';
import type { BuildingSet } from '../records/building-set';

export function addBuildingSets(doc: Y.Doc, sets: readonly BuildingSet[]): void {
  doc.transact(() => sets.forEach(({ name, footprints }) => insert(buildingsOf(doc), { name, footprints })));
}

export function deleteBuildingSet(doc: Y.Doc, setId: string): void {
  buildingsOf(doc).delete(setId);
}
