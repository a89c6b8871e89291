import { expect, test } from 'vitest';
import { toDegrees } from '../geometry/angle';
import { utmZoneAt } from '../terrain/crs';
import { NO_FRAME } from '../terrain/terrain';
import { latitudeOf, towardsSun } from './sun';

const [MARCH_EQUINOX, JUNE_SOLSTICE, SEPTEMBER_EQUINOX, DECEMBER_SOLSTICE] = [79, 172, 266, 355];
const elevation = (day: number, hour: number, latitude: number) =>
  toDegrees(Math.asin(towardsSun({ day, hour, latitude }).z));

test.each([
  [MARCH_EQUINOX, 46, 44],
  [SEPTEMBER_EQUINOX, 46, 44],
  [JUNE_SOLSTICE, 51.5, 61.94],
  [DECEMBER_SOLSTICE, 51.5, 15.06],
  [DECEMBER_SOLSTICE, -34, 79.44],
])('at noon on day %d at latitude %d the sun stands %d° high', (day, latitude, expected) => {
  expect(elevation(day, 12, latitude)).toBeCloseTo(expected, 0);
});

test('at an equinox the sun rises due east at six and sets due west', () => {
  expect(towardsSun({ day: MARCH_EQUINOX, hour: 6, latitude: 46 }).x).toBeCloseTo(1, 3);
  expect(towardsSun({ day: MARCH_EQUINOX, hour: 18, latitude: 46 }).x).toBeCloseTo(-1, 3);
});

test('the noon sun is towards the equator', () => {
  expect(towardsSun({ day: 100, hour: 12, latitude: 46 }).y).toBeLessThan(-0.5);
  expect(towardsSun({ day: 100, hour: 12, latitude: -46 }).y).toBeGreaterThan(0.5);
});

test('the Arctic has a midnight sun and a polar night', () => {
  expect(elevation(JUNE_SOLSTICE, 0, 70)).toBeCloseTo(3.44, 1);
  expect(elevation(DECEMBER_SOLSTICE, 12, 70)).toBeCloseTo(-3.44, 1);
});

test('a terrain has the latitude of its centre, or none', () => {
  // On a zone's meridian, 45° is 4,982,950 m north of the equator.
  const field = {
    columns: 2,
    rows: 2,
    spacing: 2000,
    west: 499_000,
    south: 4_981_950,
    heights: new Float32Array(4),
  };
  const crs = utmZoneAt(3, 45);
  expect(latitudeOf({ field, frame: { crs, sourceCrs: crs } })).toBeCloseTo(45, 4);
  expect(latitudeOf({ field, frame: NO_FRAME })).toBeUndefined();
  const unknown = { ...crs, definition: '+proj=unknown' };
  expect(latitudeOf({ field, frame: { crs: unknown, sourceCrs: null } })).toBeUndefined();
});
