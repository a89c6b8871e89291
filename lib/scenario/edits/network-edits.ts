// Aliases for callers that have yet to use record-edits.ts.
import type * as Y from 'yjs';
import type { NetworkContent } from '../records/network';
import { addRecord, changeRecord, removeRecords, type RecordChange } from './record-edits';

export const addNetwork = (doc: Y.Doc, network: NetworkContent): string =>
  addRecord(doc, 'networks', network);
export const changeNetwork = (doc: Y.Doc, id: string, change: RecordChange<'networks'>): void =>
  changeRecord(doc, 'networks', id, change);
export const deleteNetwork = (doc: Y.Doc, id: string): void => removeRecords(doc, 'networks', [id]);
