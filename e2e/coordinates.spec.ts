import { readFileSync } from 'node:fs';
import { gapToSegment } from '../lib/geometry/segment';
import { translated } from '../testing/gdal';
import { geoTiff } from '../testing/geotiff';
import { geoJsonOf, utf8 } from '../testing/vectors';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const [START, GOAL] = [
  { x: 303_400, y: 279_000 },
  { x: 306_600, y: 279_000 },
];
/** It lies across the straight way, which the road would leave by less than the datum shift. */
const RESERVE = { west: 304_700, east: 305_300, south: 278_400, north: 279_150 };

/** Gentle hills in the British National Grid, 4 km by 3. */
function wales() {
  return geoTiff({
    columns: 101,
    rows: 76,
    corner: [302_980, 280_520],
    cell: [40, 40],
    keys: { 1024: 1, 3072: 27700 },
    value: (column, row) => 300 + 6 * Math.sin(column / 11) + 4 * Math.cos(row / 9),
  });
}

async function reserveAs(name: string, options: string) {
  const { west, east, south, north } = RESERVE;
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const drawn = { 'drawn.geojson': geoJsonOf([['Polygon', [ring], { name: 'Coed Mawr', code: 'SSSI 7' }]]) };
  return (await translated('vector', drawn, name, `-s_srs EPSG:27700 -t_srs EPSG:4326 ${options}`))[name];
}

async function download(planner: Planner, label: RegExp) {
  const saved = planner.page.waitForEvent('download');
  await planner.button(label).click();
  return readFileSync(await (await saved).path());
}

/** The vertices of a file's lines, as GDAL reads them and lays them on the British National Grid. */
async function onTheGrid(name: string, bytes: Uint8Array, options: string) {
  const { 'out.json': json } = await translated(
    'vector',
    { [name]: bytes },
    'out.json',
    `-f GeoJSON ${options}`,
  );
  const { features } = JSON.parse(Buffer.from(json).toString());
  const centrelines = features.filter(
    ({ properties }) =>
      !/(lanes|shoulder|berm|ditch|toe|footprint)$/.test(properties?.Layer ?? properties?.kind),
  );
  return centrelines.flatMap(({ geometry }) => geometry.coordinates).map(([x, y, z]) => ({ x, y, z }));
}

test('on the British grid a road keeps out of a reserve in WGS 84, and its exports lie on each other @package', async ({
  planner,
}) => {
  const { page } = planner;
  const dialog = page.getByRole('dialog');
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await planner.goHome();
  expect(fetched.filter((url) => url.includes('/gdal/'))).toEqual([]);
  await planner.dropFile('wales.tif', wales());
  await expect(dialog).toContainText('EPSG:27700');
  await planner.button('Use this terrain').click();
  await expect(planner.button('Import')).toBeVisible();

  await planner.dropFile('reserve.geojson', await reserveAs('reserve.geojson', '-lco RFC7946=YES'));
  await expect(dialog).toContainText('needs a grid that Trasa lacks, so positions may be about 2 m off');
  await planner.choose('Names from', 'code');
  await expect(dialog.getByRole('listitem', { name: /1 area/ })).toContainText('SSSI 7');
  await planner.button('Add to the scenario').click();
  await expect(dialog).toBeHidden();
  await planner.button('Routes').click();
  await planner.placeEnds(START, GOAL);
  await planner.road();

  await planner.button('Export').click();
  await expect(planner.button(/^DXF/)).toContainText('EPSG:27700, m');
  await expect(dialog).toContainText('about 2 m off');
  await expectAccessible(page, 'dialog');
  const cad = await onTheGrid('road.dxf', await download(planner, /^DXF/), '');
  const gis = await onTheGrid('road.geojson', await download(planner, /^GeoJSON/), '-t_srs EPSG:27700');
  expect(gis).toHaveLength(cad.length);
  const apart = cad.map(({ x, y, z }, at) => Math.hypot(x - gis[at].x, y - gis[at].y, z - gis[at].z));
  expect(Math.max(...apart)).toBeLessThan(0.02);

  const { west, east, south, north } = RESERVE;
  expect(cad.filter(({ x, y }) => x > west && x < east && y > south && y < north)).toEqual([]);
  // A reserve that had landed too far out would keep the road off by more.
  const edge = [west, east].map((x) => ({ x, y: north }));
  expect(Math.min(...cad.map((point) => gapToSegment(edge[0], edge[1], point)))).toBeLessThan(40);

  await planner.choose('Coordinate system', 'Another, by its code…');
  await planner.type('Code', 25830);
  await planner.choose('Unit', 'Feet');
  await expect(planner.button(/^DXF/)).toContainText('EPSG:25830, ft');
  const feet = await onTheGrid('feet.dxf', await download(planner, /^DXF/), '');
  const [utm] = await onTheGrid(
    'start.geojson',
    utf8(geoJsonOf([['MultiPoint', [[START.x, START.y]]]])),
    '-s_srs EPSG:27700 -t_srs EPSG:25830',
  );
  expect(Math.hypot(0.3048 * feet[0].x - utm.x, 0.3048 * feet[0].y - utm.y)).toBeLessThan(0.02);
  await page.keyboard.press('Escape');

  await planner.dropFile('reserve.gpkg', await reserveAs('reserve.gpkg', '-f GPKG'));
  await expect(dialog).toContainText('Read as GeoPackage in EPSG:4326.');
});
