import { z } from 'zod';
import type { SavedStandard } from '../../road';
import type { RecordKind } from './kind';
import { nameSchema, oneLine } from './name';
import { standardSchema } from './standard';

export const MAX_SOURCE_LENGTH = 1000;

export const savedStandardSchema = z.strictObject({
  name: nameSchema,
  source: z
    .string()
    .overwrite(oneLine)
    .max(MAX_SOURCE_LENGTH, { error: `must be ${MAX_SOURCE_LENGTH} characters or fewer` })
    .optional(),
  standard: standardSchema,
}) satisfies z.ZodType<SavedStandard>;

/** A standard that the team has named. Its rules are one value, so that two people's never mix. */
export const SAVED_STANDARD = {
  label: 'Standard',
  schema: savedStandardSchema,
  limit: { count: 50, of: 'saved standards', remedy: 'Delete one first.' },
  fields: {
    source: { label: 'Source' },
    standard: { label: 'Rules', changed: 'Its rules changed.' },
  },
  // A route has a copy of its standard's rules, so no road moves when this changes.
  inputs: {},
} satisfies RecordKind<SavedStandard>;
