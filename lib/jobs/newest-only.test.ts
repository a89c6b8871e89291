import { expect, test } from 'vitest';
import { newestOnly } from './newest-only';

test('the first and the newest are answered, and one that was overtaken or that failed is null', async () => {
  const halve = newestOnly((value: number) =>
    value % 2 === 0 ? Promise.resolve(value / 2) : Promise.reject(new Error('It is odd.')),
  );
  expect(await Promise.all([2, 4, 6, 8].map(halve))).toEqual([1, null, null, 4]);
  expect(await Promise.all([3, 6].map(halve))).toEqual([null, 3]);
});
