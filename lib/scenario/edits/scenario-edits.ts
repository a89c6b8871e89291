import type * as Y from 'yjs';
import { collectionOf, headOf, RESTORING } from '../document/layout';
import { assign } from '../document/maps';
import { changeValues, restoreRecords, writeValues } from '../document/write-records';
import { KINDS, listIn } from '../records';
import { HEAD, type Head } from '../records/head';
import type { Scenario } from '../scenario';

/**
 * A key that is left out stays as it is. One set to undefined is removed.
 * A photo's picture must be stored for this scenario already.
 */
export function changeScenario(doc: Y.Doc, change: Partial<Head>): void {
  doc.transact(() => changeValues(HEAD, headOf(doc), change));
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
  }, RESTORING);
}
