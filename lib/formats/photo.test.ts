import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DEGREES, geoTiff } from '../../testing/geotiff';
import { isInputError } from '../input-error';
import { transformation, WGS84 } from '../terrain/crs';
import { NO_FRAME } from '../terrain/terrain';
import { crsNamed } from './crs/identify';
import { readPhoto } from './photo';
import { isPhoto } from './file-types';

const UTM = await crsNamed('EPSG:32631');
const GRID = { west: 400_000, south: 4_700_000, columns: 61, rows: 41, spacing: 100 };
const GROUND = { grid: GRID, frame: { crs: UTM, sourceCrs: UTM } };
const OPTIONS = {
  openImage: () => Promise.reject(new Error('It takes a browser.')),
  onShare: () => undefined,
};

/** Its red counts the columns and its green the rows, so that a colour tells which pixel it came from. */
const ramps = (options = {}) =>
  geoTiff({
    columns: 100,
    rows: 80,
    type: 'rgb',
    corner: [401_000, 4_703_000],
    cell: [10, 10],
    value: (column, row) => ((2 * column) << 16) | ((2 * row) << 8) | 9,
    ...options,
  });
const PLAIN_TIFF = ramps({ corner: null, keys: {} });
const WORLD_FILE = strToU8('10\n0\n0\n-10\n401005\n4702995\n');

const read = (files, ground = GROUND, options = {}) =>
  readPhoto(
    Object.entries(files).map(([name, bytes]) => ({ name, size: bytes.length, bytes: async () => bytes })),
    ground,
    { ...OPTIONS, ...options },
  );

function colourAt({ box, pixels: { width, height, data } }, { x, y }) {
  const column = Math.floor((width * (x - box.west)) / (box.east - box.west));
  const row = Math.floor((height * (box.north - y)) / (box.north - box.south));
  return [...data.subarray(4 * (row * width + column)).subarray(0, 4)];
}

/** To within a pixel. */
function expectPixel(photo, point, column, row) {
  const [red, green] = colourAt(photo, point);
  expect(Math.max(Math.abs(red / 2 - column), Math.abs(green / 2 - row))).toBeLessThanOrEqual(1);
}

test("a photo in the terrain's system keeps its pixels", async () => {
  const photo = await read({ 'Flight 2.TIF': ramps() });
  expect(photo).toMatchObject({ name: 'Flight 2', notes: [], pixels: { width: 100, height: 80 } });
  expect(photo.box).toEqual({ west: 401_000, east: 402_000, south: 4_702_200, north: 4_703_000 });
  expect(colourAt(photo, { x: 401_305, y: 4_702_895 })).toEqual([60, 20, 9, 255]);
});

test('a plain TIFF with a world file reads the same, loose or zipped, and says what was assumed', async () => {
  const { box, pixels } = await read({ 'a.tif': ramps() });
  const loose = { 'a.tif': PLAIN_TIFF, 'A.TFW': WORLD_FILE };
  for (const files of [
    loose,
    { 'a.zip': zipSync(loose) },
    { 'a.tif': PLAIN_TIFF, 'a.tif.wld': WORLD_FILE },
  ]) {
    const photo = await read(files);
    expect(photo.box).toEqual(box);
    expect(Buffer.compare(Buffer.from(photo.pixels.data), Buffer.from(pixels.data))).toBe(0);
    expect(photo.notes).toEqual([expect.stringContaining('read in EPSG:32631')]);
  }
});

test('a turned and sheared photo puts each pixel where its world file says', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 0, max: 359 }),
      fc.nat(40),
      fc.nat(90),
      fc.nat(70),
      async (degrees, shear, right, down) => {
        const steps = [degrees, degrees - 70 - shear].map((angle) => (angle * Math.PI) / 180);
        const [a, d, b, e] = steps.flatMap((angle) => [10 * Math.cos(angle), 10 * Math.sin(angle)]);
        const photo = await read({
          'a.tif': PLAIN_TIFF,
          'a.tfw': strToU8([a, d, b, e, 403_000, 4_702_000].join('\n')),
        });
        const [column, row] = [right + 4, down + 4];
        expectPixel(
          photo,
          { x: 403_000 + a * column + b * row, y: 4_702_000 + d * column + e * row },
          column,
          row,
        );
      },
    ),
    { seed: 7, numRuns: 20 },
  );
});

test('a photo in degrees is reprojected, by its tags, a side file, the user or its look', async () => {
  const [corner, cell] = [
    [1.8, 42.47],
    [0.0002, 0.0002],
  ];
  const plain = { 'a.tif': PLAIN_TIFF, 'a.tfw': strToU8('0.0002\n0\n0\n-0.0002\n1.8001\n42.4699') };
  const wkt = 'GEOGCS["WGS 84",AUTHORITY["EPSG","4326"]]';
  const point = transformation(WGS84, UTM)({ x: 1.8 + 70.5 * 0.0002, y: 42.47 - 30.5 * 0.0002 });
  const photos = await Promise.all([
    read({ 'a.tif': ramps({ corner, cell, keys: DEGREES }) }),
    read({ ...plain, 'a.prj': strToU8(wkt) }),
    read({ ...plain, 'a.tif.aux.xml': strToU8(`<PAMDataset><SRS a="2,1">${wkt}</SRS></PAMDataset>`) }),
    read({ 'a.tif': ramps({ corner, cell }) }, GROUND, { crs: 'EPSG:4326' }),
    read(plain),
  ]);
  for (const photo of photos) expectPixel(photo, point, 70, 30);
  expect(photos.flatMap(({ notes }) => notes)).toEqual([expect.stringContaining('read in EPSG:4326')]);
});

test('a big-endian TIFF of many strips reads like any other', async () => {
  const photo = await read({ 'a.tif': ramps({ rows: 200, bigEndian: true, stripEachRow: true }) });
  expectPixel(photo, { x: 401_305, y: 4_701_995 }, 30, 100);
});

test('feet are scaled to metres', async () => {
  const crs = await crsNamed('EPSG:2227');
  const grid = { ...GRID, west: 1_828_000, south: 608_000 };
  const feet = ramps({ corner: [6_000_000, 2_000_000], keys: { 1024: 1, 3072: 2227 } });
  const photo = await read({ 'a.tif': feet }, { grid, frame: { crs, sourceCrs: crs } });
  expectPixel(photo, { x: (6_000_505 * 1200) / 3937, y: (1_999_795 * 1200) / 3937 }, 50, 20);
});

test("terrain with no system takes the photo's coordinates as they are", async () => {
  const photo = await read({ 'a.tif': ramps() }, { grid: GRID, frame: NO_FRAME });
  expect(photo).toMatchObject({ box: { west: 401_000 }, notes: [expect.stringContaining('as they are')] });
});

test('tiles are joined and cut to the terrain, and gaps and no data stay clear', async () => {
  const photo = await read({
    'far.tif': ramps({ corner: [500_000, 4_703_000] }),
    'west.tif': ramps({ corner: [399_500, 4_703_000] }),
    'east.tif': ramps({ noData: 0, value: (column) => (column < 50 ? 0 : 0x00ff00) }),
  });
  expect(photo.box).toMatchObject({ west: 400_000, east: 402_000 });
  expect(photo.notes).toEqual(['far.tif was skipped: it lies outside the terrain.', '2 tiles were joined.']);
  const colours = [400_005, 400_705, 401_205, 401_805].map((x) => colourAt(photo, { x, y: 4_702_995 }));
  expect(colours).toEqual([
    [100, 0, 9, 255],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 255, 0, 255],
  ]);
});

test('a photo finer than can be kept is averaged, not sampled', async () => {
  const stripes = ramps({
    columns: 8192,
    rows: 4,
    cell: [0.5, 0.5],
    value: (column) => (column % 2) * 0xc8c8c8,
  });
  const { pixels } = await read({ 'a.tif': stripes });
  expect(pixels).toMatchObject({ width: 4096, height: 2 });
  expect(new Set(pixels.data)).toEqual(new Set([100, 255]));
});

test.each([
  [
    'a.tif cannot be draped. It does not say where it lies. Choose it together with its world file, a.tfw.',
    { 'a.tif': PLAIN_TIFF },
  ],
  ['There is no TIFF', { 'a.tfw': WORLD_FILE }],
  ['In a.tif: a.tfw is at fault. Line 1', { 'a.tif': PLAIN_TIFF, 'a.tfw': strToU8('ten') }],
  [
    'outside the terrain: its first pixel is at 500005, 4702995 in EPSG:32631',
    { 'a.tif': ramps({ corner: [500_000, 4_703_000] }) },
  ],
  [
    'names no coordinate system. Give one',
    { 'a.tif': PLAIN_TIFF, 'a.tfw': strToU8('1\n0\n0\n-1\n5000\n5000') },
  ],
  ['32 bits a sample', { 'a.tif': ramps({ type: 'float32' }) }],
  ['cut short', { 'a.tif': ramps().slice(0, -100) }],
  ['is transparent', { 'a.tif': ramps({ noData: 0, value: () => 0 }) }],
  ['the limit is', { 'a.tif': ramps({ claimedSize: [400_000, 400_000] }) }],
])('refused: %s', async (cause, files) => {
  await expect(read(files)).rejects.toThrow(cause);
});

test('a mangled TIFF is read or refused cleanly', async () => {
  const whole = ramps({ columns: 8, rows: 8 });
  await fc.assert(
    fc.asyncProperty(fc.nat(300), fc.nat(255), (at, byte) =>
      read({ 'a.tif': whole.with(at, byte) }).then(({ pixels }) => pixels.width > 0, isInputError),
    ),
    { seed: 7, numRuns: 150 },
  );
});

test('a zip is a photo where it holds a TIFF or a world file', async () => {
  const holds = (...names) =>
    isPhoto(new File([zipSync(Object.fromEntries(names.map((name) => [name, WORLD_FILE])))], 'a.ZIP'));
  expect(await Promise.all([holds('a.png', 'a.pgw'), holds('b/a.TIF'), holds('a.shp', 'icon.png')])).toEqual([
    true,
    true,
    false,
  ]);
});
