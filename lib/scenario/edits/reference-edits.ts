import type * as Y from 'yjs';
import { assign, insertAll, mapAt } from '../document/collection';
import { referencesOf } from '../document/layout';
import type { Reference } from '../records/reference';

/** Returns the new line's id. */
export function addReference(doc: Y.Doc, reference: Reference): string {
  return addReferences(doc, [reference])[0];
}

export function addReferences(doc: Y.Doc, references: readonly Reference[]): string[] {
  const records = references.map(({ name, coordinates, existing }) => ({ name, coordinates, existing }));
  return doc.transact(() => insertAll(referencesOf(doc), records));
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
