import type * as Y from 'yjs';
import { z } from 'zod';
import { InputError } from '../../input-error';
import { withBookPrices } from '../book-prices';
import { isEachSame, keepUnchanged } from '../keep-unchanged';
import { KINDS, listed } from '../records';
import { alignmentSchema } from '../records/geometry';
import { DESIGN_GROUPS, designSettingsSchema } from '../records/design-settings';
import { HEAD } from '../records/head';
import { childrenOf, migrate, retiredKeys, type RecordKind, type Values } from '../records/kind';
import { nameSchema } from '../records/name';
import type { MethodSettings } from '../records/route';
import { SPAN_KEYS, traceSettingsSchema } from '../records/trace-settings';
import type { Scenario } from '../scenario';
import { readSettings } from './flat-settings';
import { collectionOf, DOCUMENT_VERSION, headOf, valueKeys } from './layout';
import { mapAt, textAt, type Collection, type Fields } from './maps';
import { inOrder, type Entry } from './order-index';

const UNTITLED = 'Untitled';

// The last reading of each document, collection and record, and what it was made from.
const scenarios = new WeakMap<Y.Doc, { head: Values; parts: unknown[]; scenario: Scenario }>();
const lists = new WeakMap<Collection, { entries: readonly Entry[]; list: Values[] }>();
const records = new WeakMap<Fields, { entry: Entry; record: Values | undefined }>();

/**
 * The document as plain data, or null before the server has sent it. It reads only the records that were touched
 * since the last call, and whatever is unchanged is the same object as then. So never change what it returns.
 * A record of the wrong shape is left out, so that one peer's fault breaks nobody's page.
 */
export function readScenario(doc: Y.Doc): Scenario | null {
  const version = headOf(doc).get('version');
  if (version === undefined) return null;
  if (version !== DOCUMENT_VERSION)
    throw new InputError('A newer Trasa saved this scenario. Reload the page.');
  const last = scenarios.get(doc);
  const head = keepUnchanged(last?.head, { ...readValues(HEAD, headOf(doc)), terrainId: readTerrainId(doc) });
  const named = KINDS.map(
    ([name, kind]) => [name, listed(kind, readList(kind, collectionOf(doc, name)))] as const,
  );
  const parts = [head, ...named.map(([, list]) => list)];
  if (last && isEachSame(last.parts, parts)) return last.scenario;
  const scenario = withBookPrices({ ...head, ...Object.fromEntries(named) } as object as Scenario);
  scenarios.set(doc, { head, parts, scenario });
  return scenario;
}

export function readTerrainId(doc: Y.Doc): string {
  return textAt(headOf(doc), 'terrainId');
}

export function readScenarioName(doc: Y.Doc): string {
  return nameSchema.safeParse(headOf(doc).get('name')).data ?? UNTITLED;
}

function readList(kind: RecordKind, collection: Collection | undefined): Values[] {
  if (!collection) return [];
  const [entries, last] = [inOrder(collection), lists.get(collection)];
  if (last?.entries === entries) return last.list;
  const read = entries.map((entry) => recordAt(kind, entry)).filter((record) => record !== undefined);
  const list = last && isEachSame(last.list, read) ? last.list : read;
  lists.set(collection, { entries, list });
  return list;
}

function recordAt(kind: RecordKind, entry: Entry): Values | undefined {
  const last = records.get(entry.fields);
  if (last?.entry === entry) return last.record;
  const record = readRecord(kind, entry, last?.record);
  records.set(entry.fields, { entry, record });
  return record;
}

function readRecord(kind: RecordKind, { id, fields }: Entry, last: Values | undefined): Values | undefined {
  const values = readValues(kind, fields);
  if (!values) return undefined;
  const method = kind.layout?.hasMethod && readMethod(kind, fields);
  const record: Values = { ...keepUnchanged<Values>(last, { ...values, ...method, id }) };
  for (const [key, child] of childrenOf(kind)) {
    const list = listed(child, readList(child, mapAt(fields, key)));
    if (list) record[key] = list;
  }
  return last && isEachSame(Object.entries(last).flat(), Object.entries(record).flat()) ? last : record;
}

/** A record's own values, with each list of children empty. Undefined where the schema refuses them. */
function readValues(kind: RecordKind, fields: Fields): Values | undefined {
  const { schema, layout } = kind;
  const stored = [...valueKeys(kind), ...retiredKeys(kind)].filter((key) => fields.get(key) !== undefined);
  const values = migrate(kind, Object.fromEntries(stored.map((key) => [key, fields.get(key)])));
  if (layout?.isLenient) {
    for (const key of valueKeys(kind)) {
      const isSound = z.safeParse(key === 'name' ? nameSchema : schema.shape[key], values[key]).success;
      if (!isSound) values[key] = key === 'name' ? UNTITLED : undefined;
    }
  }
  if (layout?.hasPosition) Object.assign(values, fields.get('position'));
  for (const [key, child] of childrenOf(kind)) if (child.isAlwaysListed) values[key] = [];
  return schema.safeParse(values).data;
}

function readMethod({ layout }: RecordKind, fields: Fields): MethodSettings {
  if (fields.get('method') === 'trace')
    return { trace: readSettings(traceSettingsSchema, mapAt(fields, 'trace'), SPAN_KEYS) };
  const design = readSettings(designSettingsSchema, mapAt(fields, 'design'), DESIGN_GROUPS);
  const alignment = layout?.hasAlignment && alignmentSchema.safeParse(fields.get('alignment')).data;
  return { design: { ...design, alignment } };
}
