import { expect, test } from 'vitest';
import { parseDegreePair, parseDegrees } from './typed-degrees';

test.each(['-42.54', '-42,540', '42.54° S', `42°32'24"S`])('%s is a latitude in the south', (text) => {
  expect(parseDegrees(text, 'latitude')).toBe(-42.54);
});

test.each(['91', '42 E', 'north'])('%s is no latitude', (text) => {
  expect(() => parseDegrees(text, 'latitude')).toThrow('Latitude must be up to 90°');
});

test.each([
  '42.54, -1.72',
  '42.54,-1.72',
  '42.54 -1.72',
  '42,54; -1,72',
  `42°32'24"N 1°43'12"W`,
  '42.54° N, 1.72° W',
])('%s is a pair', (text) => expect(parseDegreePair(text)).toEqual({ latitude: 42.54, longitude: -1.72 }));

test.each(['42,54', '42 32 24', '42.54 N', '1.72 W, 42.54 N'])('%s is not taken for a pair', (text) => {
  expect(parseDegreePair(text)).toBeNull();
});
