import { expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { nameTown } from './names';
import { allows } from './trait-graph';
import { TRAITS } from './traits';

const PLAIN = { water: 0, fields: 0.9, woods: 0.1, rock: 0, barred: 0, prominence: 0.4 };
const SEEDS = Array.from({ length: 40 }, (_, seed) => seed);

test('an override changes what depends on it, and nothing else', () => {
  for (const seed of SEEDS) {
    const before = TRAITS.derive(seed, PLAIN);
    const after = TRAITS.derive(seed, PLAIN, { location: 'mine' });
    expect(after.location).toBe('mine');
    expect(after.industry).toBeGreaterThan(before.industry);
    for (const key of ['geography', 'culture', 'history', 'timber', 'stone'])
      expect(after[key]).toBe(before[key]);
  }
});

test('every derived value is one that its trait allows, whatever the land', () => {
  for (const survey of [PLAIN, { ...PLAIN, water: 0.4 }, { ...PLAIN, fields: 0, rock: 0.9 }]) {
    for (const seed of SEEDS) {
      const character = TRAITS.derive(seed, survey);
      expect(TRAITS.traits.filter((trait) => !allows(trait, character[trait.key]))).toEqual([]);
    }
  }
});

test('an override that no trait allows is passed over', () => {
  const overrides = { culture: 'constructor', floors: 900, trade: 'much', religion: 'none' };
  expect(TRAITS.derive(3, PLAIN, overrides)).toEqual(TRAITS.derive(3, PLAIN));
});

test('one entry adds a trait, and leaves the others as they were', () => {
  const graph = TRAITS.amount('inns', {
    label: 'Inns',
    group: 'Society',
    min: 0,
    max: 50,
    needs: ['trade'],
    value: ({ trade }) => trade / 10,
  });
  expect(graph.derive(1, PLAIN, { trade: 70 })).toEqual({
    ...TRAITS.derive(1, PLAIN, { trade: 70 }),
    inns: 7,
  });
});

test('names never repeat, even once the stems run out', () => {
  const [names, random] = [[], seededRandom(1)];
  while (names.length < 60) names.push(nameTown({ culture: 'western', location: 'hill' }, random, names));
  expect(new Set(names).size).toBe(60);
});
