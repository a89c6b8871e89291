import { z } from 'zod';
import { STRETCH_KINDS } from '../routing/route-point';
import type { TraceResult } from '../routing/trace/problem';

const VERSION = 1;
const MASK_SIDE = z.int().min(1).max(512);

const search = { cellSize: z.number().positive(), expanded: z.number() };

const found = z.object({
  status: z.literal('ok'),
  cost: z.number(),
  length: z.number(),
  approximate: z.boolean(),
  points: z
    .array(
      z.object({ s: z.number(), x: z.number(), y: z.number(), z: z.number(), kind: z.enum(STRETCH_KINDS) }),
    )
    .min(1),
  ...search,
});

const notFound = z.object({
  status: z.literal('no-route'),
  reason: z.string(),
  leg: z.int().min(0),
  reached: z.object({
    columns: MASK_SIDE,
    rows: MASK_SIDE,
    spacing: z.number().positive(),
    west: z.number(),
    south: z.number(),
    /** Lengths of the runs of 0s and of 1s in turn, beginning with 0s. */
    runs: z.array(z.int().min(0)),
  }),
  ...search,
});

export const storedResultSchema = z.object({
  version: z.literal(VERSION),
  method: z.literal('trace'),
  solverVersion: z.int32().min(1),
  result: z.discriminatedUnion('status', [found, notFound]),
});

/** A route's result as JSON. */
export type StoredResult = z.infer<typeof storedResultSchema>;

export function toStoredResult(result: TraceResult, solverVersion: number): StoredResult {
  const envelope = { version: VERSION, method: 'trace', solverVersion } as const;
  if (result.status === 'ok') return { ...envelope, result };
  const { cells, ...grid } = result.reached;
  const runs = [0];
  for (const cell of cells) {
    if (cell === runs.length % 2) runs.push(0);
    runs[runs.length - 1]++;
  }
  return { ...envelope, result: { ...result, reached: { ...grid, runs } } };
}

export function fromStoredResult({ result }: StoredResult): TraceResult {
  if (result.status === 'ok') return result;
  const { runs, ...grid } = result.reached;
  const cells = new Uint8Array(grid.columns * grid.rows);
  let at = 0;
  runs.forEach((length, index) => cells.fill(index % 2, at, (at += length)));
  return { ...result, reached: { ...grid, cells } };
}
