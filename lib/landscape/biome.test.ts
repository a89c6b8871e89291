import { expect, test } from 'vitest';
import { seededRandom } from '../geometry/random';
import { biomeWeights, climateOf, moistureAt } from './biome';

const ALPS = climateOf({ min: 0, max: 2600 }, 100);
const chief = (...at) => Object.entries(biomeWeights(...at)).sort((a, b) => b[1] - a[1])[0][0];

test('the weights are never negative, and sum to one', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 5000; trial++) {
    const climate = climateOf({ min: -200, max: 4000 * random() }, trial % 2 ? 3000 * random() : undefined);
    const weights = Object.values(biomeWeights(climate, 4200 * random() - 200, 2 * random(), random()));
    expect(Math.min(...weights)).toBeGreaterThanOrEqual(-1e-12);
    expect(weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
  }
});

test('each cover has its place', () => {
  expect(chief(ALPS, 101, 0.05, 0.9)).toBe('sand');
  expect(chief(ALPS, 500, 0.1, 0.2)).toBe('grass');
  expect(chief(ALPS, 500, 0.1, 0.9)).toBe('forest');
  expect(chief(ALPS, ALPS.treeLine + 50, 0.1, 0.9)).toBe('grass');
  expect(chief(ALPS, 500, 1.5, 0.9)).toBe('rock');
  expect(chief(ALPS, 2550, 0.3, 0.5)).toBe('snow');
  expect(chief(ALPS, 2500, 1.5, 0.5)).toBe('rock');
});

test('hills have no snow, and dry land has no beach', () => {
  const hills = climateOf({ min: 0, max: 300 });
  expect(biomeWeights(hills, 300, 0, 0.5).snow).toBe(0);
  expect(biomeWeights(hills, 0, 0, 0.5).sand).toBe(0);
});

test('moisture spans dry and wet ground, within 0 and 1', () => {
  const values = Array.from({ length: 4000 }, (_, step) =>
    moistureAt(390_000 + 37 * step, 4_700_000 - 11 * step),
  );
  expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
  expect(Math.min(...values)).toBeLessThan(0.3);
  expect(Math.max(...values)).toBeGreaterThan(0.8);
  expect(Math.max(...values)).toBeLessThanOrEqual(1);
});
