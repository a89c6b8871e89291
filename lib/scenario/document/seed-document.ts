import * as Y from 'yjs';
import { KINDS, listIn } from '../records';
import { HEAD } from '../records/head';
import type { ScenarioContent } from '../scenario';
import { collectionOf, DOCUMENT_VERSION, headOf } from './layout';
import { assign } from './maps';
import { insertRecords, writeValues } from './write-records';

/** A new scenario's document. Only the server calls this, once: a second seed would double everything. */
export function seedDocument(content: ScenarioContent, terrainId: string): Y.Doc {
  const doc = new Y.Doc();
  doc.transact(() => {
    assign(headOf(doc), { version: DOCUMENT_VERSION, terrainId });
    writeValues(HEAD, headOf(doc), content);
    for (const [name, kind] of KINDS) insertRecords(kind, collectionOf(doc, name), listIn(content, name));
  });
  return doc;
}
