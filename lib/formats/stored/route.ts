// A route's result as JSON, of either method.
import { z } from 'zod';
import { STRETCH_KINDS } from '../../land';
import { MAX_ALTERNATIVES, type DesignResult, type GroundMask, type TraceResult } from '../../solvers';
import { fromStoredRoad, storedRoadSchema, toStoredRoad } from './road';

const SIDE = z.int().min(1).max(512);

const storedMaskSchema = z.object({
  columns: SIDE,
  rows: SIDE,
  spacing: z.number().positive(),
  west: z.number(),
  south: z.number(),
  /** Lengths of the runs of 0s and of 1s in turn, beginning with 0s. */
  runs: z.array(z.int().min(0)),
});

type StoredMask = z.infer<typeof storedMaskSchema>;

const noRoute = { status: z.literal('no-route'), reason: z.string(), leg: z.int().min(0) };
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

const notFound = z.object({ ...noRoute, reached: storedMaskSchema, ...search });

export const storedTraceSchema = z.discriminatedUnion('status', [found, notFound]);

type StoredTrace = z.infer<typeof storedTraceSchema>;

export function toStoredTrace(result: TraceResult): StoredTrace {
  return result.status === 'ok' ? result : { ...result, reached: toStoredMask(result.reached) };
}

export function fromStoredTrace(stored: StoredTrace): TraceResult {
  return stored.status === 'ok' ? stored : { ...stored, reached: fromStoredMask(stored.reached) };
}

const UNSOUND = { error: 'breaks a rule, so it is no success' };

export const storedDesignSchema = z.discriminatedUnion('status', [
  z
    .object({
      status: z.literal('ok'),
      road: storedRoadSchema,
      isExisting: z.literal(true).optional(),
      isMended: z.literal(true).optional(),
      alternatives: z
        .array(storedRoadSchema.refine(({ breaches }) => breaches.length === 0, UNSOUND))
        .max(MAX_ALTERNATIVES),
    })
    .refine(({ road, isExisting }) => isExisting || road.breaches.length === 0, {
      ...UNSOUND,
      path: ['road'],
    }),
  z.object({ ...noRoute, reached: storedMaskSchema.optional(), drawn: storedRoadSchema.optional() }),
]);

type StoredDesign = z.infer<typeof storedDesignSchema>;

export function toStoredDesign(result: DesignResult): StoredDesign {
  if (result.status === 'ok')
    return {
      ...result,
      road: toStoredRoad(result.road),
      alternatives: result.alternatives.map(toStoredRoad),
    };
  const { reached, drawn } = result;
  return { ...result, reached: reached && toStoredMask(reached), drawn: drawn && toStoredRoad(drawn) };
}

export function fromStoredDesign(stored: StoredDesign): DesignResult {
  if (stored.status === 'ok')
    return {
      ...stored,
      road: fromStoredRoad(stored.road),
      alternatives: stored.alternatives.map(fromStoredRoad),
    };
  const { reached, drawn } = stored;
  return { ...stored, reached: reached && fromStoredMask(reached), drawn: drawn && fromStoredRoad(drawn) };
}

function toStoredMask({ cells, ...grid }: GroundMask): StoredMask {
  const runs = [0];
  for (const cell of cells) {
    if (cell === runs.length % 2) runs.push(0);
    runs[runs.length - 1]++;
  }
  return { ...grid, runs };
}

function fromStoredMask({ runs, ...grid }: StoredMask): GroundMask {
  const cells = new Uint8Array(grid.columns * grid.rows);
  let at = 0;
  runs.forEach((length, index) => cells.fill(index % 2, at, (at += length)));
  return { ...grid, cells };
}
