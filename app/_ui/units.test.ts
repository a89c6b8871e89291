import { expect, test } from 'vitest';
import type { Alignment } from '@/lib/road';
import { roadAlong } from '@/testing/roads';
import { UNITS_BY_ID } from './units';

const { metric, us } = UNITS_BY_ID;

test.each([
  [0, '0 m', '0 ft'],
  [999.4, '999 m', '3,279 ft'],
  [999.6, '1.00 km', '3,280 ft'],
  [1609.3, '1.61 km', '1.00 mi'],
  [12_000, '12.00 km', '7.46 mi'],
])('a length of %d m is %s or %s', (metres, ...texts) => {
  expect([metric, us].map((units) => units.length(metres).replace('\u202f', ' '))).toEqual(texts);
});

test.each([
  [-1, 0, '0+000', '0+00'],
  [1250, 0, '1+250', '41+01'],
  [999.96, 1, '1+000.0', '32+80.7'],
  [30.47, 1, '0+030.5', '1+00.0'],
])('the station at %d m, to %d decimals, is %s or %s', (metres, decimals, ...texts) => {
  expect([metric, us].map((units) => units.station(metres, decimals))).toEqual(texts);
});

test.each([
  [0.7, '0.5 m', '2 ft', 0.6096],
  [1200, '1 km', '2000 ft', 609.6],
  [9000, '5 km', '5 mi', 8046.72],
])('a scale bar with room for %d m shows %s or %s', (most, metricText, text, metres) => {
  expect(metric.scaleBar(most).text).toBe(metricText);
  expect(us.scaleBar(most)).toEqual({ text, metres: expect.closeTo(metres, 6) });
});

test.each([
  ['possible with a radius of 152.4 m', 'possible with a radius of 500 ft'],
  ['It is below the water level of -2 m.', 'It is below the water level of -6.562 ft.'],
  ['A design may be 200 km long.', 'A design may be 124.3 mi long.'],
  [
    'The radius is 44.99 m, and the least allowed is 45 m.',
    'The radius is 147.605 ft, and the least allowed is 147.6378 ft.',
  ],
  [
    'There are 3 more places, 5 minutes and 512 MB at 8 %.',
    'There are 3 more places, 5 minutes and 512 MB at 8 %.',
  ],
  [
    'At 3 m it enters the zone "6" pipe, 20 m "buffer".',
    'At 9.843 ft it enters the zone "6" pipe, 20 m "buffer".',
  ],
  ['“Pass at 900 m” is 3 m off.', '“Pass at 900 m” is 9.843 ft off.'],
])('in US units, a message is reworded: %s', (text, reworded) => {
  expect(us.sentence(text)).toBe(reworded);
  expect(metric.sentence(text)).toBe(text);
});

test('a name that is not quoted is kept where it is given', () => {
  expect(us.sentence('dem 5 m.tif: A cell of 5 m is too wide.', ['dem 5 m.tif'])).toBe(
    'dem 5 m.tif: A cell of 16.4 ft is too wide.',
  );
});

test('the rules that a real line breaks are told with no metric figure', () => {
  const line: Alignment = {
    plan: [
      { x: 0, y: 0, radius: 0 },
      { x: 300, y: 0, radius: 30 },
      { x: 300, y: 300, radius: 0 },
    ],
    profile: [
      { s: 0, z: 0, length: 0 },
      { s: 200, z: 10, length: 8 },
      { s: 587, z: 0, length: 0 },
    ],
  };
  const told = roadAlong(line).breaches.map(({ message }) => us.sentence(message));
  expect(told).toContainEqual(expect.stringMatching(/^The radius is 98.43 ft, and .* [\d.]+ ft\.$/));
  expect(told).toContainEqual(expect.stringMatching(/K = [\d.]+ ft\/%, and .* [\d.]+ ft\/%\.$/));
  expect(told.join(' ')).not.toMatch(/\d m\b/);
});
