import { z } from 'zod';
import type { Solution } from '../scenario/route-result';
import { fromStoredDesign, storedDesignSchema, toStoredDesign } from './stored-design';
import { fromStoredNetwork, storedNetworkSchema, toStoredNetwork } from './stored-network';
import { fromStoredTrace, storedTraceSchema, toStoredTrace } from './stored-trace';

const VERSION = 1;

const envelope = { version: z.literal(VERSION), solverVersion: z.int32().min(1) };

export const storedResultSchema = z.discriminatedUnion('method', [
  z.object({ ...envelope, method: z.literal('design'), result: storedDesignSchema }),
  z.object({ ...envelope, method: z.literal('trace'), result: storedTraceSchema }),
  z.object({ ...envelope, method: z.literal('network'), result: storedNetworkSchema }),
]);

/** A route's or a network's result as JSON. */
export type StoredResult = z.infer<typeof storedResultSchema>;

export function toStoredResult(solved: Solution, solverVersion: number): StoredResult {
  if (solved.method === 'network') {
    const { method, ...result } = solved;
    return { version: VERSION, method, solverVersion, result: toStoredNetwork(result) };
  }
  if (solved.method === 'design') {
    const { method, ...result } = solved;
    return { version: VERSION, method, solverVersion, result: toStoredDesign(result) };
  }
  const { method, ...result } = solved;
  return { version: VERSION, method, solverVersion, result: toStoredTrace(result) };
}

export function fromStoredResult({ method, result }: StoredResult): Solution {
  if (method === 'network') return { method, ...fromStoredNetwork(result) };
  return method === 'design'
    ? { method, ...fromStoredDesign(result) }
    : { method, ...fromStoredTrace(result) };
}
