import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STORED_UNITS, UNITS, UnitSystem, type Unit } from './units';

const us = new UnitSystem('us');

test.each<[number, Unit, string]>([
  [8, 'm', '26.25 ft'],
  [1234.56, 'm', '4050.4 ft'],
  [1.609344, 'km', '1 mi'],
  [1, 'm²', '10.76 ft²'],
  [1, 'ha', '2.471 acres'],
  [1, 'km²', '0.3861 mi²'],
  [1, 'm³', '1.308 yd³'],
  [100, 'km/h', '62.14 mph'],
  [10, 'm/%', '32.81 ft/%'],
  [5000, 'per m', '1524 per ft'],
  [1, 'per km', '1.609 per mi'],
  [45, 'per m²', '4.181 per ft²'],
  [100, 'per km²', '259 per mi²'],
  [10, 'per m³', '7.646 per yd³'],
  [4_702_000.123456, 'map m', '4702000.123456 m'],
  [7.5, '%', '7.5 %'],
])('%d %s is %s', (stored, unit, text) => {
  expect(us.settingText(stored, unit)).toBe(text);
});

test('what is typed is shown as it was typed, in either system', () => {
  const typed = fc
    .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -6, max: 6 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(
      typed,
      fc.constantFrom(...UNITS),
      fc.constantFrom(us, STORED_UNITS),
      (value, unit, system) => {
        expect(system.setting(system.toStored(value, unit), unit)).toBe(value);
      },
    ),
    { numRuns: 20_000, seed: 1 },
  );
  expect(us.setting(us.toStored(12_345.6789, 'm'), 'm')).toBe(12_345.6789);
});

test('a value typed in US units is stored without binary noise, and a metric teammate sees it short', () => {
  expect(us.toStored(3, 'm')).toBe(0.9144);
  expect(STORED_UNITS.settingText(us.toStored(10, 'per m³'), 'per m³')).toBe('13.08 per m³');
});
