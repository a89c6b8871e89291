import { z } from 'zod';
import { COLOUR_ENCODINGS } from '../../formats/elevation/format';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import { keysOf, optionalNumbers, type NumberSpec } from '../number-spec';

const HEIGHT = { unit: 'm', min: -12_000, max: 30_000 };

export const PICTURE_NUMBERS = {
  width: { label: 'Width', unit: 'm', min: 1, max: 2_000_000, help: 'From its west edge to its east edge.' },
  minHeight: { ...HEIGHT, label: 'Lowest height', help: 'Of its darkest sample.' },
  maxHeight: { ...HEIGHT, label: 'Highest height', help: 'Of its brightest sample.' },
} satisfies Record<string, NumberSpec>;

const MARGIN = { unit: '%', min: 0, max: 99 };

export const MARGIN_NUMBERS = {
  west: { ...MARGIN, label: 'From the west' },
  east: { ...MARGIN, label: 'From the east' },
  south: { ...MARGIN, label: 'From the south' },
  north: { ...MARGIN, label: 'From the north' },
} satisfies Record<string, NumberSpec>;

/** What a user may say about an elevation file. */
export const importSettingsSchema = z.strictObject({
  crs: z.string().optional(),
  verticalUnit: z.enum(keysOf(VERTICAL_UNITS)).optional(),
  encoding: z.enum(COLOUR_ENCODINGS).optional(),
  ...optionalNumbers(PICTURE_NUMBERS),
});
