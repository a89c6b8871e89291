import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packColumn, unpackColumn } from './packed-column';

test('any numbers come back bit for bit', () => {
  const property = fc.property(fc.array(fc.double(), { minLength: 1, maxLength: 50 }), (values) => {
    expect([...unpackColumn(packColumn(values), values.length)]).toEqual(values);
  });
  fc.assert(property, { seed: 1 });
});

test('a column that is shorter than it is said to be is refused', () => {
  expect(() => unpackColumn(packColumn([1, 2]), 3)).toThrow('does not hold 3 numbers');
});
