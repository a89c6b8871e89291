import { hashOf } from '../lib/scenario/input-hash';

/** A line for a snapshot: figures to read, and a hash of every number in the result, to the bit. */
export function fingerprint(result: { cost: number; length: number }): string {
  return `cost ${result.cost.toFixed(2)}, length ${result.length.toFixed(2)} m, ${hashOf(result).slice(0, 16)}`;
}
