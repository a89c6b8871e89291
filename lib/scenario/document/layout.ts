import type * as Y from 'yjs';
import { perObject } from '../../per-object';
import { KINDS, RECORDS, type ListName } from '../records';
import { HEAD } from '../records/head';
import { childrenOf, type RecordKind } from '../records/kind';
import { mapAt, type Collection, type Fields } from './maps';

/** Of the layout as a whole. A record's shape changes by a migration, and leaves this as it is. */
export const DOCUMENT_VERSION = 1;

/** The name of the root that holds the scenario's own values. Every other root is a list of records. */
export const HEAD_ROOT = 'scenario';

/** As a transaction's origin, it keeps it out of the undo history. */
export const NO_UNDO_STEP = Symbol('no undo step');

/** Likewise, it makes it a part of the undo step before it. It is for what follows from that step, and is nobody's choice. */
export const FOLLOW_UP = Symbol('follow-up');

/** It is an undo step, which brings back a state as it was. So nothing follows from it. */
export const RESTORING = Symbol('restoring');

export function headOf(doc: Y.Doc): Fields {
  return doc.getMap(HEAD_ROOT);
}

export function collectionOf(doc: Y.Doc, name: ListName): Collection {
  return doc.getMap(name);
}

export function rootsOf(doc: Y.Doc): Y.Map<unknown>[] {
  return [headOf(doc), ...KINDS.map(([name]) => collectionOf(doc, name))];
}

export function kindAt(root: string): RecordKind {
  return root === HEAD_ROOT ? HEAD : RECORDS[root as ListName];
}

/** Undefined where the record is deleted. */
export function fieldsOf(doc: Y.Doc, name: ListName, id: string): Fields | undefined {
  return mapAt(collectionOf(doc, name), id);
}

/** The record with this id, of any kind that has a method and rules. */
export function ruledOf(doc: Y.Doc, id: string): Fields | undefined {
  return KINDS.flatMap(([name, { layout }]) => (layout?.hasMethod && fieldsOf(doc, name, id)) || []).at(0);
}

/** The keys of a kind's schema that each lie in the record's map as one plain value. */
export const valueKeys = perObject((kind: RecordKind): string[] => {
  const elsewhere = [
    'id',
    ...(kind.layout?.hasPosition ? ['x', 'y'] : []),
    ...(kind.layout?.hasMethod ? ['design', 'trace'] : []),
    ...childrenOf(kind).map(([key]) => key),
  ];
  return Object.keys(kind.schema.shape).filter((key) => !elsewhere.includes(key));
});
