import { describe, expect, test } from 'vitest';
import { elevationFiles, type Files } from '@/testing/elevation-files';
import { exported } from '@/testing/exports';
import { geoTiff } from '@/testing/geotiff';
import { geoJsonOf, shpOf } from '@/testing/vectors';
import { distance } from '../../geometry/point';
import { transformation, WGS84 } from '../../terrain/crs';
import { centreOf, depthOf, heightAt, widthOf } from '../../terrain/height-field';
import { layoutOf } from '../../terrain/terrain';
import { readPosition } from '../coordinates';
import { readElevation } from '../elevation';
import { readFeatures } from '../features';
import { placeFeatures } from '../features/place';
import { decodeTerrain, encodeTerrain } from '../stored/terrain';
import { crsNamed } from './identify';
import { fittedFrame } from './local-fit';
import { readPrj } from './prj';
import { transformerFor } from './transformer';

// The longitudes and latitudes are what gdaltransform prints. conformance/ asks it anew, for many more systems.

const BRITISH_PRJ =
  'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]';
const BRITISH = { x: 305_000, y: 279_000, degrees: [-3.3977424, 52.40073814] };

/** 2 km a side, with a peak of 100 on its middle sample, at `x` and `y`. */
async function terrainAt(code: number, x: number, y: number) {
  const file = geoTiff({
    columns: 41,
    rows: 41,
    corner: [x - 1025, y + 1025],
    cell: [50, 50],
    keys: { 1024: 1, 3072: code },
    value: (column, row) => 100 - Math.hypot(column - 20, row - 20),
  });
  const read = await readElevation(elevationFiles({ 'ground.tif': file }));
  return { ...(await decodeTerrain(encodeTerrain(read))), notes: read.notes.join(' ') };
}

async function placed(terrain, files: Files) {
  const set = await readFeatures(elevationFiles(files));
  const features = await placeFeatures(set, layoutOf(terrain));
  const [x, y] = features[0].paths[0][0];
  return { x, y, features, notes: set.remarks.notes.join(' ') };
}

const pointAt = (degrees) => ({ 'point.geojson': geoJsonOf([['Point', degrees]]) });

describe.each([
  [27700, BRITISH.x, BRITISH.y, BRITISH.degrees],
  [2056, 2_650_000, 1_180_000, [8.09323295, 46.76930461]],
  [28992, 187_000, 316_000, [5.84140743, 50.83296329]],
  [26931, 787_000, 709_000, [-134.20532966, 58.20130034]],
  [3375, 420_000, 350_000, [101.77615749, 3.16281724]],
])('a terrain in EPSG:%i', (code, x, y, degrees) => {
  test('keeps its grid, and takes WGS 84 with the datum shift', async () => {
    const terrain = await terrainAt(code, x, y);
    expect(centreOf(terrain.field)).toEqual({ x, y });
    expect(distance(await placed(terrain, pointAt(degrees)), { x, y })).toBeLessThan(0.05);
    const typed = readPosition(`lat ${degrees[1]}, lon ${degrees[0]}`, terrain).point;
    expect(distance(typed, { x, y })).toBeLessThan(0.05);
  });

  test('gives WGS 84 with the datum shift', async () => {
    const drawing = {
      name: '',
      terrain: await terrainAt(code, x, y),
      routes: [],
      sites: [{ name: 'A', kind: 'town', x, y, z: 0 }],
    };
    const [longitude, latitude] = JSON.parse(await exported('.geojson', drawing)).features[0].geometry
      .coordinates;
    expect([longitude, latitude]).toEqual(degrees.map((value) => expect.closeTo(value, 6)));
  });
});

test.each([
  [
    'points south and west',
    2053,
    -40_000,
    2_843_000,
    [29.39850111, -25.69404989],
    'do not run east and north',
    [2000, 2000],
  ],
  [
    'is mirrored',
    5513,
    1_044_000,
    743_000,
    [14.4204991, 50.07843942],
    'do not run east and north',
    [2250, 2250],
  ],
  ['stretches the ground', 4087, 1_113_000, 6_679_000, [9.99824911, 59.99847783], 'up to 99 %', [1000, 2000]],
  ['shrinks it', 3979, 0, 1_500_000, [-95.00001297, 62.73366219], 'up to 3 %', [2060, 2060]],
])('a grid that %s is reprojected, and says why', async (_, code, x, y, degrees, why, [width, depth]) => {
  const terrain = await terrainAt(code, x, y);
  expect(terrain.frame.crs.name).toMatch(/^EPSG:32[67]/);
  expect(terrain.notes).toContain(why);
  expect(Math.abs(widthOf(terrain.field) - width)).toBeLessThan(130);
  expect(Math.abs(depthOf(terrain.field) - depth)).toBeLessThan(130);
  const peak = await placed(terrain, pointAt(degrees));
  expect(heightAt(terrain.field, peak.x, peak.y)).toBeGreaterThan(99);
  // The file's own coordinates can still be typed.
  expect(distance(readPosition(`x ${x}, y ${y}`, terrain).point, peak)).toBeLessThan(0.05);
});

test.each([
  ['as ESRI writes it', BRITISH_PRJ],
  ['under another name', BRITISH_PRJ.replace('British_National_Grid', 'Site')],
  [
    'with a shift of its own',
    BRITISH_PRJ.replace('British_National_Grid', 'Site').replace(
      '299.3249646]',
      '299.3249646],TOWGS84[375,-111,431,0,0,0,0]',
    ),
  ],
  ['with no datum', BRITISH_PRJ.replace(/British_National_Grid|OSGB_1936/g, 'Unknown')],
])('a shapefile in the grid of its terrain stays where it is, with a .prj %s', async (_, prj) => {
  const { x, y } = BRITISH;
  const shapes = {
    'a.shp': shpOf([
      {
        name: '',
        path: [
          [x, y],
          [x + 9, y],
        ],
      },
    ]),
    'a.prj': prj,
  };
  const found = await placed(await terrainAt(27700, x, y), shapes);
  expect(found).toMatchObject({ x, y, notes: expect.not.stringContaining('shift') });
});

test('a shift that lacks its grid says how far off it may be, and an exact one says nothing', async () => {
  const british = await placed(await terrainAt(27700, BRITISH.x, BRITISH.y), pointAt(BRITISH.degrees));
  expect(british.notes).toBe(
    'The exact shift between WGS 84 and OSGB36 needs a grid that Trasa lacks, so positions may be about 2 m off.',
  );
  expect((await placed(await terrainAt(25832, 500_000, 5_540_000), pointAt([9, 50.012]))).notes).toBe('');
});

test.each([
  [
    'its code',
    {
      name: 'EPSG:27700',
      definition: '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy',
    },
  ],
  [
    'the name in its .prj',
    {
      name: 'British National Grid',
      definition:
        '+proj=Transverse_Mercator +lat_0=49 +lon_0=-2 +k_0=0.9996012717 +x_0=400000 +y_0=-100000 +a=6377563.396 +rf=299.3249646',
    },
  ],
])('a terrain that was stored with no datum shift gets one, by %s', async (_, stored) => {
  const crs = { ...stored, unit: 1 };
  const { field } = await terrainAt(27700, BRITISH.x, BRITISH.y);
  const terrain = { field, frame: { crs, sourceCrs: crs } };
  expect(distance(await placed(terrain, pointAt(BRITISH.degrees)), BRITISH)).toBeLessThan(0.05);
  const { x, y } = transformation((await fittedFrame(layoutOf(terrain))).crs, WGS84)(BRITISH);
  expect([x, y]).toEqual(BRITISH.degrees.map((value) => expect.closeTo(value, 6)));
});

test('a stored system that PROJ cannot read goes on as it was', async () => {
  const crs = {
    name: 'Quarry',
    definition: '+proj=Transverse_Mercator +lon_0=3 +k_0=1 +x_0=0 +y_0=0 +a=6378137 +rf=298.257223563',
    unit: 1,
  };
  const other = await crsNamed('EPSG:25831');
  const point = (await transformerFor([crs, other]))(crs, other)({ x: 0, y: 5_000_000 });
  expect(point).toEqual({ x: expect.closeTo(500_000, 2), y: expect.closeTo(4_998_000, 2) });
});

test('a code that is newer than PROJ’s registry is still known', async () => {
  const crs = await crsNamed('EPSG:10516');
  expect(crs).toMatchObject({
    name: 'EPSG:10516',
    unit: 1200 / 3937,
    wkt: expect.stringContaining('PROJCRS'),
  });
});

test.each([
  ['Projection UTM\nZone 13\nDatum NAD83\nUnits METERS\nZunits FEET\nParameters', 'EPSG:26913', 1200 / 3937],
  [
    'Projection UTM\r\nZone 13\r\nDatum NAD27\r\nUnits METERS\r\nZunits 100\r\nParameters',
    'EPSG:26713',
    0.01,
  ],
  [
    `${BRITISH_PRJ},VERTCS["Local",VDATUM["Local"],PARAMETER["Vertical_Shift",0.0],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]`,
    'EPSG:27700',
    0.3048,
  ],
  ['LOCAL_CS["Site",LOCAL_DATUM["Peg",0],UNIT["Meter",1.0]]', undefined, null],
])('a .prj gives its code and its unit of height: %#', async (text, name, unit) => {
  const { crs, verticalUnit } = await readPrj(text);
  expect([crs?.name, verticalUnit]).toEqual([name, unit]);
});

test('a long edge follows its parallel, and a polygon round half the world is cut to the terrain', async () => {
  const terrain = await terrainAt(32633, 500_000, 5_094_000);
  const line = await placed(terrain, {
    'a.geojson': geoJsonOf([
      [
        'LineString',
        [
          [5, 46],
          [25, 46],
        ],
      ],
    ]),
  });
  for (const [, y] of line.features[0].paths[0]) expect(Math.abs(y - 5_094_047.5)).toBeLessThan(1);
  const ring = [
    [-170, 46],
    [170, 46],
    [170, 89],
    [-170, 89],
    [-170, 46],
  ];
  const area = await placed(terrain, { 'a.geojson': geoJsonOf([['Polygon', [ring]]]) });
  expect(Math.min(...area.features[0].paths[0].map(([, y]) => y))).toBeCloseTo(5_094_047.5, -0.5);
});

test('a terrain and a line that run past 180° meet, however each writes its longitudes', async () => {
  const file = geoTiff({
    columns: 40,
    rows: 30,
    corner: [179.98, -16.8],
    cell: [0.001, 0.001],
    keys: { 1024: 2, 2048: 4326 },
    value: (column) => column,
  });
  const terrain = await readElevation(elevationFiles({ 'fiji.tif': file }));
  for (const longitude of [180.0105, -179.9895]) {
    const { x, y } = await placed(terrain, pointAt([longitude, -16.81]));
    expect(heightAt(terrain.field, x, y)).toBeCloseTo(30, 2);
  }
});
