import { PRICE_NUMBERS } from '../records/prices';
import { standardSchema } from '../records/standard';
import type { Fields } from './collection';
import type { Path } from './paths';

/** The keys of a design's map that a preset decides. It says nothing of people. */
export const PRESET_KEYS: readonly string[] = [
  ...Object.keys(standardSchema.shape).map((key) => `standard.${key}`),
  ...Object.keys(PRICE_NUMBERS).map((key) => `prices.${key}`),
];

export function isPresetPath(path: Path): boolean {
  return path.length === 4 && path[2] === 'design' && PRESET_KEYS.includes(path[3]);
}

/**
 * Writes each key, even one that is the same or empty. Of two standards that are written at once,
 * the same one then wins every key.
 */
export function writePreset(design: Fields | undefined, values: Record<string, unknown>): void {
  for (const key of PRESET_KEYS) design?.set(key, values[key]);
}

/** Undo would otherwise remove a key that was absent, and a removal loses to any write that crosses it. */
export function fillPresetKeys(design: Fields | undefined): void {
  for (const key of PRESET_KEYS) if (design && !design.has(key)) design.set(key, undefined);
}
