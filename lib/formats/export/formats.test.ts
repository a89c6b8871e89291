import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exported } from '@/testing/exports';
import { isZip, unzip } from '../zip';
import { fieldOf, roadAlong } from '@/testing/roads';
import { DEFAULT_STANDARD } from '../../road';
import { WGS84 } from '../../terrain/crs';
import { NO_FRAME } from '../../terrain/terrain';
import { crsNamed } from '../crs/identify';
import { EXPORT_FORMATS } from './formats';
import type { ExportChoices } from './target';

const NAME = '=1+1 <b>&"';
const LEFT_THEN_RIGHT = {
  plan: [
    { x: 0, y: 0, radius: 0 },
    { x: 300, y: 0, radius: 150 },
    { x: 600, y: 250, radius: 200 },
    { x: 1000, y: 280, radius: 0 },
  ],
  profile: [
    { s: 0, z: 0, length: 0 },
    { s: 400, z: 8, length: 100 },
    { s: 1080, z: 0, length: 0 },
  ],
};
const road = roadAlong(LEFT_THEN_RIGHT, { standard: { spirals: true } });

async function write(extension: string, code?: string, choices?: ExportChoices, more = {}) {
  const frame = code ? { crs: await crsNamed(code), sourceCrs: await crsNamed(code) } : NO_FRAME;
  const routes = [
    {
      name: NAME,
      cost: road.cost,
      points: road.stations,
      design: { road, standard: DEFAULT_STANDARD, currency: '€' },
    },
  ];
  const terrain = { field: fieldOf(() => 0), frame: { ...frame, credit: '© The survey' } };
  return exported(extension, { name: NAME, terrain, routes, ...more }, choices);
}

test('LandXML has its northings first, curves both ways, and elements that meet', async () => {
  const xml = await write('.xml');
  expect(
    [...xml.matchAll(/<(Spiral|Curve) .*rot="(\w+)"/g)].map(([, type, rot]) => `${type} ${rot}`),
  ).toEqual(['Spiral ccw', 'Curve ccw', 'Spiral ccw', 'Spiral cw', 'Curve cw', 'Spiral cw']);
  const pointsOf = (tag) =>
    [...xml.matchAll(new RegExp(`<${tag}>(\\S+) (\\S+)<`, 'g'))].map(([, north, east]) => [+north, +east]);
  expect(pointsOf('End').at(-1)).toEqual([280, 1000]);
  pointsOf('Start')
    .slice(1)
    .forEach((start, index) =>
      expect(start).toEqual(pointsOf('End')[index].map((value) => expect.closeTo(value, 4))),
    );
  expect(pointsOf('Center')[0][0]).toBeCloseTo(150.2, 1);
  expect(pointsOf('PI')[0][0]).toBeCloseTo(0, 5);
  expect(xml).toContain('radiusStart="INF" radiusEnd="150.000000"');
  expect(xml).toMatch(/<ParaCurve length="100.000000">/);
});

test('LandXML, DXF and CSV are in feet where the terrain was', async () => {
  const feet = 1000 / (1200 / 3937);
  expect(await write('.xml', 'EPSG:2226')).toMatch(new RegExp(`USSurveyFoot[^]*${feet.toFixed(6)}</End>`));
  expect(await write('.dxf', 'EPSG:2226')).toContain(feet.toFixed(4));
  expect(await write('.csv', 'EPSG:2226')).toContain(feet.toFixed(4));
});

test('the volumes of a CSV add up to the road’s, and a name is no formula', async () => {
  const { data } = Papa.parse(await write('.csv'), { header: true, skipEmptyLines: true });
  expect(data.reduce((sum, row) => sum + Number(row.fill_volume), 0)).toBeCloseTo(road.quantities.fill, 0);
  expect(data[0].route).toBe(`'${NAME}`);
});

test.each(['.xml', '.gpx', '.kml'])('a name stays text in %s', async (extension) => {
  expect(await write(extension, 'EPSG:3857')).toContain('=1+1 &#60;b&#62;&#38;&#34;');
  expect(await write(extension, 'EPSG:3857')).not.toContain('<b>');
});

test('GeoJSON, GPX and KML are in longitude and latitude, or refuse', async () => {
  const [{ geometry }] = JSON.parse(await write('.geojson', 'EPSG:3857')).features;
  expect(geometry.coordinates.at(-1)).toEqual([0.00898315, 0.00251528, 0]);
  expect(await write('.gpx', 'EPSG:3857')).toContain('lat="0.00251528" lon="0.00898315"');
  expect(await write('.kml', 'EPSG:3857')).toContain('0.00898315,0.00251528,0<');
  for (const extension of ['.geojson', '.gpx', '.kml'])
    await expect(write(extension)).rejects.toThrow('no coordinate system');
});

test('a glTF holds the terrain and the road, with y up and z south', async () => {
  const file = Buffer.from(await write('.glb'));
  expect(file.readUInt32LE(8)).toBe(file.length);
  const { asset, nodes, accessors } = JSON.parse(file.subarray(20, 20 + file.readUInt32LE(12)).toString());
  expect(asset.copyright).toBe('© The survey');
  expect(nodes.map(({ name }) => name)).toEqual(['Terrain', NAME]);
  expect(accessors[0]).toMatchObject({ min: [-600, expect.any(Number), -300] });
  expect(accessors[3].max[1]).toBeCloseTo(7.6, 0);
  expect(accessors[3].min[2]).toBeCloseTo(-187.7, 0);
});

/** The workbook has schedules, and no map. */
const DRAWN_FORMATS = EXPORT_FORMATS.filter(({ extension }) => extension !== '.xlsx');

test.each(DRAWN_FORMATS)('$label holds a site, also with no road', async (format) => {
  const crs = await crsNamed('EPSG:32631');
  const written = await exported(format.extension, {
    name: 'Farm',
    terrain: { field: fieldOf(() => 0), frame: { crs, sourceCrs: crs } },
    routes: [],
    sites: [{ name: 'Mast 7', kind: 'turbine', x: 500_000, y: 1000, z: 12 }],
  });
  const text = Buffer.from(written).toString();
  expect(text).toContain('Mast 7');
  // 500 km east is the zone's central meridian, at 3° E.
  const places = {
    '.xml': '>1000.000000 500000.000000 12.000000</CgPoint>',
    '.dxf': /POINT\n[^]*?\n500000\n\s*20\n1000\n\s*30\n12\n/,
    '.csv': 'Mast 7,,500000,1000,12,12,turbine',
    '.geojson': /"coordinates":\[3,0.009\d+,12\]/,
    '.kml': /<coordinates>3,0.009\d+,12</,
    '.gpx': /<wpt lat="0.009\d+" lon="3.00000000">/,
    '.glb': /"max":\[[\d.]+,42,/,
  };
  expect(text).toMatch(places[format.extension]);
});

/** A DXF as its pairs of group code and value. */
function groupsOf(dxf: string) {
  const lines = dxf.split('\n').map((line) => line.trim());
  return lines.flatMap((code, at) => (at % 2 === 0 ? `${code}=${lines[at + 1]}` : [])).join(' ');
}

test('a DXF marks its polylines as 3D, and names its system and the survey foot', async () => {
  const groups = groupsOf(await write('.dxf', 'EPSG:2226'));
  expect(groups).toMatch(/0=POLYLINE (?:(?! 0=).)* 70=8 /);
  expect(groups).toMatch(/0=VERTEX (?:(?! 0=).)* 70=32 /);
  expect(groups).toContain('9=$INSUNITS 70=21 ');
  expect(groups).toContain('1=EPSG:2226, in US survey feet');
  expect(groupsOf(await write('.dxf', 'EPSG:2226', { unit: 'ft' }))).toContain('9=$INSUNITS 70=2 ');
});

test('a terrain that came in degrees is written in them, or in the editor’s metres', async () => {
  const terrain = { field: fieldOf(() => 0), frame: { crs: await crsNamed('EPSG:32631'), sourceCrs: WGS84 } };
  const last = async (choices) => {
    const { data } = Papa.parse(await write('.csv', undefined, choices, { terrain }), {
      header: true,
      skipEmptyLines: true,
    });
    return data.at(-1);
  };
  expect(await last({})).toMatchObject({ x: expect.stringMatching(/^-1\.47/), crs: 'EPSG:4326', unit: 'm' });
  expect(await last({ crs: 'terrain' })).toMatchObject({ x: '1000', y: '280', crs: 'EPSG:32631', unit: 'm' });
  expect(await last({ crs: 'terrain', unit: 'ft' })).toMatchObject({ x: '3280.8399', unit: 'ft' });
});

test.each(EXPORT_FORMATS)('$label names its system and its unit', async ({ extension, usual }) => {
  const written = Buffer.from(await write(extension, 'EPSG:32631'));
  const parts = isZip(written) ? unzip(written).map(({ bytes }) => bytes) : [written];
  const text = Buffer.concat(parts).toString();
  expect(text).toMatch(usual === 'wgs84' ? /EPSG:4326|CRS84/ : /EPSG:32631/);
  expect(text).toMatch(/in metres|"meter"|"unit":"m"|,m\r\n/);
});

test.each([
  ['.kml', { crs: 'EPSG:32631' }, 'only longitudes and latitudes'],
  ['.xml', { crs: 'EPSG:4326' }, 'needs a projected system'],
  ['.xml', { crs: 'EPSG:6933' }, 'does not keep shapes'],
  ['.glb', { unit: 'ft' }, 'always in metres'],
  ['.geojson', { crs: 'EPSG:32630', unit: 'ft' }, 'cannot say that its unit'],
  ['.dxf', { crs: 'EPSG:5703' }, 'not one that Trasa knows'],
])('%s is refused with %o', async (extension, choices, cause) => {
  await expect(write(extension, 'EPSG:32631', choices)).rejects.toThrow(cause);
});

test.each(['=A1\u2028x', '\u2028=A1', '@SUM(A1)\u2029', ' +1'])(
  'the name %j is no formula in a CSV',
  async (name) => {
    const sites = [{ name, kind: 'town', x: 0, y: 0, z: 0 }];
    const { data } = Papa.parse(await write('.csv', undefined, {}, { routes: [], sites }), { header: true });
    expect(data[0].route).toBe(`'${name}`);
  },
);

test('no two alignments of a LandXML share a name', async () => {
  const routes = ['A', 'A (3)', 'A', 'a', 'B\uFFFE1', 'B 1'].map((name) => ({
    name,
    cost: 0,
    points: road.stations,
  }));
  const xml = await write('.xml', undefined, {}, { routes });
  const names = [...xml.matchAll(/<Alignment name="([^"]*)"/g)].map(([, name]) => name);
  expect(names).toEqual(['A', 'A (3)', 'A (4)', 'a (5)', 'B 1', 'B 1 (6)']);
});
