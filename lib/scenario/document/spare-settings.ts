import type { Values } from '../records/kind';
import { assign, ensureMap, mapAt, type Fields } from './maps';

/** What a route or a network keeps for a switch back to its other method. No reading of the scenario has it. */
export interface SpareSettings {
  settings: Values;
  /** The line that a trace had locked while it was a design. */
  alignment?: unknown;
}

export function readSpareSettings(record: Fields | undefined): SpareSettings | undefined {
  const method = record && spareMethod(record);
  const settings = method && mapAt(record, method);
  if (!settings) return undefined;
  const alignment = method === 'design' ? record.get('alignment') : undefined;
  return { settings: Object.fromEntries(settings.entries()), alignment };
}

/** Into a record of the same method. Call it inside a transaction. */
export function writeSpareSettings(record: Fields | undefined, spare: SpareSettings | undefined): void {
  if (!record || !spare) return;
  const settings = ensureMap(record, spareMethod(record));
  const cleared = Object.fromEntries([...settings.keys()].map((key) => [key, undefined]));
  assign(settings, { ...cleared, ...spare.settings });
  if (spare.alignment) assign(record, { alignment: spare.alignment });
}

function spareMethod(record: Fields): 'design' | 'trace' {
  return record.get('method') === 'trace' ? 'design' : 'trace';
}
