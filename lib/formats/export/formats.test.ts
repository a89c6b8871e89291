import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { fieldOf, roadAlong } from '@/testing/roads';
import { DEFAULT_STANDARD } from '../../routing/design/presets';
import { NO_FRAME } from '../../terrain/terrain';
import { crsNamed } from '../geo-keys';
import { EXPORT_FORMATS } from './formats';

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

function write(extension: string, code?: string) {
  const frame = code ? { crs: crsNamed(code), sourceCrs: crsNamed(code) } : NO_FRAME;
  const routes = [
    {
      name: NAME,
      cost: road.cost,
      points: road.stations,
      design: { road, standard: DEFAULT_STANDARD, currency: '€' },
    },
  ];
  return EXPORT_FORMATS.find((format) => format.extension === extension).write({
    name: NAME,
    terrain: { field: fieldOf(() => 0), frame: { ...frame, credit: '© The survey' } },
    routes,
  });
}

test('LandXML has its northings first, curves both ways, and elements that meet', () => {
  const xml = write('.xml');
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

test('LandXML, DXF and CSV are in feet where the terrain was', () => {
  const feet = 1000 / (1200 / 3937);
  expect(write('.xml', 'EPSG:2226')).toMatch(new RegExp(`USSurveyFoot[^]*${feet.toFixed(6)}</End>`));
  expect(write('.dxf', 'EPSG:2226')).toContain(feet.toFixed(4));
  expect(write('.csv', 'EPSG:2226')).toContain(feet.toFixed(4));
});

test('the volumes of a CSV add up to the road’s, and a name is no formula', () => {
  const { data } = Papa.parse(write('.csv'), { header: true, skipEmptyLines: true });
  expect(data.reduce((sum, row) => sum + Number(row.fill_volume), 0)).toBeCloseTo(road.quantities.fill, 0);
  expect(data[0].route).toBe(`'${NAME}`);
});

test.each(['.xml', '.gpx', '.kml'])('a name stays text in %s', (extension) => {
  expect(write(extension, 'EPSG:3857')).toContain('=1+1 &#60;b&#62;&#38;&#34;');
  expect(write(extension, 'EPSG:3857')).not.toContain('<b>');
});

test('GeoJSON, GPX and KML are in longitude and latitude, or refuse', () => {
  const [{ geometry }] = JSON.parse(write('.geojson', 'EPSG:3857')).features;
  expect(geometry.coordinates.at(-1)).toEqual([0.00898315, 0.00251528, 0]);
  expect(write('.gpx', 'EPSG:3857')).toContain('lat="0.00251528" lon="0.00898315"');
  expect(write('.kml', 'EPSG:3857')).toContain('0.00898315,0.00251528,0<');
  for (const extension of ['.geojson', '.gpx', '.kml'])
    expect(() => write(extension)).toThrow('no coordinate system');
});

test('a glTF holds the terrain and the road, with y up and z south', () => {
  const file = Buffer.from(write('.glb'));
  expect(file.readUInt32LE(8)).toBe(file.length);
  const { asset, nodes, accessors } = JSON.parse(file.subarray(20, 20 + file.readUInt32LE(12)).toString());
  expect(asset.copyright).toBe('© The survey');
  expect(nodes.map(({ name }) => name)).toEqual(['Terrain', NAME]);
  expect(accessors[0]).toMatchObject({ min: [-600, expect.any(Number), -300] });
  expect(accessors[3].max[1]).toBeCloseTo(7.6, 0);
  expect(accessors[3].min[2]).toBeCloseTo(-187.7, 0);
});

test.each(EXPORT_FORMATS)('$label holds a site, also with no road', (format) => {
  const crs = crsNamed('EPSG:32631');
  const written = format.write({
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
