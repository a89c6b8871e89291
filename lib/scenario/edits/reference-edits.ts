// Aliases for callers that have yet to use record-edits.ts.
import type * as Y from 'yjs';
import type { Reference } from '../records/reference';
import { addRecord, changeRecord, removeRecords } from './record-edits';

export const addReference = (doc: Y.Doc, line: Reference): string => addRecord(doc, 'references', line);
export const renameReference = (doc: Y.Doc, id: string, name: string): void =>
  changeRecord(doc, 'references', id, { name });
export const setExisting = (doc: Y.Doc, id: string, isExisting: boolean): void =>
  changeRecord(doc, 'references', id, { existing: isExisting || undefined });
export const deleteReference = (doc: Y.Doc, id: string): void => removeRecords(doc, 'references', [id]);
