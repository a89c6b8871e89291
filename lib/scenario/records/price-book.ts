import { z } from 'zod';
import { COST_TERMS, type Prices } from '../../cost';
import { keysOf, numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { currencySchema, DEFAULT_CURRENCY, PRICE, PRICE_NUMBERS } from './prices';

export type BookKey = Exclude<keyof typeof PRICE_NUMBERS, 'length' | 'turning'>;

export const WEIGHT_KEYS = keysOf(PRICE_NUMBERS).filter(
  (key) => COST_TERMS.find((term) => term.key === key)?.isWeight,
);
/** The prices of the works. The weights that steer a search stay with each road. */
export const BOOK_KEYS = keysOf(PRICE_NUMBERS).filter((key): key is BookKey => !WEIGHT_KEYS.includes(key));

export const FACTOR_NUMBERS = {
  low: { label: 'Low', unit: '%', min: -100, max: 0, help: 'The least that the rate could be.' },
  high: { label: 'High', unit: '%', min: 0, max: 1000, help: 'The most that the rate could be.' },
  carbon: { label: 'Carbon', min: 0, max: 1e9, help: 'In kg CO₂e for each unit.' },
} satisfies Record<string, NumberSpec>;

export const PERCENTAGE: NumberSpec = {
  label: 'Percentage',
  unit: '%',
  min: 0,
  max: 500,
  help: 'Of the cost of the works.',
};
export const CONTINGENCY: NumberSpec = {
  ...PERCENTAGE,
  label: 'Contingency',
  help: 'Of the works and their add-ons.',
};
export const MOST_ADD_ONS = 12;

/** A row of its own, so that two people may change two rates at once. Its id is the key of its price. */
const rateSchema = z.strictObject({
  id: z.enum(BOOK_KEYS).optional(),
  rate: numberSchema({ ...PRICE, label: 'Rate' }).optional(),
  ...optionalNumbers(FACTOR_NUMBERS),
});

export type BookRate = z.infer<typeof rateSchema>;

export const RATE = {
  label: 'Rate',
  schema: rateSchema,
  layout: { isLenient: true },
  fields: {
    ...FACTOR_NUMBERS,
    rate: { label: 'Rate', unitIn: ({ id }) => id && PRICE_NUMBERS[id]?.unit },
  },
  inputs: {},
  nameAt: (_index, _count, { id }) => (id && PRICE_NUMBERS[id]?.label) ?? 'Rate',
} satisfies RecordKind<BookRate>;

export const dateSchema = z.iso.date({ error: 'must be a date such as 2026-03-31' });

export const priceBookSchema = z.strictObject({
  /** What a design knows it by, so a copy of the scenario keeps it. */
  id: z.string().min(1).max(64).optional(),
  name: nameSchema.default('Price book'),
  currency: currencySchema.default(DEFAULT_CURRENCY),
  date: dateSchema.optional(),
  addOns: z
    .array(z.strictObject({ name: nameSchema, percent: numberSchema(PERCENTAGE) }))
    .max(MOST_ADD_ONS)
    .optional(),
  contingency: numberSchema(CONTINGENCY).optional(),
  rates: z.array(rateSchema).optional(),
});

export type PriceBook = z.infer<typeof priceBookSchema>;

export const PRICE_BOOK = {
  label: 'Price book',
  schema: priceBookSchema,
  layout: { children: { rates: RATE }, isLenient: true },
  limit: { count: 20, of: 'price books', remedy: 'Delete one first.' },
  fields: {
    currency: { label: 'Currency' },
    date: { label: 'Price date' },
    rates: { label: 'Rate' },
    addOns: { label: 'Add-ons', changed: 'Its add-ons changed.' },
    contingency: CONTINGENCY,
  },
  // Its rates count as those of the designs that use it: see `withBookPrices`.
  inputs: {},
} satisfies RecordKind<PriceBook>;

/** Starting values. */
export const USUAL_ADDITIONS = {
  addOns: [
    { name: 'Preliminaries', percent: 12 },
    { name: 'Design and supervision', percent: 8 },
  ],
  contingency: 20,
};

/** A row for every price, so that no two people ever add the same one. */
export function ratesFrom(prices: Partial<Prices>, factors: readonly BookRate[] = []): BookRate[] {
  return BOOK_KEYS.map((id) => ({ ...factors.find((row) => row.id === id), id, rate: prices[id] }));
}
