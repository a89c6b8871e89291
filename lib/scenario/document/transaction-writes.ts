// What a transaction did, by path. Call these from `afterTransaction`: Yjs then drops what was deleted.
import * as Y from 'yjs';
import { isNew, isNewMap } from './maps';
import { isTree, leafOf, treeOf, type Path, type Tree } from './paths';

export interface Write {
  path: Path;
  /** As `valueAt` gives it. Undefined for a removal. */
  value: unknown;
}

export interface Change extends Write {
  before: unknown;
}

/** A write that came from elsewhere. */
export interface Arrival extends Write {
  /** Its author had not seen the last value that this document had there. */
  isConcurrent: boolean;
  /** It stands where it came from, and here it lost to another write or came into a deleted record. */
  isOvertaken: boolean;
}

/** A map that was added or removed counts with every value in it. */
export function changesIn(transaction: Y.Transaction): Change[] {
  return [...transaction.changed].flatMap(([map, keys]) => {
    const path = pathOf(map);
    if (!path || !isMap(map) || map._item?.deleted) return [];
    return [...keys].flatMap((key) => {
      if (key === null) return [];
      const value = map.get(key);
      return changesBetween(
        [...path, key],
        valueBefore(transaction, map, key),
        isMap(value) ? treeOf(value) : value,
      );
    });
  });
}

/** Cheaper than `changesIn`: a map that was added or removed counts once. */
export function pathsChangedIn({ changed }: Y.Transaction): Path[] {
  return [...changed].flatMap(([map, keys]) => {
    const path = pathOf(map);
    return path ? [...keys].flatMap((key) => (key === null ? [] : [[...path, key]])) : [];
  });
}

/** Leaves out what arrived unopposed in a map that is itself new. */
export function arrivalsIn(transaction: Y.Transaction): Arrival[] {
  return newItemsIn(transaction).flatMap((item) => {
    const { parent, parentSub, origin, content, deleted } = item;
    if (!isMap(parent) || parentSub === null || (!deleted && isNewMap(transaction, parent))) return [];
    const path = pathOf(parent);
    if (!path) return [];
    const last = itemBefore(transaction, parent, parentSub)?.lastId ?? null;
    const isConcurrent = !Y.compareIDs(origin, last) && !(origin && isNew(transaction, origin));
    const isOvertaken = deleted && !(content instanceof Y.ContentDeleted);
    return [
      { path: [...path, parentSub], value: leafOf(content.getContent().at(-1)), isConcurrent, isOvertaken },
    ];
  });
}

function changesBetween(path: Path, before: unknown, value: unknown): Change[] {
  const [was, is] = [before, value].map((side): Tree => (isTree(side) ? side : new Map<string, unknown>()));
  const keys = new Set([...was.keys(), ...is.keys()]);
  return [
    { path, before: leafOf(before), value: leafOf(value) },
    ...[...keys].flatMap((key) => changesBetween([...path, key], was.get(key), is.get(key))),
  ];
}

function valueBefore(transaction: Y.Transaction, map: Y.Map<unknown>, key: string): unknown {
  const item = itemBefore(transaction, map, key);
  if (!item || (item.deleted && !Y.isDeleted(transaction.deleteSet, item.lastId))) return undefined;
  const value: unknown = item.content.getContent().at(-1);
  if (!isMap(value)) return value;
  const entries = [...value._map.keys()].map(
    (inner) => [inner, valueBefore(transaction, value, inner)] as const,
  );
  return new Map(entries.filter(([, inner]) => inner !== undefined));
}

/** Every write to one key is an item in a list, whose last is the one that stands. */
function itemBefore(transaction: Y.Transaction, map: Y.Map<unknown>, key: string): Y.Item | null {
  let item = map._map.get(key) ?? null;
  while (item && isNew(transaction, item.id)) item = item.left;
  return item;
}

export function newItemsIn({ doc, beforeState, afterState }: Y.Transaction): Y.Item[] {
  return [...afterState].flatMap(([client, end]) => {
    const [start, structs] = [beforeState.get(client) ?? 0, doc.store.clients.get(client) ?? []];
    if (start === end) return [];
    return structs.slice(Y.findIndexSS(structs, start)).filter((struct) => struct instanceof Y.Item);
  });
}

/** Also of a deleted map. Undefined where a peer put it inside anything but maps. */
function pathOf(map: unknown): Path | undefined {
  if (!isMap(map)) return undefined;
  if (!map._item) return [Y.findRootTypeKey(map)];
  const { parent, parentSub } = map._item;
  const above = pathOf(parent);
  return above && parentSub !== null ? [...above, parentSub] : undefined;
}

function isMap(value: unknown): value is Y.Map<unknown> {
  return value instanceof Y.Map;
}
