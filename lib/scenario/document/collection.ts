import { generateNKeysBetween } from 'fractional-indexing';
import { assign, ensureMap, fieldsFrom, mapAt, type Collection, type Fields } from './maps';
import { inOrder, orderOf, type Entry } from './order-index';

/** The values of a record to be. It keeps the id that it comes with, unless another has it. */
export type NewRecord = Record<string, unknown> & { id?: string };

/** Adds records in order from `index` on, or last, and returns their ids. */
export function insertAll(collection: Collection, records: readonly NewRecord[], index = Infinity): string[] {
  if (records.length === 0) return [];
  const orders = makeRoom(inOrder(collection), index, records.length);
  return records.map(({ id: wishedId, ...values }, offset) => {
    const id = wishedId === undefined || collection.has(wishedId) ? randomId() : wishedId;
    collection.set(id, fieldsFrom({ ...values, order: orders[offset] }));
    return id;
  });
}

/** Order keys for `count` new records. Only where none fit between their neighbours do all the others get new ones. */
function makeRoom(present: readonly Entry[], index: number, count: number): string[] {
  const first = Math.min(index, present.length);
  const between = keysBetween(present[first - 1]?.order, present[first]?.order, count);
  if (between) return between;
  const orders = generateNKeysBetween(null, null, present.length + count);
  const room = orders.splice(first, count);
  present.forEach(({ fields }, place) => assign(fields, { order: orders[place] }));
  return room;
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

/**
 * An order key for each place in a list, in which undefined stands for a new record. The others keep theirs where
 * they can, so that a record which someone is inserting still lands between the same two.
 */
function ordersFor(records: readonly (Fields | undefined)[]): string[] {
  const orders: string[] = [];
  for (const [index, fields] of [...records, undefined].entries()) {
    if (!fields && index < records.length) continue;
    const next = fields && orderOf(fields);
    const between = keysBetween(orders.at(-1), next, index - orders.length);
    if (!between) return generateNKeysBetween(null, null, records.length);
    for (const order of between) orders.push(order);
    if (next !== undefined) orders.push(next);
  }
  return orders;
}

/** Undefined where they do not fit: two people who inserted at one place drew the same key, or a key is malformed. */
function keysBetween(low: string | undefined, high: string | undefined, count: number): string[] | undefined {
  if (low !== undefined && high !== undefined && (count > 0 ? low >= high : low > high)) return undefined;
  try {
    return generateNKeysBetween(low, high, count);
  } catch {
    return undefined;
  }
}

/** `crypto.randomUUID` is missing on plain http. */
function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('');
}
