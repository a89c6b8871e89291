import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bytesOf, elevationFiles, type Files } from '@/testing/elevation-files';
import { transformation, WGS84 } from '../../terrain/crs';
import { heightAt, heightRange } from '../../terrain/height-field';
import { crsNamed } from '../crs/identify';
import { crsFromPrj } from '../crs/prj';
import { Elevation, readElevation } from '../elevation';
import { crc32 } from '../zip';

const read = (files: Files, overrides = {}) => readElevation(elevationFiles(files), overrides);

/** Every grid here holds this: 3 × 2 samples 10 m apart, with a hole in the north-east. */
const FIELD = {
  columns: 3,
  rows: 2,
  spacing: 10,
  west: 1005,
  south: 2005,
  heights: Float32Array.of(4, 5.5, 6, 1, 2, NaN),
};
const ESRI =
  'ncols 3\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 10\nNODATA_value -1\n1 2 -1\n4 5.5 6\n';
const XYZ = '1005 2015 1\n1015 2015 2\n1005 2005 4\n1015 2005 5.5\n1025 2005 6\n';
const HDR =
  'BYTEORDER I\nNROWS 2\nNCOLS 3\nNBITS 32\nPIXELTYPE FLOAT\nULXMAP 1005\nULYMAP 2015\nXDIM 10\nYDIM 10\nNODATA -1\n';
const BIL = new Uint8Array(Float32Array.of(1, 2, -1, 4, 5.5, 6).buffer);
const GREY = encode({
  width: 3,
  height: 2,
  depth: 16,
  channels: 1,
  data: Uint16Array.of(100, 101, 102, 103, 104, 1100),
});
const SIZED = { width: 20, minHeight: 0, maxHeight: 1000 };

const GRIDS = {
  ESRI: { 'a.asc': ESRI },
  'ESRI by centres, in capitals with CRLF': {
    'A.ASC': ESRI.replace(/corner (\d+)0/g, 'center $15')
      .toUpperCase()
      .replaceAll('\n', '\r\n'),
  },
  'ESRI in UTF-16 with decimal commas': {
    'a.txt': Buffer.from(`\uFEFF${ESRI.replace('.', ',')}`, 'utf16le'),
  },
  GRASS: { 'a.asc': 'north: 2020\nsouth: 2000\neast: 1030\nwest: 1000\nrows: 2\ncols: 3\n1 2 *\n4 5.5 6' },
  XYZ: { 'a.xyz': XYZ },
  CSV: { 'a.csv': `x,y,z\n${XYZ.replaceAll(' ', ',')}` },
  'CSV with a title in a legacy code page, semicolons, empty rows and its columns in another order': {
    'a.csv': Buffer.from(
      `Höhen\n\nZ;Easting;Northing\n${XYZ.replace(/(\d+) (\d+) (\S+)/g, '$3;$1;$2\n;;').replace('.', ',')}`,
      'latin1',
    ),
  },
  BIL: { 'a.bil': BIL, 'A.HDR': HDR },
  'zipped BIL': {
    'a.zip': zipSync({ 'dem/a.bil': BIL, 'dem/a.hdr': bytesOf(HDR), '__MACOSX/dem/._a.bil': BIL }),
  },
};

test.each(Object.entries(GRIDS))('%s gives the same field', async (_, files) => {
  expect((await read(files)).field).toEqual(FIELD);
});

test('tiles are joined, and one off the grid is resampled', async () => {
  const { field } = await read({ 'east.asc': ESRI.replace('1000', '1030'), 'west.asc': ESRI });
  expect(field).toMatchObject({ columns: 6, west: 1005 });
  expect([...field.heights.subarray(0, 6)]).toEqual([4, 5.5, 6, 4, 5.5, 6]);
  const shifted = await read({ 'a.asc': ESRI, 'b.asc': ESRI.replace('1000', '1034') });
  expect([...shifted.field.heights.subarray(0, 5)]).toEqual(
    [4, 5.5, 6, 4, 4.9].map((height) => expect.closeTo(height, 5)),
  );
  expect(shifted.notes).toContain('Tiles whose cells differ were resampled to the finest.');
});

test('the preview tells the unit that heights were read in, and follows a correction', async () => {
  const elevation = new Elevation(elevationFiles({ 'a.asc': ESRI }));
  expect(await elevation.preview({})).toMatchObject({ verticalUnit: 1, summary: { max: 6, holes: 1 } });
  const inFeet = { verticalUnit: 0.3048, summary: { max: expect.closeTo(1.8288, 4) } };
  expect(await elevation.preview({ verticalUnit: 'ft' })).toMatchObject(inFeet);
  expect((await elevation.read({})).field).toEqual(FIELD);
});

test('a small hole is filled on request, and the user is told', async () => {
  const files = {
    'a.asc': 'ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n1 -9999 3\n1 2 3',
  };
  expect((await read(files)).field.heights[4]).toBeNaN();
  const { field, notes } = await read(files, { fillHoles: true });
  expect(field.heights[4]).toBeCloseTo(2, 3);
  expect(notes).toContain('Small holes that were filled: 1.');
});

test('an XYZ file whose first y is one digit is still parted by its spaces', async () => {
  expect((await read({ 'a.xyz': '0 1 5\n1 1 6\n0 0 −7\n1 0 8' })).field.heights).toEqual(
    Float32Array.of(-7, 8, 5, 6),
  );
});

test('an SRTM tile is placed by its name', async () => {
  const tile = Buffer.alloc(2 * 121 ** 2);
  for (let at = 0; at < 121 ** 2; at++) tile.writeInt16BE(10 * Math.floor(at / 121), 2 * at);
  const { field, frame } = await read({ 's34w071.hgt': tile });
  const { x, y } = transformation(WGS84, frame.crs)({ x: -70.5, y: -33.25 });
  expect([frame.crs.name, heightAt(field, x, y)]).toEqual(['EPSG:32719', expect.closeTo(300, 0)]);
});

test('a .prj in feet with no code gives the same places as the code does', async () => {
  const crs = await crsFromPrj(
    'PROJCS["Zone_II",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",6561666.667],PARAMETER["False_Northing",1640416.667],PARAMETER["Central_Meridian",-122.0],PARAMETER["Standard_Parallel_1",39.8333333333333],PARAMETER["Standard_Parallel_2",38.3333333333333],PARAMETER["Latitude_Of_Origin",37.6666666666667],UNIT["Foot_US",0.304800609601219]]',
  );
  const [found, expected] = [crs, await crsNamed('EPSG:2226')].map((each) =>
    transformation(WGS84, each)({ x: -120.3, y: 39.4 }),
  );
  expect(crs.unit).toBeCloseTo(1200 / 3937, 10);
  expect(Math.hypot(found.x - expected.x, found.y - expected.y)).toBeLessThan(2);
});

describe('pictures', () => {
  test('a 16-bit PNG keeps all its bits, and asks for its size and heights', async () => {
    expect((await read({ 'a.png': GREY }, SIZED)).field).toMatchObject({
      spacing: 10,
      heights: Float32Array.of(3, 4, 1000, 0, 1, 2),
    });
    await expect(read({ 'a.png': GREY })).rejects.toThrow('Give its width');
  });

  test('the gamma of a PNG leaves its heights alone', async () => {
    const gamma = Buffer.from('\0\0\0\x04gAMA\0\0\xb1\x8f....', 'latin1');
    gamma.writeUInt32BE(crc32(gamma.subarray(4, 12)), 12);
    const png = Buffer.concat([GREY.subarray(0, 33), gamma, GREY.subarray(33)]);
    expect((await read({ 'a.png': png }, SIZED)).field.heights).toEqual(Float32Array.of(3, 4, 1000, 0, 1, 2));
  });

  test('a RAW heightmap is read in either byte order', async () => {
    const little = Buffer.from(Uint16Array.from({ length: 100 }, (_, at) => 7 * at).buffer);
    const [a, b] = await Promise.all(
      [little, Buffer.from(little).swap16()].map((bytes) => read({ 'a.raw': bytes }, SIZED)),
    );
    expect(a.field.heights[9]).toBe(1000);
    expect(b.field).toEqual(a.field);
  });

  test.each([
    ['Terrarium', [131, 232, 128], 1000.5],
    ['Terrain-RGB', [1, 173, 181], 1000.5],
  ])('%s colours are told apart, and a tile is placed by its name', async (_, colour, height) => {
    const tile = encode({
      width: 16,
      height: 16,
      channels: 3,
      data: new Uint8Array(768).map((_, at) => colour[at % 3]),
    });
    const { field, frame } = await read({ '12-2067-1512.png': tile });
    expect([frame.crs.name, heightRange(field).max]).toEqual(['EPSG:32631', expect.closeTo(height, 2)]);
  });
});

test.each([
  [{ 'a.asc': ESRI.slice(0, -3) }, 'cut short'],
  [{ 'a.asc': ESRI.replace('5.5', 'five') }, 'Line 8 has "five"'],
  [{ 'a.asc': ESRI.replace('ncols 3', 'ncols 900000000') }, 'the limit is'],
  [{ 'a.xyz': `${XYZ}1018.3 2007 1\n` }, 'regular grid'],
  [{ 'a.xyz': XYZ.replace(/(\d)(\d{3})/g, '$1,$2') }, 'decimals or thousands'],
  [{ 'a.xyz': XYZ.replace('1005', 'n/a') }, 'Line 1 is not an x'],
  [{ 'a.csv': `x y z\nm m m\n${XYZ.replace('1005', '10O5')}` }, 'Line 3 is not an x'],
  [{ 'a.xyz': `# Survey\n${XYZ.replace('1025', '#REF!')}` }, 'Line 6 is not an x'],
  [{ 'a.bil': BIL }, '.hdr file is missing'],
  [{ 'a.asc': ESRI, 'a.prj': 'nonsense' }, '.prj'],
])('a faulty file is refused with its cause: %#', async (files, cause) => {
  await expect(read(files)).rejects.toThrow(cause);
});
