import { z } from 'zod';
import { numberSchema, type NumberSpec } from '../number-spec';

export const COORDINATE: NumberSpec = { label: 'Coordinate', unit: 'm', min: -1e9, max: 1e9 };
export const TOLERANCE: NumberSpec = { label: 'Tolerance', unit: 'm', min: 0, max: 100_000 };

export const coordinateSchema = numberSchema(COORDINATE);

export const waypointSchema = z.strictObject({
  x: coordinateSchema,
  y: coordinateSchema,
  tolerance: numberSchema(TOLERANCE).optional(),
});

export type WaypointContent = z.infer<typeof waypointSchema>;
