import { z } from 'zod';
import type { NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { positionSchema } from './geometry';

export const FIT_TOLERANCE: NumberSpec = {
  label: 'Fit within',
  unit: 'm',
  min: 0.2,
  max: 100,
  help: 'Of the line, in plan. Less gives more curves.',
};

/** A line to compare a route with, such as today's road. Only a network takes notice of it, if it is `existing`. */
const referenceSchema = z.strictObject({
  name: nameSchema.default('Line'),
  coordinates: z.array(positionSchema).min(2, { error: 'needs at least two points' }),
  /** It is a road that is there already, which a network uses for nothing. */
  existing: z.boolean().optional(),
});

export type Reference = z.infer<typeof referenceSchema>;

export const REFERENCE = {
  label: 'Line',
  schema: referenceSchema,
  fields: {
    existing: { label: 'Existing road' },
    coordinates: { label: 'Shape', changed: 'Its shape changed.' },
  },
  // An existing road is an input of networks alone: see `networkInputs`.
  inputs: {},
} satisfies RecordKind<Reference>;
