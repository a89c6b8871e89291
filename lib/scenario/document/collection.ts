import { generateNKeysBetween } from 'fractional-indexing';
import * as Y from 'yjs';

/** One record. Each of its keys merges by itself. */
export type Fields = Y.Map<unknown>;

/** Records by id, each with an `order` key. In a Y.Array, concurrent moves would duplicate them. */
export type Collection = Y.Map<unknown>;

/** The map under `key`, or undefined where it was deleted or a peer wrote something else there. */
export function mapAt(parent: Y.Map<unknown> | undefined, key: string): Y.Map<unknown> | undefined {
  const value = parent?.get(key);
  return value instanceof Y.Map ? (value as Y.Map<unknown>) : undefined;
}

/** Empty where a peer wrote anything but text. */
export function textAt(fields: Fields, key: string): string {
  const value = fields.get(key);
  return typeof value === 'string' ? value : '';
}

export function fieldsFrom(values: Record<string, unknown>): Fields {
  return new Y.Map(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** Writes only what differs, so that a peer's change to another key survives. Undefined deletes. */
export function assign(fields: Fields | undefined, values: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) fields?.delete(key);
    else if (fields?.get(key) !== value) fields?.set(key, value);
  }
}

export function inOrder(collection: Collection | undefined): { id: string; fields: Fields }[] {
  const records = [...(collection?.keys() ?? [])].flatMap((id) => {
    const fields = mapAt(collection, id);
    return fields ? [{ id, fields }] : [];
  });
  return records.sort((a, b) => compare(orderOf(a.fields), orderOf(b.fields)) || compare(a.id, b.id));
}

/** The values of a record to be. It keeps the id that it comes with, unless another has it. */
export type NewRecord = Record<string, unknown> & { id?: string };

/** Adds records in order from `index` on, or last, and returns their ids. Each call sorts the whole collection. */
export function insertAll(collection: Collection, records: readonly NewRecord[], index = Infinity): string[] {
  if (records.length === 0) return [];
  const present = inOrder(collection).map(({ fields }) => fields);
  const first = Math.min(index, present.length);
  const places = [...present.slice(0, first), ...records.map(() => undefined), ...present.slice(first)];
  const orders = ordersFor(places);
  places.forEach((fields, place) => fields && assign(fields, { order: orders[place] }));
  return records.map(({ id: wishedId, ...values }, offset) => {
    const id = wishedId === undefined || collection.has(wishedId) ? randomId() : wishedId;
    collection.set(id, fieldsFrom({ ...values, order: orders[first + offset] }));
    return id;
  });
}

/**
 * Makes a collection hold just these records, in this order. Those that are there already keep their maps, so
 * that a change which someone is making to one still lands.
 */
export function reconcile<Item extends { id: string }>(
  collection: Collection,
  records: readonly Item[],
  write: (fields: Fields, record: Item) => void,
): void {
  const wanted = new Set(records.map(({ id }) => id));
  for (const id of [...collection.keys()]) if (!wanted.has(id)) collection.delete(id);
  const orders = ordersFor(records.map(({ id }) => mapAt(collection, id)));
  records.forEach((record, index) => {
    const fields = ensureMap(collection, record.id);
    assign(fields, { order: orders[index] });
    write(fields, record);
  });
}

export function ensureMap(parent: Y.Map<unknown>, key: string): Y.Map<unknown> {
  return mapAt(parent, key) ?? parent.set(key, new Y.Map());
}

/**
 * An order key for each place in a list, in which undefined stands for a new record. The others keep theirs where
 * they can, so that a record which someone is inserting still lands between the same two.
 */
function ordersFor(records: readonly (Fields | undefined)[]): string[] {
  const orders: string[] = [];
  const fillUpTo = (index: number, next?: string): void => {
    const last = orders.at(-1);
    // Two people who inserted at one place at once drew the same key, and nothing fits between those.
    if (last !== undefined && next !== undefined && last >= next && (last > next || index > orders.length))
      throw new RangeError('The keys leave no room.');
    for (const order of generateNKeysBetween(last, next, index - orders.length)) orders.push(order);
  };
  try {
    records.forEach((fields, index) => {
      if (!fields) return;
      fillUpTo(index, orderOf(fields));
      orders.push(orderOf(fields));
    });
    fillUpTo(records.length);
    return orders;
  } catch {
    // Or a peer wrote a malformed key.
    return generateNKeysBetween(null, null, records.length);
  }
}

function orderOf(fields: Fields): string {
  return textAt(fields, 'order');
}

/** By code unit: `localeCompare` would differ between browsers. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** `crypto.randomUUID` is missing on plain http. */
function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('');
}
