// Aliases for callers that have yet to use record-edits.ts.
import type * as Y from 'yjs';
import { removeRecords } from './record-edits';

export const deleteBuildingSet = (doc: Y.Doc, id: string): void => removeRecords(doc, 'buildings', [id]);
