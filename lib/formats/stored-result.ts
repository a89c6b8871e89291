import { z } from 'zod';
import type { RouteResult } from '../scenario/route-result';
import { fromStoredDesign, storedDesignSchema, toStoredDesign } from './stored-design';
import { fromStoredTrace, storedTraceSchema, toStoredTrace } from './stored-trace';

const VERSION = 1;

const envelope = { version: z.literal(VERSION), solverVersion: z.int32().min(1) };

export const storedResultSchema = z.discriminatedUnion('method', [
  z.object({ ...envelope, method: z.literal('design'), result: storedDesignSchema }),
  z.object({ ...envelope, method: z.literal('trace'), result: storedTraceSchema }),
]);

/** A route's result as JSON. */
export type StoredResult = z.infer<typeof storedResultSchema>;

export function toStoredResult(solved: RouteResult, solverVersion: number): StoredResult {
  if (solved.method === 'design') {
    const { method, ...result } = solved;
    return { version: VERSION, method, solverVersion, result: toStoredDesign(result) };
  }
  const { method, ...result } = solved;
  return { version: VERSION, method, solverVersion, result: toStoredTrace(result) };
}

export function fromStoredResult({ method, result }: StoredResult): RouteResult {
  return method === 'design'
    ? { method, ...fromStoredDesign(result) }
    : { method, ...fromStoredTrace(result) };
}
