import { expect, test } from 'vitest';
import { parseTypedNumber } from './typed-number';

const spec = { label: 'Length', unit: 'm', min: -10, max: 1e7 };

test.each([
  ['7.5', 7.5],
  [' 7,5 ', 7.5],
  ['7,5 m', 7.5],
  ['−3', -3],
  ['0,125', 0.125],
  ['1e3', 1000],
  ['4 711 830,5', 4_711_830.5],
  ['4,711,830.5', 4_711_830.5],
  ['4.711.830,5', 4_711_830.5],
  ['4.711.830', 4_711_830],
])('"%s" is %d', (text, value) => {
  expect(parseTypedNumber(text, spec)).toBe(value);
});

test.each(['', 'abc', '0x10', '5 km', '1,2,3', '-11'])('"%s" is refused with the range', (text) => {
  expect(() => parseTypedNumber(text, spec)).toThrow('Length must be a number from -10 to 10000000 m.');
});

test('a comma that could be either kind is not guessed', () => {
  expect(() => parseTypedNumber('1,500', spec)).toThrow('could mean 1500 or 1.500');
});
