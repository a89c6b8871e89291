import { z } from 'zod';
import { STORED_UNITS, type Unit, type UnitSystem } from './units';

/** One numeric setting, declared once for the forms, the file reader and the document. */
export interface NumberSpec {
  label: string;
  /** That of the stored value and of the range. */
  unit?: Unit;
  /** A line for the person who sets it. */
  help?: string;
  min: number;
  max: number;
  whole?: boolean;
}

/** Follows the label, or the key in a file. */
export function rangeFault({ min, max, whole, unit }: NumberSpec, system: UnitSystem): string {
  return `must be a ${whole ? 'whole ' : ''}number from ${system.setting(min, unit)} to ${system.settingText(max, unit)}`;
}

export function numberSchema(spec: NumberSpec): z.ZodNumber {
  const { label, help, min, max, whole, unit } = spec;
  const error = rangeFault(spec, STORED_UNITS);
  const schema = z.number({ error }).min(min, { error }).max(max, { error });
  // The JSON Schema shows these, and an editor shows them to whoever writes a file.
  return (whole ? schema.int({ error }) : schema).meta({
    title: unit ? `${label} (${STORED_UNITS.symbol(unit)})` : label,
    description: help,
  });
}

/** A zod shape with one entry for each default, checked against the spec of the same key. */
export function numbersWithDefaults<Key extends string>(
  specs: Record<Key, NumberSpec>,
  defaults: Record<NoInfer<Key>, number>,
): Record<Key, z.ZodDefault<z.ZodNumber>> {
  const entries = keysOf(specs).map((key) => [key, numberSchema(specs[key]).default(defaults[key])]);
  return Object.fromEntries(entries) as Record<Key, z.ZodDefault<z.ZodNumber>>;
}

/** A zod shape in which each number may be left out. */
export function optionalNumbers<Key extends string>(
  specs: Record<Key, NumberSpec>,
): Record<Key, z.ZodOptional<z.ZodNumber>> {
  const entries = keysOf(specs).map((key) => [key, numberSchema(specs[key]).optional()]);
  return Object.fromEntries(entries) as Record<Key, z.ZodOptional<z.ZodNumber>>;
}

export function keysOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return Object.keys(record) as Key[];
}
