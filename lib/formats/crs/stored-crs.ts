import { z } from 'zod';
import type { Crs } from '../../terrain/crs';
import { TIE_SIDE } from '../../terrain/tie-points';

const box = z
  .object({ west: z.number(), south: z.number(), east: z.number(), north: z.number() })
  .refine(({ west, south, east, north }) => west < east && south < north);

const local = z.object({
  utm: z.union([z.int().min(32601).max(32660), z.int().min(32701).max(32760)]),
  ties: z.object({
    box,
    points: z.array(z.object({ x: z.number(), y: z.number() })).length(TIE_SIDE ** 2),
    residual: z.number(),
  }),
  shift: z.object({ datum: z.string(), accuracy: z.number().nullable(), needsGrid: z.boolean() }).optional(),
});

/** A system in the header of a stored terrain. */
export const storedCrsSchema: z.ZodType<Crs> = z.object({
  name: z.string(),
  definition: z.string(),
  unit: z.number().positive(),
  wkt: z.string().optional(),
  local: local.optional(),
});
