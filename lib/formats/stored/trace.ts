import { z } from 'zod';
import { STRETCH_KINDS } from '../../land';
import type { TraceResult } from '../../solvers';
import { fromStoredMask, storedMaskSchema, toStoredMask } from './mask';

const search = { cellSize: z.number().positive(), expanded: z.number() };

export const routePointsSchema = z
  .array(
    z.object({ s: z.number(), x: z.number(), y: z.number(), z: z.number(), kind: z.enum(STRETCH_KINDS) }),
  )
  .min(1);

const found = z.object({
  status: z.literal('ok'),
  cost: z.number(),
  length: z.number(),
  approximate: z.boolean(),
  points: routePointsSchema,
  ...search,
});

const notFound = z.object({
  status: z.literal('no-route'),
  reason: z.string(),
  leg: z.int().min(0),
  reached: storedMaskSchema,
  ...search,
});

export const storedTraceSchema = z.discriminatedUnion('status', [found, notFound]);

type StoredTrace = z.infer<typeof storedTraceSchema>;

export function toStoredTrace(result: TraceResult): StoredTrace {
  return result.status === 'ok' ? result : { ...result, reached: toStoredMask(result.reached) };
}

export function fromStoredTrace(stored: StoredTrace): TraceResult {
  return stored.status === 'ok' ? stored : { ...stored, reached: fromStoredMask(stored.reached) };
}
