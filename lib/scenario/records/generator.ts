import { z } from 'zod';
import type { GeneratorSettings } from '../../terrain/generators/generate';
import type { SimplexSettings } from '../../terrain/generators/simplex';
import { keysOf, numberSchema, numbersWithDefaults, type NumberSpec } from '../number-spec';
import { waterLevelSchema } from './head';

export const SIMPLEX_NUMBERS: Record<keyof SimplexSettings, NumberSpec> = {
  seed: {
    label: 'Seed',
    min: 0,
    max: 2 ** 31 - 1,
    whole: true,
    help: 'Another number gives another landscape.',
  },
  size: { label: 'Side', unit: 'm', min: 100, max: 200_000, help: 'The terrain is a square this wide.' },
  relief: { label: 'Relief', unit: 'm', min: 0, max: 9000, help: 'From the lowest ground to the highest.' },
  samples: { label: 'Samples', min: 9, max: 4097, whole: true, help: 'Heights along each side.' },
  baseFrequency: { label: 'Base frequency', min: 0.1, max: 100, help: 'Higher gives more, smaller hills.' },
  frequencyFactor: { label: 'Frequency factor', min: 1, max: 8, help: 'How much finer each octave is.' },
  roughness: { label: 'Roughness', min: 0, max: 1, help: 'How much of its height each octave passes on.' },
  octaves: { label: 'Octaves', min: 1, max: 12, whole: true, help: 'Layers of detail.' },
  threshold: { label: 'Threshold', min: -0.5, max: 2, help: 'Lower gives wider plains.' },
  variation: { label: 'Variation', min: 0.1, max: 8, help: 'Higher gives wide valleys and sharp peaks.' },
};

export const DEFAULT_SIMPLEX: SimplexSettings = {
  seed: 1,
  size: 12_000,
  relief: 1400,
  samples: 513,
  baseFrequency: 1.6,
  frequencyFactor: 2.1,
  roughness: 0.41,
  octaves: 7,
  threshold: 0.8,
  variation: 2.2,
};

const { seed, size, relief, samples, ...NOISE_NUMBERS } = SIMPLEX_NUMBERS;
export const CANVAS_NUMBERS = { seed, size, relief, samples };
export const BLUR: NumberSpec = {
  label: 'Blur',
  unit: 'm',
  min: 0,
  max: 10_000,
  help: 'Smooths away what is smaller.',
};

export type Generator = GeneratorSettings['generator'];

export const GENERATOR_LABELS: Record<Generator, string> = {
  simplex: 'Simplex noise',
  'diamond-square': 'Diamond-square',
  faults: 'Fault lines',
  hills: 'Cosine hills',
};
export const FORM_LABELS = { open: 'Open', ridge: 'A ridge', coast: 'A coast' };
export const FALLOFF_LABELS = { linear: 'Linearly', halves: 'By halves', squareRoot: 'By square root' };

/** What each generator has beside the canvas. */
export const GENERATOR_NUMBERS = {
  simplex: NOISE_NUMBERS,
  'diamond-square': {},
  faults: {
    faults: { label: 'Faults', min: 1, max: 2000, whole: true, help: 'More give finer, rougher ground.' },
    ramp: { label: 'Ramp', unit: '%', min: 0.1, max: 50, help: 'Of the side, over which a fault rises.' },
  },
  hills: {
    hills: { label: 'Hills', min: 1, max: 2000, whole: true, help: 'More give busier ground.' },
    radius: { label: 'Largest radius', unit: '%', min: 1, max: 50, help: 'Of the side.' },
  },
} satisfies Record<Generator, Record<string, NumberSpec>>;

const common = {
  ...numbersWithDefaults(CANVAS_NUMBERS, DEFAULT_SIMPLEX),
  form: z.enum(keysOf(FORM_LABELS)).default('open'),
  blur: numberSchema(BLUR).default(0),
  waterLevel: waterLevelSchema.optional(),
};

export const generatorSchema = z.discriminatedUnion('generator', [
  z.strictObject({
    generator: z.literal('simplex'),
    ...common,
    ...numbersWithDefaults(NOISE_NUMBERS, DEFAULT_SIMPLEX),
  }),
  z.strictObject({
    generator: z.literal('diamond-square'),
    ...common,
    falloff: z.enum(keysOf(FALLOFF_LABELS)).default('squareRoot'),
  }),
  z.strictObject({
    generator: z.literal('faults'),
    ...common,
    ...numbersWithDefaults(GENERATOR_NUMBERS.faults, { faults: 400, ramp: 6 }),
  }),
  z.strictObject({
    generator: z.literal('hills'),
    ...common,
    ...numbersWithDefaults(GENERATOR_NUMBERS.hills, { hills: 350, radius: 14 }),
  }),
]);

/** A generator's settings, and the sea that goes with them. */
export type Recipe = z.infer<typeof generatorSchema>;

const recipe = (settings: object): Recipe => generatorSchema.parse({ generator: 'simplex', ...settings });

export const LANDSCAPE_PRESETS: Record<string, Recipe> = {
  Mountains: recipe({}),
  'Rolling hills': recipe({
    size: 8000,
    relief: 340,
    baseFrequency: 3.8,
    roughness: 0.3,
    threshold: 1,
    variation: 1.3,
  }),
  Alpine: recipe({
    size: 14_000,
    relief: 2600,
    samples: 1025,
    baseFrequency: 1.7,
    roughness: 0.46,
    octaves: 9,
    threshold: 0.75,
    variation: 2,
  }),
  'Ridge between plains': recipe({
    form: 'ridge',
    size: 10_000,
    relief: 750,
    baseFrequency: 2.6,
    roughness: 0.45,
    threshold: 1,
    variation: 1.4,
  }),
  Coast: recipe({
    form: 'coast',
    size: 9000,
    relief: 700,
    baseFrequency: 2.2,
    roughness: 0.45,
    variation: 1.7,
    waterLevel: 70,
  }),
};
