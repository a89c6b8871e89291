import { z } from 'zod';

/** One numeric setting, declared once for the forms, the file reader and the document. */
export interface NumberSpec {
  label: string;
  unit?: string;
  /** A line for the person who sets it. */
  help?: string;
  min: number;
  max: number;
  whole?: boolean;
}

export function numberSchema({ label, help, min, max, whole, unit }: NumberSpec): z.ZodNumber {
  const error = `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit ? ` ${unit}` : ''}`;
  const schema = z.number({ error }).min(min, { error }).max(max, { error });
  // The JSON Schema shows these, and an editor shows them to whoever writes a file.
  return (whole ? schema.int({ error }) : schema).meta({
    title: unit ? `${label} (${unit})` : label,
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
