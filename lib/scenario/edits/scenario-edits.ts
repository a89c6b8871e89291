import type * as Y from 'yjs';
import { assign } from '../document/collection';
import { headOf } from '../document/layout';
import type { Photo } from '../records/photo';

export function renameScenario(doc: Y.Doc, name: string): void {
  assign(headOf(doc), { name });
}

export function setWaterLevel(doc: Y.Doc, waterLevel: number | undefined): void {
  assign(headOf(doc), { waterLevel });
}

export function setServedWithin(doc: Y.Doc, servedWithin: number): void {
  assign(headOf(doc), { servedWithin });
}

/** The terrain must be stored for this scenario already. */
export function setTerrain(doc: Y.Doc, terrainId: string): void {
  assign(headOf(doc), { terrainId });
}

/** Its picture must be stored for this scenario already. */
export function setPhoto(doc: Y.Doc, photo: Photo | undefined): void {
  assign(headOf(doc), { photo });
}
