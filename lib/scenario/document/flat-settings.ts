import type { z } from 'zod';
import { DESIGN_GROUPS, type PresetPart } from '../records/design-settings';
import type { Values } from '../records/kind';
import { PRICE_NUMBERS } from '../records/prices';
import { standardSchema } from '../records/standard';
import type { Fields } from './maps';
import type { Path } from './paths';

// Nested settings lie flat in the document: { tunnels: { clearance: 10 } } is "tunnels": true and
// "tunnels.clearance": 10. Two people who switch a group on at once would each make a nested map, and one
// would be lost. A group that is switched off keeps its values for next time.

export function flatten(settings: object): Values {
  const flat: Values = {};
  for (const [key, value] of Object.entries(settings as Values)) {
    const isGroup = typeof value === 'object' && value !== null;
    flat[key] = isGroup ? true : value;
    if (isGroup) for (const [inner, member] of Object.entries(value)) flat[`${key}.${inner}`] = member;
  }
  return flat;
}

/** Reads the settings back. A value that the schema refuses gives way to its default, and spoils no other. */
export function readSettings<Settings>(
  schema: z.ZodType<Settings>,
  fields: Fields | undefined,
  groups: readonly string[],
): Settings {
  const flat = new Map(fields?.entries());
  for (;;) {
    const result = schema.safeParse(nest(flat, groups));
    if (result.success) return result.data;
    const refused = result.error.issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path],
    );
    const dropped = refused.filter((path) => flat.delete(path.join('.')));
    if (dropped.length === 0) return schema.parse({});
  }
}

function nest(flat: Map<string, unknown>, groups: readonly string[]): Record<string, unknown> {
  const entries = [...flat];
  const membersOf = (group: string): [string, unknown][] =>
    entries
      .filter(([key]) => key.startsWith(`${group}.`))
      .map(([key, value]) => [key.slice(group.length + 1), value]);
  return Object.fromEntries([
    ...entries.filter(([key]) => !key.includes('.') && !groups.includes(key)),
    ...groups
      .filter((group) => flat.get(group) === true)
      .map((group) => [group, Object.fromEntries(membersOf(group))]),
  ]) as Record<string, unknown>;
}

/** The keys of a design's map that each part of a preset decides. It says nothing of people. */
export const PRESET_KEYS: Record<PresetPart, readonly string[]> = {
  standard: Object.keys(standardSchema.shape).map((key) => `standard.${key}`),
  // Rates mean nothing without their currency.
  prices: [...Object.keys(PRICE_NUMBERS).map((key) => `prices.${key}`), 'currency'],
};

/** The part of a preset that decides the value at `path`, if one does. */
export function presetPartAt(path: Path): PresetPart | undefined {
  if (path.length !== 4 || path[2] !== 'design') return undefined;
  return DESIGN_GROUPS.find((part) => PRESET_KEYS[part].includes(path[3]));
}

/**
 * Writes each key, even one that is the same or empty. Of two standards that are written at once,
 * the same one then wins every key.
 */
export function writePreset(design: Fields | undefined, part: PresetPart, values: Values): void {
  for (const key of PRESET_KEYS[part]) design?.set(key, values[key]);
}

/** Undo would otherwise remove a key that was absent, and a removal loses to any write that crosses it. */
export function fillPresetKeys(design: Fields | undefined, part: PresetPart): void {
  for (const key of PRESET_KEYS[part]) if (design && !design.has(key)) design.set(key, undefined);
}
