import { z } from 'zod';
import { OBJECTIVES, type Objective } from '../../appraisal';
import type { Prices, Weights } from '../../cost';
import { PRESETS, type Alignment, type Preset, type WrittenStandard } from '../../road';
import { EFFORTS, MAX_ALTERNATIVES, type DesignEffort } from '../../solvers';
import { numberSchema, type NumberSpec } from '../number-spec';
import { currencySchema, DEFAULT_CURRENCY, pricesSchema } from './prices';
import { standardSchema } from './standard';
import { alignmentSchema } from './geometry';

export interface DesignSettings {
  standard: WrittenStandard;
  prices: Prices;
  effort: DesignEffort;
  alternatives: number;
  currency: string;
  /** The id of the price book whose rates and currency take the place of its own. */
  priceBook?: string;
  /** What a route's search minimises. The works where it is absent. */
  objective?: Objective;
  /** Of one solve of a study, in place of an objective's. It is never stored. */
  weights?: Weights;
  /** The line that a planner has locked. */
  alignment?: Alignment;
}

export const DESIGN_GROUPS = ['standard', 'prices'] as const;
/** A design's standard and its price list are chosen apart. */
export type PresetPart = (typeof DESIGN_GROUPS)[number];

export const EFFORT_LABELS: Record<DesignEffort, string> = {
  draft: 'Draft',
  standard: 'Standard',
  thorough: 'Thorough',
};

export const OBJECTIVE_LABELS: Record<Objective, string> = {
  works: 'Works',
  wholeLife: 'Whole-life cost',
  fuel: 'Fuel',
  carbon: 'Carbon',
};

/** Undefined where the search needs no traffic. */
export function objectiveBeyondWorks({ objective }: DesignSettings): Exclude<Objective, 'works'> | undefined {
  return objective === 'works' ? undefined : objective;
}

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
  priceBook: z.string().max(64).optional(),
  objective: z.enum(OBJECTIVES).optional(),
  alignment: alignmentSchema.optional(),
}) satisfies z.ZodType<DesignSettings>;

export interface PriceListMatch {
  preset: Preset;
  isEdited: boolean;
}

/** The price list from which the fewest values differ. It is not stored, so it can never contradict them. */
export function nearestPriceList({ standard, prices, currency }: DesignSettings): PriceListMatch {
  // A list says nothing of people.
  const rates: Prices = { ...prices, peopleWeight: undefined, demolition: undefined };
  const edits = (preset: Preset): number =>
    Math.min(differences(rates, preset.prices), differences(rates, preset.fullPrices)) +
    Number(currency !== DEFAULT_CURRENCY);
  const speedGap = (preset: Preset): number => Math.abs(preset.standard.designSpeed - standard.designSpeed);
  const [preset] = PRESETS.toSorted((a, b) => edits(a) - edits(b) || speedGap(a) - speedGap(b));
  return { preset, isEdited: edits(preset) > 0 };
}

function differences<Values extends object>(a: Values, b: Values): number {
  return (Object.keys({ ...a, ...b }) as (keyof Values)[]).filter((key) => a[key] !== b[key]).length;
}
