import { z } from 'zod';
import { optionalNumbers, type NumberSpec } from '../number-spec';
import { townFootprintsOf } from '../town-plans';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { settlementSchema } from './settlement';
import { coordinateSchema } from './geometry';

export const SITE_KINDS = ['town', 'turbine', 'landing', 'junction', 'interest'] as const;
export type SiteKind = (typeof SITE_KINDS)[number];

export const SITE_KIND_LABELS: Record<SiteKind, string> = {
  town: 'Town',
  turbine: 'Turbine',
  landing: 'Landing',
  junction: 'Junction',
  interest: 'Point of interest',
};

export const MOST_SITES = 500;

export const SITE_NUMBERS = {
  population: {
    label: 'Population',
    unit: 'people',
    min: 0,
    max: 50_000_000,
    whole: true,
    help: 'How many live there. It is its weight, unless one is set.',
  },
  weight: { label: 'Weight', min: 0, max: 1e9, help: 'How hard it pulls on a hub, such as its trips a day.' },
  hubHeight: {
    label: 'Hub height',
    unit: 'm',
    min: 5,
    max: 300,
    help: 'From the ground to the middle of the rotor.',
  },
  rotorDiameter: {
    label: 'Rotor diameter',
    unit: 'm',
    min: 2,
    max: 350,
    help: 'Across the circle that the blades sweep.',
  },
} satisfies Record<string, NumberSpec>;

export const USUAL_TURBINE = { hubHeight: 100, rotorDiameter: 120 };

export const siteSchema = z.strictObject({
  /** What a network knows it by, so a copy of the scenario keeps it. */
  id: z.string().min(1).max(64).optional(),
  name: nameSchema,
  kind: z.enum(SITE_KINDS).default('interest'),
  x: coordinateSchema,
  y: coordinateSchema,
  ...optionalNumbers(SITE_NUMBERS),
  settlement: settlementSchema.optional(),
});

export type Site = z.infer<typeof siteSchema>;

export const SITE = {
  label: 'Site',
  schema: siteSchema,
  layout: { hasPosition: true },
  limit: { count: MOST_SITES, of: 'sites' },
  fields: {
    kind: { label: 'Kind', names: SITE_KIND_LABELS },
    ...SITE_NUMBERS,
    settlement: { label: 'Town plan', changed: 'Its character or its streets changed.' },
  },
  // Its people are hashed apart, by `townsOf`, since only some roads heed them.
  inputs: { footprints: townFootprintsOf },
} satisfies RecordKind<Site>;

export function weightOf({ kind, weight, population }: Site): number {
  return weight ?? (kind === 'town' ? population : undefined) ?? 1;
}
