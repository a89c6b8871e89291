import { generatorSchema, type Recipe } from './generator';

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
