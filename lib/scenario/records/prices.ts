import { z } from 'zod';
import { DEFAULT_PRICES, type Prices } from '../../cost';
import type { PeopleRules } from '../../land';
import { numbersWithDefaults, optionalNumbers, type NumberSpec } from '../number-spec';
import { oneLine } from './name';
import { PEOPLE_NUMBERS } from './people';

/** Wide enough for a tunnel in a currency of small units. */
const PRICE = { min: 0, max: 1e12 };

export const PRICE_NUMBERS: Record<Exclude<keyof Prices, keyof PeopleRules>, NumberSpec> = {
  pavement: { ...PRICE, label: 'Pavement', unit: 'per m²', help: 'Over the formation, on structures too.' },
  cut: { ...PRICE, label: 'Cut', unit: 'per m³', help: 'Digging it out and carrying it away.' },
  fill: { ...PRICE, label: 'Fill', unit: 'per m³', help: 'Placing and compacting it.' },
  wall: { ...PRICE, label: 'Retaining wall', unit: 'per m²', help: 'Where a side slope meets no ground.' },
  tunnel: { ...PRICE, label: 'Tunnel', unit: 'per m', help: 'Bored and lined, whatever the width.' },
  bridge: { ...PRICE, label: 'Bridge', unit: 'per m²', help: 'Of deck. It costs double at 50 m high.' },
  length: { ...PRICE, label: 'Time and upkeep', unit: 'per m', help: 'Higher gives a shorter road.' },
  turning: { ...PRICE, label: 'Turning', unit: 'per °', help: 'Higher gives fewer bends.' },
};

export const pricesSchema = z.strictObject({
  ...numbersWithDefaults(PRICE_NUMBERS, DEFAULT_PRICES),
  ...optionalNumbers(PEOPLE_NUMBERS),
}) satisfies z.ZodType<Prices>;

export const DEFAULT_CURRENCY = '€';
export const MAX_CURRENCY_LENGTH = 12;

/** Only a label: changing it converts nothing. */
export const currencySchema = z
  .string()
  .overwrite(oneLine)
  .max(MAX_CURRENCY_LENGTH, { error: `must be ${MAX_CURRENCY_LENGTH} characters or fewer` });
