import { z } from 'zod';
import type { Alignment } from '../../road';
import { numberSchema } from '../number-spec';
import { coordinateSchema } from './waypoint';

const MOST_POINTS = 20_000;

const extent = numberSchema({ label: 'Length', unit: 'm', min: 0, max: 1e15 });

function points<Point extends z.ZodType>(point: Point): z.ZodArray<Point> {
  return z
    .array(point)
    .min(2, { error: 'needs at least its two ends' })
    .max(MOST_POINTS, { error: `must have ${MOST_POINTS} points or fewer` });
}

export const alignmentSchema = z.strictObject({
  plan: points(
    z.strictObject({
      x: coordinateSchema,
      y: coordinateSchema,
      radius: extent.default(0),
      hairpin: z.boolean().optional(),
    }),
  ),
  profile: points(z.strictObject({ s: coordinateSchema, z: coordinateSchema, length: extent.default(0) })),
}) satisfies z.ZodType<Alignment>;
