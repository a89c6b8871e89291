import { z } from 'zod';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import { keysOf, numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';

/** The ways in which a picture's colours stand for heights. */
export const COLOUR_ENCODINGS = ['terrarium', 'terrain-rgb'] as const;

const HEIGHT = { unit: 'm', min: -12_000, max: 30_000 } as const;

export const PICTURE_NUMBERS = {
  width: { label: 'Width', unit: 'm', min: 1, max: 2_000_000, help: 'From its west edge to its east edge.' },
  minHeight: { ...HEIGHT, label: 'Lowest height', help: 'Of its darkest sample.' },
  maxHeight: { ...HEIGHT, label: 'Highest height', help: 'Of its brightest sample.' },
} satisfies Record<string, NumberSpec>;

const MARGIN = { unit: '%', min: 0, max: 99 } as const;

export const MARGIN_NUMBERS = {
  west: { ...MARGIN, label: 'From the west', help: 'The share of the width to cut off.' },
  east: { ...MARGIN, label: 'From the east', help: 'The share of the width to cut off.' },
  south: { ...MARGIN, label: 'From the south', help: 'The share of the depth to cut off.' },
  north: { ...MARGIN, label: 'From the north', help: 'The share of the depth to cut off.' },
} satisfies Record<string, NumberSpec>;

export const CELL_NUMBER = {
  label: 'Cell',
  unit: 'm',
  min: 0.001,
  max: 100_000,
  help: "Rounded to a whole multiple of the file's own.",
} satisfies NumberSpec;

/** What a user may say about an elevation file. */
export const importSettingsSchema = z.strictObject({
  crs: z.string().optional(),
  verticalUnit: z.enum(keysOf(VERTICAL_UNITS)).optional(),
  encoding: z.enum(COLOUR_ENCODINGS).optional(),
  ...optionalNumbers(PICTURE_NUMBERS),
  crop: z.strictObject(optionalNumbers(MARGIN_NUMBERS)).optional(),
  cell: numberSchema(CELL_NUMBER).optional(),
  fillHoles: z.boolean().optional(),
  keepsFill: z.boolean().optional(),
});

export type ImportSettings = z.infer<typeof importSettingsSchema>;

export const PLACE_NUMBERS = {
  latitude: { label: 'Latitude', unit: '°', min: -90, max: 90, help: 'South of the equator is negative.' },
  longitude: { label: 'Longitude', unit: '°', min: -180, max: 180, help: 'Or paste the two together.' },
  size: { label: 'Size', unit: 'm', min: 500, max: 100_000, help: 'The side of a square around that place.' },
} satisfies Record<string, NumberSpec>;

/** A square of the Earth to build from map tiles, by its centre in WGS 84. */
export const placeSchema = z.strictObject({
  latitude: numberSchema(PLACE_NUMBERS.latitude),
  longitude: numberSchema(PLACE_NUMBERS.longitude),
  size: numberSchema(PLACE_NUMBERS.size),
});

export type Place = z.infer<typeof placeSchema>;
