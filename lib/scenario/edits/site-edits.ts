// Aliases for callers that have yet to use record-edits.ts.
import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import type { Site } from '../records/site';
import { addRecords, changeRecord, moveRecord, removeRecords, type RecordChange } from './record-edits';

export const addSites = (doc: Y.Doc, sites: readonly Site[]): string[] => addRecords(doc, 'sites', sites);
export const moveSite = (doc: Y.Doc, id: string, to: Point): void => moveRecord(doc, 'sites', id, to);
export const changeSite = (doc: Y.Doc, id: string, change: RecordChange<'sites'>): void =>
  changeRecord(doc, 'sites', id, change);
export const deleteSites = (doc: Y.Doc, ids: readonly string[]): void => removeRecords(doc, 'sites', ids);
