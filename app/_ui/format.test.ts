import { expect, test } from 'vitest';
import { formatRoundPrice } from './format';

test.each([
  [0, '€', '0 €'],
  [840_400, '€', '840 k €'],
  [12_345_678, 'CHF', '12.35 M CHF'],
  [2.5e9, '', '2.50 bn'],
])('%d %s is shown as %s', (price, currency, text) => {
  expect(formatRoundPrice(price, currency)).toBe(text);
});
