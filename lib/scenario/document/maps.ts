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

export function ensureMap(parent: Y.Map<unknown>, key: string): Y.Map<unknown> {
  return mapAt(parent, key) ?? parent.set(key, new Y.Map());
}

export function isNewMap(transaction: Y.Transaction, { _item }: Y.Map<unknown>): boolean {
  return _item !== null && isNew(transaction, _item.id);
}

export function isNew({ beforeState }: Y.Transaction, { client, clock }: Y.ID): boolean {
  return clock >= (beforeState.get(client) ?? 0);
}
