// Writes records as their kind's layout says. Call these inside a transaction.
import { isSameValue } from '../keep-unchanged';
import { listIn } from '../records';
import { DESIGN_GROUPS } from '../records/design-settings';
import {
  childrenOf,
  migrate,
  retiredKeys,
  type Identified,
  type RecordKind,
  type Values,
} from '../records/kind';
import { methodOf, STARTING_SETTINGS, type MethodSettings } from '../records/route';
import { insertAll, reconcile } from './collection';
import { flatten, PRESET_KEYS, writePreset } from './flat-settings';
import { valueKeys } from './layout';
import { assign, ensureMap, type Collection, type Fields } from './maps';

type WriteList = (
  kind: RecordKind,
  collection: Collection,
  records: readonly Identified<Values>[],
) => unknown;

/** Adds records in order from `index` on, or last, and returns their ids. */
export function insertRecords(
  kind: RecordKind,
  collection: Collection,
  records: readonly (object & { id?: string })[],
  index?: number,
): string[] {
  const wishes = records.map(({ id }) => ('id' in kind.schema.shape ? { id } : {}));
  const ids = insertAll(collection, wishes, index);
  ids.forEach((id, offset) => writeRecord(kind, ensureMap(collection, id), records[offset], insertRecords));
  return ids;
}

/** Makes a collection hold just these records, under their own ids, by writing only what differs. */
export const restoreRecords: WriteList = (kind, collection, records) =>
  reconcile(collection, records, (fields, record) => writeRecord(kind, fields, record, restoreRecords));

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeValues(kind: RecordKind, fields: Fields | undefined, change: Values): void {
  // Only a retired key that would hide this change is rewritten. Any other could beat a teammate's edit.
  for (const key of retiredKeys(kind).filter((retired) => fields?.get(retired) !== undefined)) {
    const current = migrate(kind, { [key]: fields?.get(key) });
    if (Object.keys(current).some((replacement) => replacement in change))
      assign(fields, { ...current, [key]: undefined });
  }
  assign(fields, change);
}

/** Writes all of a record's own values. */
export function writeValues(kind: RecordKind, fields: Fields, record: object): void {
  const keys = [...valueKeys(kind), ...retiredKeys(kind)];
  const values = record as Values;
  assignDiffering(fields, Object.fromEntries(keys.map((key) => [key, values[key]])));
  if (kind.layout?.hasPosition) assignDiffering(fields, { position: { x: values.x, y: values.y } });
}

function writeRecord(kind: RecordKind, fields: Fields, record: object, writeList: WriteList): void {
  writeValues(kind, fields, record);
  if (kind.layout?.hasMethod) writeMethod(kind, fields, record as MethodSettings);
  for (const [key, child] of childrenOf(kind)) writeList(child, ensureMap(fields, key), listIn(record, key));
}

/** Both methods get their map at the start: two people who made one at once would lose one's changes. */
function writeMethod({ layout }: RecordKind, fields: Fields, rules: MethodSettings): void {
  const method = methodOf(rules);
  assign(fields, { method });
  if (layout?.hasAlignment && rules.design) assignDiffering(fields, { alignment: rules.design.alignment });
  for (const each of ['design', 'trace'] as const) {
    const settings = ensureMap(fields, each);
    const present = [...settings.keys()];
    // The other method's settings stay, for a switch back.
    if (each !== method && present.length > 0) continue;
    const values = flatten({ ...(rules[each] ?? STARTING_SETTINGS[each]), alignment: undefined });
    if (each === 'design' && present.length > 0) writeChangedPresets(settings, values);
    assignDiffering(settings, { ...Object.fromEntries(present.map((key) => [key, undefined])), ...values });
  }
}

function writeChangedPresets(design: Fields, values: Values): void {
  for (const part of DESIGN_GROUPS)
    if (PRESET_KEYS[part].some((key) => design.get(key) !== values[key])) writePreset(design, part, values);
}

function assignDiffering(fields: Fields, values: Values): void {
  const differing = Object.entries(values).filter(([key, value]) => !isSameValue(fields.get(key), value));
  assign(fields, Object.fromEntries(differing));
}
