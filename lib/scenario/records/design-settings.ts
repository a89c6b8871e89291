import { z } from 'zod';
import { EFFORTS, MAX_ALTERNATIVES, type DesignEffort } from '../../solvers';
import type { Alignment, WrittenStandard } from '../../road';
import type { Prices } from '../../cost';
import { numberSchema, type NumberSpec } from '../number-spec';
import { alignmentSchema } from './alignment';
import { currencySchema, DEFAULT_CURRENCY, pricesSchema } from './prices';
import { standardSchema } from './standard';

export interface DesignSettings {
  standard: WrittenStandard;
  prices: Prices;
  effort: DesignEffort;
  alternatives: number;
  currency: string;
  /** The line that a planner has locked. */
  alignment?: Alignment;
}

export const DESIGN_GROUPS = ['standard', 'prices'] as const;

export const EFFORT_LABELS: Record<DesignEffort, string> = {
  draft: 'Draft',
  standard: 'Standard',
  thorough: 'Thorough',
};

export const ALTERNATIVES: NumberSpec = {
  label: 'Alternatives',
  min: 0,
  max: MAX_ALTERNATIVES,
  whole: true,
  help: 'Roads in other corridors. Each takes time.',
};

export const designSettingsSchema = z.strictObject({
  standard: standardSchema.prefault({}),
  prices: pricesSchema.prefault({}),
  effort: z.enum(EFFORTS).default('standard'),
  alternatives: numberSchema(ALTERNATIVES).default(0),
  currency: currencySchema.default(DEFAULT_CURRENCY),
  alignment: alignmentSchema.optional(),
}) satisfies z.ZodType<DesignSettings>;
