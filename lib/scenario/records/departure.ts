import { z } from 'zod';
import { RULES, type Departure } from '../../road';
import type { RecordKind } from './kind';
import { nameSchema, oneLine } from './name';
import { coordinateSchema } from './geometry';

export const MAX_REASON_LENGTH = 500;

export const departureSchema = z.strictObject({
  rule: z.enum(RULES),
  x: coordinateSchema,
  y: coordinateSchema,
  length: z.number().min(0).optional(),
  value: z.number().optional(),
  limit: z.number().optional(),
  reason: z
    .string()
    .overwrite(oneLine)
    .min(1, { error: 'must not be empty' })
    .max(MAX_REASON_LENGTH, { error: `must be ${MAX_REASON_LENGTH} characters or fewer` }),
  by: nameSchema.optional(),
  date: z.iso.date().optional(),
}) satisfies z.ZodType<Departure>;

export const DEPARTURE = {
  label: 'Departure',
  schema: departureSchema,
  layout: { hasPosition: true },
  fields: {
    rule: { label: 'Rule' },
    length: { label: 'Length', unit: 'm' },
    value: { label: 'Value' },
    limit: { label: 'Limit' },
    reason: { label: 'Reason' },
    by: { label: 'Accepted by' },
    date: { label: 'Date' },
  },
  // It changes what is said of a road, and not the road.
  inputs: {},
} satisfies RecordKind<Departure>;
