import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bytesOf, elevationFiles, type Files } from '@/testing/elevation-files';
import { translated } from '@/testing/gdal';
import { DEGREES, geoTiff, UTM_31N } from '@/testing/geotiff';
import { summaryOf } from '../../terrain/summary';
import { readElevation } from '../elevation';

const SIDE = 32;
const height = (column: number, row: number) => 500 + column + 2 * row;
const tiff = (options = {}) => geoTiff({ columns: SIDE, rows: SIDE, value: height, ...options });
/** Its north-east quarter has no data. */
const holed = (fill: number, options = {}) =>
  tiff({ value: (column, row) => (column >= 16 && row < 16 ? fill : height(column, row)), ...options });
const WHOLE = { min: 500, max: 593, holes: 0, spacing: 30, west: 400_015, south: 4_699_055 };
const HOLED = { ...WHOLE, holes: 256 };

async function read(files: Files, overrides = {}) {
  const summary = summaryOf(await readElevation(elevationFiles(files), overrides));
  return { ...summary, notes: summary.notes.join(' ') };
}

const asciiGrid = (value = height) =>
  [
    `ncols ${SIDE}\nnrows ${SIDE}\nxllcenter 400015\nyllcenter 4699055\ncellsize 30`,
    ...Array.from({ length: SIDE }, (_, row) =>
      Array.from({ length: SIDE }, (_, column) => value(column, row)).join(' '),
    ),
  ].join('\n');

describe('holes', () => {
  const TILES = '-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16';
  test.each([
    ['tiles that are left out', `${TILES} -co SPARSE_OK=YES`],
    ['a mask beside the file', '-a_nodata none -mask mask'],
    ['an alpha band', '-ot UInt16 -a_nodata none -b 1 -b mask -co ALPHA=YES'],
  ])('%s are no ground', async (_, options) => {
    const files = await translated('raster', { 'in.tif': holed(NaN, { noData: NaN }) }, 'out.tif', options);
    // With no guess at fill values, which would hide a mask that was missed.
    expect(await read(files, { keepsFill: true })).toMatchObject(HOLED);
  });

  test.each([
    ['a.tif', holed(7)],
    ['a.asc', asciiGrid((column, row) => (column >= 16 && row < 16 ? 7 : height(column, row)))],
  ])('%s takes its value for no data, its scale and its unit from an .aux.xml', async (name, content) => {
    const band = '<NoDataValue>7.00000000000000E+00</NoDataValue><Scale>10</Scale><UnitType>dm</UnitType>';
    const auxiliary = `<PAMDataset><PAMRasterBand band="1">${band}</PAMRasterBand></PAMDataset>`;
    expect(await read({ [name]: content, [`${name}.aux.xml`]: auxiliary })).toMatchObject(HOLED);
  });

  test.each([0, -999, 9999])(
    'an undeclared %i far from all ground is a hole, unless the user says not',
    async (fill) => {
      expect(await read({ 'a.tif': holed(fill) })).toMatchObject({
        ...HOLED,
        notes: expect.stringContaining('fill value'),
      });
      expect(await read({ 'a.tif': holed(fill) }, { keepsFill: true })).toMatchObject({ holes: 0 });
    },
  );

  test('a sea at 0 with a shore is ground', async () => {
    const coast = tiff({ value: (column, row) => Math.max(0, 20 * (column - 10) + row) });
    expect(await read({ 'a.tif': coast })).toMatchObject({ min: 0, holes: 0 });
  });
});

describe('units', () => {
  test.each([
    ['cm', 0.01],
    ['Millimetres', 0.001],
    ['ftUS', 1200 / 3937],
    ['foot', 0.3048],
  ])('a band in %s', async (unit, metres) => {
    expect((await read({ 'a.tif': tiff({ band: { UNITTYPE: unit } }) })).min).toBeCloseTo(500 * metres, 4);
  });

  test('a vertical system in feet, and a scale in the tags that place the cells', async () => {
    expect((await read({ 'a.tif': tiff({ keys: { ...UTM_31N, 4096: 6360 } }) })).min).toBeCloseTo(152.4, 2);
    const scaled = await translated(
      'raster',
      { 'in.tif': tiff() },
      'out.tif',
      '-a_srs EPSG:32631+5773 -a_scale 0.1 -a_offset 7',
    );
    expect(await read(scaled)).toMatchObject({ min: 57, sourceCrs: 'EPSG:32631' });
  });

  const table = (heading: string, line = (x, y, z) => `${x},${y},${z}`) =>
    [
      heading,
      ...[0, 10, 20].flatMap((x) => [0, 10, 20].map((y) => line(461_000 + x, 5_100_000 + y, 1000 + x))),
    ].join('\n');

  test.each([
    ['x_m,y_m,elevation_ft', { spacing: 10, min: expect.closeTo(304.8) }],
    ['Easting (ft),Northing (ft),Z', { spacing: expect.closeTo(3.048), min: expect.closeTo(304.8) }],
    ['x,y,z\nm,m,cm', { spacing: 10, min: 10 }],
  ])('the headings %j', async (heading, expected) => {
    expect(await read({ 'a.csv': table(heading) })).toMatchObject(expected);
  });

  test.each([
    ['en-US', ','],
    ['de-DE', ';'],
    ['fr-FR', ';'],
  ])('thousands as a spreadsheet in %s sets them off', async (locale, delimiter) => {
    const line = (...values) =>
      values
        .map((value) => `"${value.toLocaleString(locale, { minimumFractionDigits: 1 })}"`)
        .join(delimiter);
    const found = await read({ 'a.csv': table(['x', 'y', 'z'].join(delimiter), line) });
    expect(found).toMatchObject({ west: 461_000, spacing: 10, min: 1000, max: 1020 });
  });
});

describe('several files', () => {
  const count = tiff({ value: () => 3 });
  test('layers of one place are not joined: the ground is taken by its name, or asked for', async () => {
    const found = await read({
      'all.zip': zipSync({
        'n_count.tif': count,
        'n_dsm.tif': tiff({ value: () => 700 }),
        'n_dtm.tif': holed(NaN),
      }),
    });
    expect(found).toMatchObject({
      ...HOLED,
      notes: expect.stringContaining('same ground: n_dsm.tif, n_count.tif'),
    });
    await expect(read({ 'a.tif': tiff(), 'b.tif': count })).rejects.toThrow(
      'a.tif and b.tif cover the same ground',
    );
  });

  test('two that fill each other’s holes are joined', async () => {
    expect(await read({ 'a.tif': holed(NaN), 'b.tif': tiff() })).toMatchObject(WHOLE);
  });

  test('tiles whose cells widen to the north are joined with no seam', async () => {
    const band = (north: number, columns: number) =>
      geoTiff({
        columns,
        rows: 36,
        keys: DEGREES,
        corner: [14, north],
        cell: [0.01 / columns, 0.01 / 36],
        value: (column) => (100 * (column + 0.5)) / columns,
      });
    const { field, notes } = await readElevation(
      elevationFiles({ 'n.tif': band(50.01, 24), 's.tif': band(50, 36) }),
    );
    const middle = Array.from(
      { length: field.rows - 6 },
      (_, row) => field.heights[(row + 3) * field.columns + (field.columns >> 1)],
    );
    expect(field.rows * field.spacing).toBeGreaterThan(2150);
    for (const value of middle) expect(Math.abs(value - 50)).toBeLessThan(4);
    expect(notes.join()).toContain('resampled');
  });
});

describe('formats', () => {
  test.each([
    ['a.gpkg', '-of GPKG'],
    ['a.img', '-of HFA'],
    ['a.bil', '-of ENVI'],
    ['a.dat', '-of ENVI'],
    ['a.sdat', '-of SAGA'],
    ['a.mpr', '-of ILWIS'],
    ['a.tif', '-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2'],
  ])('%s, written with %s', async (name, options) => {
    const files = await translated('raster', { 'in.tif': holed(-32767, { noData: -32767 }) }, name, options);
    expect(await read(files)).toMatchObject({ ...HOLED, sourceCrs: 'EPSG:32631' });
    const [part, same] = await Promise.all(
      [files, { 'a.tif': holed(NaN) }].map((each) =>
        readElevation(elevationFiles(each), { cell: 90, crop: { west: 20, north: 10 } }),
      ),
    );
    expect(part.field).toEqual(same.field);
  });

  test('a USGS DEM', async () => {
    // Its samples lie on whole multiples of the cell.
    const file = tiff({ corner: [399_975, 4_700_025] });
    const found = await read(await translated('raster', { 'in.tif': file }, 'a.dem', '-of USGSDEM'));
    expect(found).toMatchObject({ ...WHOLE, west: 399_990, south: 4_699_080, sourceCrs: 'EPSG:32631' });
  });

  test('a plain TIFF lies where its world file says', async () => {
    const files = { 'a.tif': tiff({ corner: null, keys: {} }), 'a.tfw': '30\n0\n0\n-30\n400015\n4699985\n' };
    expect(await read(files)).toMatchObject(WHOLE);
  });

  function tarOf(name: string, content: Uint8Array) {
    const tar = Buffer.alloc(512 * (3 + Math.ceil(content.length / 512)));
    tar.write(name);
    tar.write(content.length.toString(8), 124);
    tar.write('ustar', 257);
    tar.set(content, 512);
    return tar;
  }

  test.each([
    ['a.asc.gz', gzipSync(bytesOf(asciiGrid()))],
    ['a.tar.gz', gzipSync(tarOf('./tile/a.tif', tiff()))],
    ['a.zip', zipSync({ 'inner.zip': zipSync({ 'a.tif': tiff() }) })],
  ])('%s is unpacked, and refused where it is cut short', async (name, bytes) => {
    expect(await read({ [name]: bytes })).toMatchObject(WHOLE);
    await expect(read({ [name]: bytes.subarray(0, -20) })).rejects.toThrow('cut short');
  });

  test('an .img that is cut short is refused', async () => {
    const { 'a.img': bytes } = await translated('raster', { 'in.tif': tiff() }, 'a.img', '-of HFA');
    await expect(read({ 'a.img': bytes.subarray(0, bytes.length / 2) })).rejects.toThrow('cut short');
  });

  test.each([
    ['a.nc', 'CDF\x01', /netCDF.*Save it as a GeoTIFF/],
    ['a.grd', 'CDF\x01', /netCDF/],
    ['a.jp2', 'x', /JPEG 2000.*Save it as a GeoTIFF/],
    ['a.laz', 'LASF', /point cloud.*ground points/],
    ['a.7z', 'x', /7-Zip.*Unpack it/],
  ])('%s is named, with a way out', async (name, content, message) => {
    await expect(read({ [name]: content })).rejects.toThrow(message);
  });
});
