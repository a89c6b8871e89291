// Aliases for callers that have yet to use record-edits.ts.
import type * as Y from 'yjs';
import type { Zone } from '../../land';
import { addRecord, changeRecord, removeRecords } from './record-edits';

export const addZone = (doc: Y.Doc, zone: Zone): string => addRecord(doc, 'zones', zone);
export const changeZone = (doc: Y.Doc, id: string, change: Partial<Zone>): void =>
  changeRecord(doc, 'zones', id, change);
export const deleteZone = (doc: Y.Doc, id: string): void => removeRecords(doc, 'zones', [id]);
