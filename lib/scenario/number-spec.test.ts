import { expect, test } from 'vitest';
import { NUMBER_SPECS } from '@/testing/number-specs';

/** Counts, ratios and weights of no dimension. Any other number needs a unit. */
const PLAIN = [
  'Alternatives',
  'Base frequency',
  'Carbon',
  'Ends tried',
  'Faults',
  'Frequency factor',
  'Greatest A/R',
  'Hills',
  'Lanes',
  'Least A/R',
  'Number of towns',
  'Octaves',
  'Pull of people',
  'Roughness',
  'Runoff coefficient',
  'Samples',
  'Seed',
  'Share taken by the bank',
  'Side friction',
  'Slope exponent',
  'Solves',
  'Swell or shrinkage',
  'Threshold',
  'Turn exponent',
  'Turn weight',
  'Usable share',
  'Variation',
  'Weight',
  'Years',
];

test('only plain numbers lack a unit', () => {
  const unitless = NUMBER_SPECS.filter(([, { unit }]) => !unit).map(([, { label }]) => label);
  expect([...new Set(unitless)].sort()).toEqual(PLAIN);
});

test.each(NUMBER_SPECS)('%s has a short line of help, which is true in any units', (_, { help, unit }) => {
  expect(help).toMatch(/^[A-Z].{8,90}\.$/);
  if (unit !== 'map m') expect(help).not.toMatch(/metre/i);
});
