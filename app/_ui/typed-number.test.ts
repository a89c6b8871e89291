import { expect, test } from 'vitest';
import { numberSchema, rangeFault, type NumberSpec } from '@/lib/scenario/number-spec';
import { NUMBER_SPECS } from '@/testing/number-specs';
import { parseTypedNumber } from './typed-number';
import { UNITS_BY_ID } from './units';

const { metric, us } = UNITS_BY_ID;
const spec: NumberSpec = { label: 'Length', unit: 'm', min: -10, max: 1e7 };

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
  ["4'711'830", 4_711_830],
  ['500 ft', 152.4],
])('"%s" is %d', (text, value) => {
  expect(parseTypedNumber(text, spec)).toBe(value);
});

test.each(['', 'abc', '0x10', '5 km', '1,2,3', "5'6", '-11'])('"%s" is refused with the range', (text) => {
  expect(() => parseTypedNumber(text, spec)).toThrow('Length must be a number from -10 to 10000000 m.');
});

test('a comma that could be either kind is not guessed', () => {
  expect(() => parseTypedNumber('1,500', spec)).toThrow('could mean 1500 or 1.500');
});

test.each([
  ['500', 152.4],
  ['2,5 ft', 0.762],
  ['150 m', 150],
])('in US units "%s" is %d m', (text, metres) => {
  expect(parseTypedNumber(text, spec, us)).toBe(metres);
});

test('in US units the range is given in them', () => {
  expect(() => parseTypedNumber('-40', spec, us)).toThrow('from -32.81 to 32808399 ft.');
});

test.each(NUMBER_SPECS)('%s takes the limits that its error names, and nothing far beyond', (_, each) => {
  for (const units of [metric, us]) {
    const [, low, high] = /from (\S+) to (.+)/.exec(rangeFault(each, units));
    expect([low, high].map((text) => parseTypedNumber(text, each, units))).toEqual([each.min, each.max]);
    expect(() => parseTypedNumber(String(1.01 * parseFloat(high) || 1), each, units)).toThrow('must be a');
  }
});

test.each(NUMBER_SPECS.filter(([, { whole }]) => !whole))('%s takes a decimal comma', (_, each) => {
  for (const units of [metric, us]) {
    const typed = units.toShown(each.min + 0.3 * Math.min(1000, each.max - each.min), each.unit).toFixed(2);
    const stored = parseTypedNumber(typed.replace('.', ','), each, units);
    expect(units.setting(numberSchema(each).parse(stored), each.unit)).toBe(Number(typed));
  }
});
