import { z } from 'zod';
import type { SimplexSettings } from '../../terrain/generators/simplex';
import { numbersWithDefaults, type NumberSpec } from '../number-spec';

export const SIMPLEX_NUMBERS: Record<keyof SimplexSettings, NumberSpec> = {
  seed: { label: 'Seed', min: 0, max: 2 ** 31 - 1, whole: true },
  size: { label: 'Side', unit: 'm', min: 100, max: 200_000 },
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

export const generatorSchema = z.strictObject({
  generator: z.literal('simplex'),
  ...numbersWithDefaults(SIMPLEX_NUMBERS, DEFAULT_SIMPLEX),
});
