// Keeps each collection sorted from one transaction to the next, and knows which of its records were touched.
import type * as Y from 'yjs';
import { perObject } from '../../per-object';
import { isNewMap, mapAt, textAt, type Collection, type Fields } from './maps';

/** A record in its place. It stays the same object until something in the record, however deep, is written. */
export interface Entry {
  id: string;
  order: string;
  fields: Fields;
}

const indexes = new WeakMap<object, OrderIndex>();
const finished = new WeakSet<Y.Transaction>();

const watch = perObject((doc: Y.Doc) =>
  doc.on('beforeObserverCalls', (transaction) => {
    markTouched(transaction);
    finished.add(transaction);
  }),
);

/** The same array for as long as no record is touched. It is current inside a transaction too. */
export function inOrder(collection: Collection): readonly Entry[] {
  const { doc } = collection;
  // A transaction keeps no list of its changes to a map that it made.
  if (!doc || (doc._transaction && isNewMap(doc._transaction, collection)))
    return new OrderIndex(collection).entries;
  watch(doc);
  for (const transaction of doc._transactionCleanups)
    if (!finished.has(transaction)) markTouched(transaction);
  const index = indexes.get(collection) ?? new OrderIndex(collection);
  indexes.set(collection, index);
  return index.entries;
}

export function orderOf(fields: Fields): string {
  return textAt(fields, 'order');
}

function markTouched({ changed }: Y.Transaction): void {
  for (const [map, keys] of changed) {
    for (const key of keys) indexes.get(map)?.touch(key);
    for (let item = map._item; item?.parent && '_item' in item.parent; item = item.parent._item)
      indexes.get(item.parent)?.touch(item.parentSub);
  }
}

class OrderIndex {
  private sorted: Entry[];
  private readonly byId = new Map<string, Entry>();
  private readonly touched = new Set<string>();

  constructor(private readonly collection: Collection) {
    this.sorted = [...collection.keys()].flatMap((id) => this.enter(id) ?? []).sort(compareEntries);
  }

  get entries(): readonly Entry[] {
    if (this.touched.size > 0) this.sorted = this.sorted.slice();
    for (const id of this.touched) {
      const old = this.byId.get(id);
      if (old) this.sorted.splice(this.placeOf(old), 1);
      const entry = this.enter(id);
      if (entry) this.sorted.splice(this.placeOf(entry), 0, entry);
    }
    this.touched.clear();
    return this.sorted;
  }

  touch(id: string | null): void {
    if (id !== null) this.touched.add(id);
  }

  private enter(id: string): Entry | undefined {
    const fields = mapAt(this.collection, id);
    if (fields) this.byId.set(id, { id, order: orderOf(fields), fields });
    else this.byId.delete(id);
    return this.byId.get(id);
  }

  /** A binary search. */
  private placeOf(entry: Entry): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareEntries(this.sorted[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function compareEntries(a: Entry, b: Entry): number {
  return compare(a.order, b.order) || compare(a.id, b.id);
}

/** By code unit: `localeCompare` would differ between browsers. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
