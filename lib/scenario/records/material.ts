import { z } from 'zod';
import type { Material } from '../../land';
import { numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { PRICE } from './prices';
import { STANDARD_NUMBERS } from './standard';

export const MATERIAL_NUMBERS = {
  cut: { ...PRICE, label: 'Cut', unit: 'per m³', help: 'Digging it out.' },
  cutSlope: STANDARD_NUMBERS.cutSlope,
  usable: { label: 'Usable share', min: 0, max: 1, help: 'What is fit for fill. The rest is spoil.' },
  compaction: {
    label: 'Swell or shrinkage',
    min: 0.1,
    max: 3,
    help: 'Its volume as fill, over that in the ground: about 0.9 for soil, and 1.3 for rock.',
  },
  tunnel: {
    ...PRICE,
    label: 'Tunnel',
    unit: 'per m',
    help: 'Through it. Where it is empty, the road’s own price holds.',
  },
} satisfies Record<string, NumberSpec>;

const { cut, cutSlope, ...optional } = MATERIAL_NUMBERS;

export const materialSchema = z.strictObject({
  name: nameSchema,
  cut: numberSchema(cut),
  cutSlope: numberSchema(cutSlope),
  ...optionalNumbers(optional),
}) satisfies z.ZodType<Material>;

/** As a price book's spreadsheet has it. */
export interface MaterialRate {
  material: string;
  key: 'cut' | 'tunnel';
  rate: number;
}

/** Starting values. */
export const USUAL_MATERIALS: readonly Material[] = [
  { name: 'Soil', cut: 8, cutSlope: 1.5, usable: 0.85, compaction: 0.9 },
  { name: 'Rock', cut: 40, cutSlope: 0.25, usable: 1, compaction: 1.3 },
  { name: 'Weak rock', cut: 20, cutSlope: 0.75, usable: 0.95, compaction: 1.1 },
  { name: 'Gravel', cut: 7, cutSlope: 1.5, usable: 1, compaction: 0.95 },
  { name: 'Clay', cut: 12, cutSlope: 2.5, usable: 0.3, compaction: 0.85 },
  { name: 'Peat', cut: 10, cutSlope: 4, usable: 0, compaction: 1 },
];

export const MATERIAL = {
  label: 'Material',
  schema: materialSchema,
  limit: { count: 50, of: 'materials', remedy: 'Delete one first.' },
  fields: MATERIAL_NUMBERS,
  // It counts through the geology that has it: see `worksLandOf`.
  inputs: {},
} satisfies RecordKind<Material>;

/** A spreadsheet may change a name's case, or how its accents are coded. */
export function isRateOf({ name }: Material, { material }: MaterialRate): boolean {
  return name.localeCompare(material, 'en', { sensitivity: 'accent' }) === 0;
}

/** A remark on the rates that no material takes. */
export function unusedRates(materials: readonly Material[], rates: readonly MaterialRate[]): string[] {
  const unused = rates.filter((rate) => !materials.some((material) => isRateOf(material, rate)));
  const names = [...new Set(unused.map(({ material }) => material))];
  return names.length > 0 ? [`Left out, as the scenario has no such material: ${names.join(', ')}.`] : [];
}
