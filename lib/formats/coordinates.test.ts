import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance, type Point } from '../geometry/point';
import { isInputError } from '../input-error';
import { transformation, utmZoneAt, WGS84, type Crs } from '../terrain/crs';
import { NO_FRAME } from '../terrain/terrain';
import { isPosition, readPosition, readPositions, type Extent } from './coordinates';
import { crsNamed } from './crs/identify';

function around(
  longitude: number,
  latitude: number,
  crs: Crs = utmZoneAt(longitude, latitude),
): Extent & { centre: Point } {
  const centre = transformation(WGS84, crs)({ x: longitude, y: latitude });
  const field = { columns: 101, rows: 101, spacing: 100, west: centre.x - 5000, south: centre.y - 5000 };
  return { field, frame: { crs, sourceCrs: crs }, centre };
}

const andorra = around(1.53, 42.51);
const local: Extent = { field: { columns: 61, rows: 61, spacing: 100, west: 0, south: 0 }, frame: NO_FRAME };

test.each([
  '42.51, 1.53',
  '42.51,1.53',
  '1.53 42.51',
  '42,51 1,53',
  '42,51; 1,53',
  '42,51, 1,53',
  '42,51,1,53',
  '42.51\t1.53\t1023',
  '(42.51, 1.53)',
  'POINT(1.53 42.51)',
  'geo:42.51,1.53',
  'lat: 42.51, lng: 1.53',
  '42.51° N, 1.53° E',
  'N42.51E1.53',
  `42°30'36"N 1°31'48"E`,
  `42°30'36"N1°31'48"E`,
  '42º 30′ 36,0″ n, 1º 31′ 48,0″ e',
  `E 001°31'48'' N 42°30'36''`,
  `N 42° 30.6' E 1° 31.8'`,
  '42 30 36 N 1 31 48 E',
  '42 30 36 1 31 48',
  '42:30:36N 1:31:48E',
  '42-30-36N 001-31-48E',
  '42d30m36sN 1d31m48sE',
  `42 deg 30' 36.00" North, 1 deg 31' 48.00" East`,
])('%s is read as degrees', (text) => {
  expect(distance(readPosition(text, andorra).point, andorra.centre)).toBeLessThan(0.001);
});

test.each([
  '379200.5 4707400',
  '4707400, 379200.5',
  '379 200,5 4 707 400',
  '379,200.5; 4,707,400',
  '379.200,5 4.707.400',
  'N 4707400 E 379200.5',
  '379200.5mE 4707400mN',
  'x=379200.5 y=4707400',
  '379200.5,4707400,1023.4',
  '31T 379200.5 4707400',
])('%s is read as an easting and a northing', (text) => {
  expect(distance(readPosition(text, andorra).point, { x: 379_200.5, y: 4_707_400 })).toBeLessThan(0.001);
});

test('a minus holds for the minutes of an angle under one degree', () => {
  const quito = around(-78.5, -0.25);
  for (const text of [`−0°15' −78°30'`, `0°15'S 78°30'W`, '0d15m0sS 78d30m0sW'])
    expect(distance(readPosition(text, quito).point, quito.centre)).toBeLessThan(0.001);
});

test("the feet of the terrain's file are read, and the reading says so", async () => {
  const indiana = around(-86, 40, await crsNamed('EPSG:2965'));
  const feet = [indiana.centre.x, indiana.centre.y].map((metres) => (metres * 3937) / 1200);
  const { point, reading } = readPosition(feet.join(' '), indiana);
  expect(distance(point, indiana.centre)).toBeLessThan(0.01);
  expect(reading).toBe('easting and northing in EPSG:2965, in its own unit');
});

test('where both orders are on the terrain the usual one is taken, unless a label says otherwise', () => {
  expect(readPosition('100,5 200,5', local)).toEqual({
    point: { x: 100.5, y: 200.5 },
    reading: 'easting and northing in metres',
  });
  expect(readPosition('y 100 x 200', local).point).toEqual({ x: 200, y: 100 });
});

test('what cannot be placed names its cause', () => {
  expect(() => readPosition('1,250 2,500', local)).toThrow(/could be x 1.25, y 2.5 .* or x 1.25, y 2500/);
  expect(() => readPosition(`42°30'N 1°30'E`, local)).toThrow('no place on Earth');
  expect(() => readPosition('42.51 S 1.53 E', andorra)).toThrow(/off the terrain.*latitude 42.46/);
  expect(() => readPosition(`42°61'N 1°30'E`, andorra)).toThrow('is not a position');
  expect(() => readPositions('1 2\r\n\r\nhome', local)).toThrow('Line 3: "home" is not a position');
});

test('one number is no position, however it is grouped', () => {
  expect(['4 707 400', '1,5', '379,200.5', '12'].filter(isPosition)).toEqual([]);
  expect(['1500 2500', '42.5,1.5', '100\t200'].every(isPosition)).toBe(true);
});

test('degrees, minutes and seconds anywhere on Earth come back as they were written', () => {
  const spell = (seconds: number, [plus, minus]: string): string => {
    const size = Math.abs(seconds);
    return `${Math.floor(size / 3600)}°${Math.floor(size / 60) % 60}'${size % 60}"${seconds < 0 ? minus : plus}`;
  };
  const within = (degrees: number): fc.Arbitrary<number> =>
    fc.integer({ min: -3600 * degrees, max: 3600 * degrees });
  fc.assert(
    fc.property(within(179), within(80), (east, north) => {
      const terrain = around(east / 3600, north / 3600);
      const { point } = readPosition(`${spell(north, 'NS')} ${spell(east, 'EW')}`, terrain);
      expect(distance(point, terrain.centre)).toBeLessThan(0.001);
    }),
    { seed: 1 },
  );
});

test('any text gives a point or an InputError', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...`01429 ,.;-°'"NSEWdm`), maxLength: 16 }), (text) => {
      try {
        return Number.isFinite(readPosition(text, andorra).point.x);
      } catch (error) {
        return isInputError(error);
      }
    }),
    { seed: 2, numRuns: 1000 },
  );
});
