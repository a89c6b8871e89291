import { z } from 'zod';
import {
  COST_TERMS,
  type PriceKey,
  type Prices,
  type PriceSettings,
  type PriceUnit,
  type UsualKey,
} from '../../cost';
import { numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import { oneLine } from './name';
import { PEOPLE_NUMBERS } from './people';

/** Wide enough for a tunnel in a currency of small units. */
export const PRICE = { min: 0, max: 1e12 };

/** The works come first, and then the weights. */
const PRICED = COST_TERMS.toSorted(
  (a, b) => Number(a.isWeight ?? false) - Number(b.isWeight ?? false),
).flatMap(({ key, price }) => (price ? [{ key, ...price }] : []));

const PRICE_SETTINGS: Record<keyof PriceSettings, NumberSpec> = {
  wallRise: {
    ...PRICE,
    label: 'Wall, more with height',
    unit: 'per m³',
    help: 'On its price, for each unit of height. With it, a wall replaces any dearer slope.',
  },
  tunnelWidth: {
    label: 'Tunnels priced at a width of',
    unit: 'm',
    min: 1,
    max: 100,
    help: 'A wider or narrower road’s tunnel costs in proportion.',
  },
  span: { label: 'Longest span', unit: 'm', min: 5, max: 2000, help: 'Between the piers of a bridge.' },
};

const RATE_NUMBERS = Object.fromEntries(
  PRICED.map(({ key, label, unit, help }): [string, NumberSpec] => [
    key,
    { ...PRICE, label, unit: unit as PriceUnit, help },
  ]),
) as Record<PriceKey, NumberSpec>;

export const PRICE_NUMBERS = { ...RATE_NUMBERS, ...PRICE_SETTINGS };

export const pricesSchema = z.strictObject({
  ...(Object.fromEntries(
    PRICED.map(({ key, usual }) => {
      const number = numberSchema(PRICE_NUMBERS[key as PriceKey]);
      return [key, usual === undefined ? number.optional() : number.default(usual)];
    }),
  ) as { [Key in PriceKey]: Key extends UsualKey ? z.ZodDefault<z.ZodNumber> : z.ZodOptional<z.ZodNumber> }),
  ...optionalNumbers(PRICE_SETTINGS),
  ...optionalNumbers(PEOPLE_NUMBERS),
}) satisfies z.ZodType<Prices>;

export const DEFAULT_CURRENCY = '€';
export const MAX_CURRENCY_LENGTH = 12;

/** Only a label: changing it converts nothing. */
export const currencySchema = z
  .string()
  .overwrite(oneLine)
  .max(MAX_CURRENCY_LENGTH, { error: `must be ${MAX_CURRENCY_LENGTH} characters or fewer` });
