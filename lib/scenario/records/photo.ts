import { z } from 'zod';
import { nameSchema } from './name';
import { coordinateSchema } from './waypoint';

/** A north-up picture that is draped over the terrain. Its edges are in the terrain's metres. */
export const photoSchema = z.strictObject({
  name: nameSchema,
  /** The content hash of the stored picture. */
  pictureId: z.string().regex(/^[0-9a-f]{64}$/),
  west: coordinateSchema,
  south: coordinateSchema,
  east: coordinateSchema,
  north: coordinateSchema,
});

export type Photo = z.infer<typeof photoSchema>;
