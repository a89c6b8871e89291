import { z } from 'zod';
import { numberSchema, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { PRICE } from './prices';
import { polygonSchema } from './geometry';

export const PARCEL_PRICE: NumberSpec = {
  ...PRICE,
  label: 'Price',
  unit: 'per m²',
  help: 'Of the land that a road takes. Where it is empty, the road’s own price holds.',
};

const parcelSchema = z.strictObject({
  name: nameSchema.default('Parcel'),
  price: numberSchema(PARCEL_PRICE).optional(),
  forest: z.boolean().optional(),
  geometry: polygonSchema.optional(),
});

export type ParcelContent = z.infer<typeof parcelSchema>;

export const PARCEL = {
  label: 'Parcel',
  schema: parcelSchema,
  limit: { count: 5000, of: 'parcels' },
  fields: {
    price: PARCEL_PRICE,
    forest: { label: 'Forest' },
    geometry: { label: 'Outline', changed: 'Its shape changed.' },
  },
  // Only a design takes notice of it: see `worksLandOf`.
  inputs: {},
} satisfies RecordKind<ParcelContent>;
