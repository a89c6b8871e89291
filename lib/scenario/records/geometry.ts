import { z } from 'zod';
import type { Position } from '../../land';
import type { Alignment } from '../../road';
import { numberSchema, type NumberSpec } from '../number-spec';

export const COORDINATE: NumberSpec = {
  label: 'Coordinate',
  unit: 'map m',
  min: -1e9,
  max: 1e9,
  help: 'On the terrain’s grid, always in metres.',
};

export const coordinateSchema = numberSchema(COORDINATE);

/** GeoJSON allows a height as a third number. A zone has no use for it. */
export const positionSchema = z
  .tuple([coordinateSchema, coordinateSchema], z.number())
  .transform(([x, y]): Position => [x, y]);

const ring = z
  .array(positionSchema)
  .min(3, { error: 'needs at least three corners', abort: true })
  .transform((corners) =>
    String(corners[0]) === String(corners.at(-1)) ? corners : [...corners, corners[0]],
  );

export const polygonSchema = z.strictObject({ type: z.literal('Polygon'), coordinates: z.array(ring) });

export const geometrySchema = z.discriminatedUnion('type', [
  polygonSchema,
  z.strictObject({ type: z.literal('LineString'), coordinates: z.array(positionSchema) }),
]);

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
      clothoid: extent.optional(),
      hairpin: z.boolean().optional(),
    }),
  ),
  profile: points(z.strictObject({ s: coordinateSchema, z: coordinateSchema, length: extent.default(0) })),
}) satisfies z.ZodType<Alignment>;
