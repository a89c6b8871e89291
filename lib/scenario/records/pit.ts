import { z } from 'zod';
import { PIT_KINDS, type Pit, type PitKind } from '../../land';
import { optionalNumbers, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { PRICE } from './prices';
import { coordinateSchema } from './geometry';

export const PIT_KIND_LABELS: Record<PitKind, string> = { borrow: 'Borrow pit', spoil: 'Spoil pit' };

export const PIT_NUMBERS = {
  capacity: {
    label: 'Capacity',
    unit: 'm³',
    min: 1,
    max: 1e10,
    help: 'Where it is empty, there is no limit.',
  },
  price: {
    ...PRICE,
    label: 'Price',
    unit: 'per m³',
    help: 'At the pit. Where it is empty, the road’s own price holds.',
  },
} satisfies Record<string, NumberSpec>;

export const PIT = {
  label: 'Pit',
  schema: z.strictObject({
    name: nameSchema.default('Pit'),
    kind: z.enum(PIT_KINDS),
    x: coordinateSchema,
    y: coordinateSchema,
    ...optionalNumbers(PIT_NUMBERS),
  }),
  layout: { hasPosition: true },
  limit: { count: 100, of: 'pits', remedy: 'Delete one first.' },
  fields: { kind: { label: 'Kind', names: PIT_KIND_LABELS }, ...PIT_NUMBERS },
  // Only a design takes notice of it: see `worksLandOf`.
  inputs: {},
} satisfies RecordKind<Pit>;
