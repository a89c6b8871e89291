import { z } from 'zod';
import type { GroundMask } from '../../solvers';

const SIDE = z.int().min(1).max(512);

export const storedMaskSchema = z.object({
  columns: SIDE,
  rows: SIDE,
  spacing: z.number().positive(),
  west: z.number(),
  south: z.number(),
  /** Lengths of the runs of 0s and of 1s in turn, beginning with 0s. */
  runs: z.array(z.int().min(0)),
});

type StoredMask = z.infer<typeof storedMaskSchema>;

export function toStoredMask({ cells, ...grid }: GroundMask): StoredMask {
  const runs = [0];
  for (const cell of cells) {
    if (cell === runs.length % 2) runs.push(0);
    runs[runs.length - 1]++;
  }
  return { ...grid, runs };
}

export function fromStoredMask({ runs, ...grid }: StoredMask): GroundMask {
  const cells = new Uint8Array(grid.columns * grid.rows);
  let at = 0;
  runs.forEach((length, index) => cells.fill(index % 2, at, (at += length)));
  return { ...grid, cells };
}
