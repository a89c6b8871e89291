import type * as Y from 'yjs';
import { collectionOf, headOf } from '../document/layout';
import { assign } from '../document/maps';
import { changeValues, restoreRecords, writeValues } from '../document/write-records';
import { KINDS, listIn } from '../records';
import { HEAD, type Head, type Photo } from '../records/head';
import type { Scenario } from '../scenario';

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeScenario(doc: Y.Doc, change: Partial<Head>): void {
  doc.transact(() => changeValues(HEAD, headOf(doc), change));
}

export function renameScenario(doc: Y.Doc, name: string): void {
  changeScenario(doc, { name });
}

export function setWaterLevel(doc: Y.Doc, waterLevel: number | undefined): void {
  changeScenario(doc, { waterLevel });
}

export function setServedWithin(doc: Y.Doc, servedWithin: number): void {
  changeScenario(doc, { servedWithin });
}

/** Its picture must be stored for this scenario already. */
export function setPhoto(doc: Y.Doc, photo: Photo | undefined): void {
  changeScenario(doc, { photo });
}

/** The terrain must be stored for this scenario already. */
export function setTerrain(doc: Y.Doc, terrainId: string): void {
  assign(headOf(doc), { terrainId });
}

/** Brings the document to an earlier state by one new edit, which writes only what differs. The name stays. */
export function restoreScenario(doc: Y.Doc, scenario: Scenario): void {
  const head = headOf(doc);
  doc.transact(() => {
    setTerrain(doc, scenario.terrainId);
    writeValues(HEAD, head, { ...scenario, name: head.get('name') });
    for (const [name, kind] of KINDS) restoreRecords(kind, collectionOf(doc, name), listIn(scenario, name));
  });
}
