import { expect, test } from 'vitest';
import { heightRange, widthOf } from '../height-field';
import { generateSimplex } from './simplex';

const settings = {
  seed: 7,
  size: 4000,
  samples: 65,
  relief: 600,
  baseFrequency: 2,
  frequencyFactor: 2,
  roughness: 0.5,
  octaves: 4,
  threshold: 0.8,
  variation: 2,
};

test('a seed gives the same land again, and another seed other land', () => {
  expect(generateSimplex(settings)).toEqual(generateSimplex(settings));
  expect(generateSimplex({ ...settings, seed: 8 }).heights).not.toEqual(generateSimplex(settings).heights);
});

test('the land has the size and relief that were asked for', () => {
  const field = generateSimplex(settings);
  expect(widthOf(field)).toBe(4000);
  expect(heightRange(field)).toEqual({ min: 0, max: expect.closeTo(600, 3) });
});

test('a low threshold gives plains, and never a hole', () => {
  const { heights } = generateSimplex({ ...settings, threshold: 0, variation: 1.5 });
  expect(heights.filter((height) => height === 0).length / heights.length).toBeGreaterThan(0.3);
  expect(heights.some(Number.isNaN)).toBe(false);
});
