import { z } from 'zod';
import { nameSchema } from './name';
import { positionSchema } from './zone';

/** A line to compare a route with, such as today's road. No search takes notice of it. */
export const referenceSchema = z.strictObject({
  name: nameSchema.default('Line'),
  coordinates: z.array(positionSchema).min(2, { error: 'needs at least two points' }),
});

export type Reference = z.infer<typeof referenceSchema>;
