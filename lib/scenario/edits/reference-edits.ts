import type * as Y from 'yjs';
import { assign, insert, mapAt } from '../document/collection';
import { referencesOf } from '../document/layout';
import type { Reference } from '../records/reference';

/** Returns the new line's id. */
export function addReference(doc: Y.Doc, { name, coordinates, existing }: Reference): string {
  return doc.transact(() => insert(referencesOf(doc), { name, coordinates, existing }));
}

export function renameReference(doc: Y.Doc, referenceId: string, name: string): void {
  assign(mapAt(referencesOf(doc), referenceId), { name });
}

export function setExisting(doc: Y.Doc, referenceId: string, isExisting: boolean): void {
  assign(mapAt(referencesOf(doc), referenceId), { existing: isExisting || undefined });
}

export function deleteReference(doc: Y.Doc, referenceId: string): void {
  referencesOf(doc).delete(referenceId);
}
