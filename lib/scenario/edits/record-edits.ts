// The edits that every kind of record has. Each is one undo step, and does nothing to a record that is deleted.
import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import { collectionOf, fieldsOf } from '../document/layout';
import { assign } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { changeValues, insertRecords } from '../document/write-records';
import { listIn, RECORDS, type ListName } from '../records';
import { excessOf, type RecordKind } from '../records/kind';
import type { Contents } from '../scenario';
import { refuseExcess } from '../validate';

type PlacedName = { [Name in ListName]: Contents[Name] extends Point ? Name : never }[ListName];

/** A position, a method's settings and a list of children have edits of their own. */
export type RecordChange<Name extends ListName> = Partial<
  Omit<Contents[Name], 'id' | keyof Point | 'design' | 'trace' | ChildKey<(typeof RECORDS)[Name]>>
>;
type ChildKey<Kind> = Kind extends { layout: { children: infer Children } } ? keyof Children : never;

/** Adds them last and returns their ids, or throws where they would pass the kind's limit. */
export function addRecords<Name extends ListName>(
  doc: Y.Doc,
  name: Name,
  records: readonly Contents[Name][],
): string[] {
  const kind: RecordKind = RECORDS[name];
  if (kind.limit) checkRoom(kind, listIn(readScenario(doc) ?? {}, name), records);
  return doc.transact(() => insertRecords(kind, collectionOf(doc, name), records));
}

export function addRecord<Name extends ListName>(doc: Y.Doc, name: Name, record: Contents[Name]): string {
  return addRecords(doc, name, [record])[0];
}

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeRecord<Name extends ListName>(
  doc: Y.Doc,
  name: Name,
  id: string,
  change: RecordChange<Name>,
): void {
  doc.transact(() => changeValues(RECORDS[name], fieldsOf(doc, name, id), change));
}

export function moveRecord(doc: Y.Doc, name: PlacedName, id: string, { x, y }: Point): void {
  assign(fieldsOf(doc, name, id), { position: { x, y } });
}

export function removeRecords(doc: Y.Doc, name: ListName, ids: readonly string[]): void {
  doc.transact(() => ids.forEach((id) => collectionOf(doc, name).delete(id)));
}

/** Throws where adding these to those that are present would pass the kind's limit. */
export function checkRoom(kind: RecordKind, present: readonly object[], added: readonly object[]): void {
  if (kind.limit && added.length > 0) refuseExcess(excessOf(kind, [...present, ...added]), kind.limit.remedy);
}
