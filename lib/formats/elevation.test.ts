import { expect, test } from 'vitest';
import { DEGREES, geoTiff, UTM_31N, type TiffOptions } from '../../testing/geotiff';
import { transformation, WGS84 } from '../terrain/crs';
import { centreOf, depthOf, heightAt, heightRange, widthOf } from '../terrain/height-field';
import { readElevation } from './elevation';

const SLOPE = { columns: 8, rows: 6, value: (column, row) => 1000 + 70 * column - 300 * row };

const readBytes = (bytes, overrides?) =>
  readElevation({ name: 'hill.tif', size: bytes.length, bytes: async () => bytes }, overrides);
const read = (options: Partial<TiffOptions>, overrides?) =>
  readBytes(geoTiff({ ...SLOPE, ...options }), overrides);

test('a height belongs to the centre of its pixel, and rows run north', async () => {
  const { field, frame, notes } = await read({});
  expect(field).toMatchObject({ columns: 8, rows: 6, spacing: 30, west: 400_015, south: 4_699_835 });
  expect(heightAt(field, 400_015, 4_699_985)).toBe(1000);
  expect(heightAt(field, 400_030, 4_699_835)).toBe(1035 - 1500);
  expect(frame.crs.name).toBe('EPSG:32631');
  expect(notes).toEqual([]);
});

test.each<[string, Partial<TiffOptions>]>([
  ['PixelIsPoint', { keys: { ...UTM_31N, 1025: 2 }, corner: [400_015, 4_699_985] }],
  [
    'a south-up file',
    { corner: [400_000, 4_699_820], cell: [30, -30], value: (column, row) => SLOPE.value(column, 5 - row) },
  ],
  ['big-endian floats', { bigEndian: true }],
  ['a predictor', { type: 'int16', predictor: true }],
  ['a big-endian predictor', { type: 'int16', predictor: true, bigEndian: true }],
  [
    'a scale and an offset',
    { band: { SCALE: '0.5', OFFSET: '100' }, value: (column, row) => 2 * (SLOPE.value(column, row) - 100) },
  ],
  ['a geographic code beside the projected one', { keys: { ...UTM_31N, 2048: 4326 } }],
])('%s gives the same heights in the same places', async (_name, options) => {
  expect((await read(options)).field).toEqual((await read({})).field);
});

test('a big-endian file of many strips reads like a little-endian one', async () => {
  const options = { rows: 200, stripEachRow: true, value: (column, row) => column + row };
  expect((await read({ ...options, bigEndian: true })).field).toEqual((await read(options)).field);
});

test.each([-9999, -32768, 32767, 1e30, -3.4e38])(
  'the fill value %d is a hole, declared or not',
  async (fill) => {
    const value = (column, row) => (column === 0 && row === 0 ? fill : 500);
    const declared = await read({ value, noData: fill });
    const undeclared = await read({ value });
    for (const { field } of [declared, undeclared]) {
      expect(heightAt(field, 400_020, 4_699_980)).toBeNaN();
      expect(heightRange(field)).toEqual({ min: 500, max: 500 });
    }
    expect(declared.notes).toEqual([]);
    expect(undeclared.notes.join()).toContain('read as holes: 1');
  },
);

test('cells in degrees become true metres on both axes, even at 60° north', async () => {
  const { field, frame } = await read({
    keys: DEGREES,
    columns: 101,
    rows: 101,
    corner: [8.9495, 60.0505],
    cell: [0.001, 0.001],
    value: (column) => column,
  });
  expect(frame.crs.name).toBe('EPSG:32632');
  expect(widthOf(field) / 5580).toBeCloseTo(1, 1);
  expect(depthOf(field) / 11_141).toBeCloseTo(1, 1);
  const { x, y } = transformation(WGS84, frame.crs)({ x: 8.98, y: 60.02 });
  expect(heightAt(field, x, y)).toBeCloseTo(30, 2);
});

test('Web Mercator at 60° north covers half the metres that it claims', async () => {
  const { field, frame } = await read({
    keys: { 1024: 1, 3072: 3857 },
    columns: 101,
    rows: 101,
    corner: [1_000_000, 8_402_000],
    cell: [40, 40],
    value: () => 5,
  });
  expect(frame.crs.name).toBe('EPSG:32632');
  expect(widthOf(field) / 2000).toBeCloseTo(1, 1);
});

test('oblong cells are resampled at the finer side', async () => {
  const { field } = await read({ cell: [30, 90] });
  expect(field).toMatchObject({ spacing: 30, columns: 8, rows: 16 });
  expect(heightAt(field, 400_045, 4_699_955 - 30)).toBeCloseTo(970, 3);
});

test.each([
  ['by its code alone', {}],
  ['with its unit as well', { 3076: 9003 }],
])('a system in feet, named %s, is scaled to metres once', async (_name, unitKeys) => {
  const keys = { 1024: 1, 3072: 2226, ...unitKeys, 4096: 6360 };
  const { field, frame } = await read({ keys, corner: [6_561_650, 1_640_430], value: () => 3937 });
  expect(field.spacing).toBeCloseTo(9.144, 3);
  expect(field.heights[0]).toBeCloseTo(1200, 3);
  const { x, y } = transformation(frame.crs, WGS84)(centreOf(field));
  expect([x, y]).toEqual([expect.closeTo(-122, 2), expect.closeTo(37.667, 2)]);
});

test('heights with no unit are read in the feet of their coordinates, with a note, unless the user knows better', async () => {
  const options = { keys: { 1024: 1, 3072: 2226 }, value: () => 3937 };
  const guessed = await read(options);
  expect(guessed.field.heights[0]).toBeCloseTo(1200, 3);
  expect(guessed.notes.join()).toContain('no unit for its heights');
  expect((await read(options, { verticalUnit: 'm' })).field.heights[0]).toBe(3937);
});

test('a file with no coordinate system is in metres, unless it can only be in degrees', async () => {
  expect((await read({ keys: {}, corner: [0, 50], cell: [1, 1] })).frame.crs).toBeNull();
  const guessed = await read({ keys: {}, corner: [1.5, 42.5], cell: [0.001, 0.001] });
  expect(guessed.frame).toMatchObject({ crs: { name: 'EPSG:32631' }, sourceCrs: { name: 'EPSG:4326' } });
  expect(guessed.notes.join()).toContain('WGS 84');
  expect((await read({ keys: {} }, { crs: 'epsg:25831' })).frame.crs.name).toBe('EPSG:25831');
});

test.each([
  ['nothing', new Uint8Array(), 'It is empty'],
  ['text', Buffer.from('x,y,z\n1,2,3'), 'not a GeoTIFF'],
  ['a broken header', geoTiff(SLOPE).slice(0, 20), 'damaged or cut short'],
  ['missing heights', geoTiff(SLOPE).slice(0, -40), 'cut short'],
  ['a photo', geoTiff({ ...SLOPE, type: 'rgb' }), 'colour picture'],
  ['a plain TIFF', geoTiff({ ...SLOPE, corner: null }), 'how large its cells are'],
  ['cells of no size', geoTiff({ ...SLOPE, cell: [0, 0] }), 'no size'],
  ['one row', geoTiff({ ...SLOPE, rows: 1 }), 'at least 2 × 2'],
  ['a huge claim', geoTiff({ ...SLOPE, claimedSize: [90_000, 90_000] }), 'the limit is 8193 × 8193'],
  ['only holes', geoTiff({ ...SLOPE, value: () => NaN }), 'holds no heights'],
  ['an unknown system', geoTiff({ ...SLOPE, keys: { 1024: 1, 3072: 1234 } }), 'EPSG:1234'],
  ['metres that claim to be degrees', geoTiff({ ...SLOPE, keys: DEGREES }), 'do not fit EPSG:4326'],
])('%s is refused with the file and the cause', async (_name, bytes, cause) => {
  await expect(readBytes(bytes)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(`^hill.tif .*${cause}`),
  });
});
