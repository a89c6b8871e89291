import { z } from 'zod';
import type { NumberSpec } from '../number-spec';
import { coordinateSchema } from './geometry';

export const TOWN_OPTIONS = {
  count: {
    label: 'Number of towns',
    min: 1,
    max: 20,
    whole: true,
    help: 'Each is put where the land suits one.',
  },
  seed: {
    label: 'Seed',
    min: 0,
    max: 999_999,
    whole: true,
    help: 'The same seed gives the same towns on the same land.',
  },
} satisfies Record<string, NumberSpec>;

/** Several times what the largest town takes. */
const LONGEST_PLAN = 1_000_000;

/** By key. The traits check them when they are used, so a trait from a later release loses no site. */
const traitValuesSchema = z.record(z.string().max(64), z.union([z.string().max(64), z.number()]));

/** What has been generated for a town. It is kept, so that a changed generator moves no house. */
export const settlementSchema = z.strictObject({
  seed: z.int(),
  /** The traits that a user has set. */
  overrides: traitValuesSchema.optional(),
  /** Every trait, as the town was built. */
  character: traitValuesSchema.optional(),
  /** Where the site stood then. */
  builtAt: z.strictObject({ x: coordinateSchema, y: coordinateSchema }).optional(),
  /** Its streets and buildings, packed. */
  plan: z.string().max(LONGEST_PLAN, { error: 'is too long to be a town’s plan' }).optional(),
});

export type Settlement = z.infer<typeof settlementSchema>;
