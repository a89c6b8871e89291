import { readdirSync } from 'node:fs';
import type { NumberSpec } from '../lib/scenario/number-spec';

const RECORDS = new URL('../lib/scenario/records/', import.meta.url);

const modules = await Promise.all([
  import('../lib/scenario/scenario'),
  ...readdirSync(RECORDS)
    .filter((file) => !file.includes('.test.'))
    .map((file) => import(new URL(file, RECORDS).href)),
]);

/** Every spec that a record exports, by its path, so that a new one is tested without being listed. */
export const NUMBER_SPECS = modules.flatMap((module) =>
  Object.entries(module).flatMap(([name, value]) => specsIn(name, value)),
);

function specsIn(path: string, value: unknown): [path: string, spec: NumberSpec][] {
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return [];
  if (['label', 'min', 'max'].every((key) => Object.hasOwn(value as object, key)))
    return [[path, value as NumberSpec]];
  return Object.entries(value).flatMap(([key, inner]) => specsIn(`${path}.${key}`, inner));
}
