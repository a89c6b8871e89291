import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { elevationFiles, type Files } from '@/testing/elevation-files';
import { translated } from '@/testing/gdal';
import { geoTiff } from '@/testing/geotiff';
import { dbfOf, geoJsonOf, shpOf, utf8 } from '@/testing/vectors';
import { readFeatures } from '../features';

async function read(files: Files, choices = {}) {
  const { layers, remarks } = await readFeatures(elevationFiles(files), choices);
  return { layers, remarks, features: layers.flatMap(({ features }) => features) };
}

const RING = [
  [305_000, 279_000],
  [305_000, 279_300],
  [305_400, 279_300],
  [305_000, 279_000],
];
const RESERVE = { 'reserve.geojson': geoJsonOf([['Polygon', [RING], { name: 'Coed Cefn Ŵ', code: 'R7' }]]) };

test.each([
  ['a.gpkg', 'GPKG', 'GeoPackage'],
  ['a.fgb', 'FlatGeobuf', 'FlatGeobuf'],
  ['a.gml', 'GML', 'GML'],
  ['a.gdb', 'OpenFileGDB', 'file geodatabase'],
])('%s is read with its system, loose and zipped', async (name, driver, format) => {
  const files = await translated('vector', RESERVE, name, `-f ${driver} -a_srs EPSG:27700`);
  for (const given of [files, { 'all.zip': zipSync(files) }]) {
    const { layers, remarks } = await read(given);
    expect(layers).toMatchObject([
      { format, crs: { name: 'EPSG:27700' }, features: [{ name: 'Coed Cefn Ŵ', paths: [RING] }] },
    ]);
    expect(remarks.skipped).toEqual([]);
  }
});

test('GML that gives latitude first is read east first', async () => {
  const point = { 'a.geojson': geoJsonOf([['Point', [14, 46]]]) };
  const { 'a.gml': gml } = await translated('vector', point, 'a.gml', '-f GML');
  expect(Buffer.from(gml).toString()).toMatch(/>46(\.0)? 14(\.0)?</);
  expect((await read({ 'a.xml': gml })).features[0].paths).toEqual([[[14, 46]]]);
});

test('each layer of a GeoPackage keeps its own system and its name', async () => {
  const layer = (name: string, code: number) =>
    `<OGRVRTLayer name="${name}"><SrcDataSource relativeToVRT="1">reserve.geojson</SrcDataSource><SrcLayer>reserve</SrcLayer><LayerSRS>EPSG:${code}</LayerSRS></OGRVRTLayer>`;
  const both = `<OGRVRTDataSource>${layer('woods', 27700)}${layer('bogs', 29903)}</OGRVRTDataSource>`;
  const { layers } = await read(
    await translated('vector', { 'both.vrt': both, ...RESERVE }, 'a.gpkg', '-f GPKG'),
  );
  expect(layers.map(({ crs, features }) => [crs.name, features[0].attributes.layer])).toEqual([
    ['EPSG:27700', 'woods'],
    ['EPSG:29903', 'bogs'],
  ]);
});

test('what cannot be read says what it is, and what to do', async () => {
  const grid = { 'a.tif': geoTiff({ columns: 4, rows: 4, value: () => 1 }) };
  await expect(read(await translated('raster', grid, 'a.gpkg', '-of GPKG'))).rejects.toThrow(
    'Replace the terrain',
  );
  await expect(read({ 'a.xlsx': zipSync({ 'xl/a.xml': utf8('<a/>') }) })).rejects.toThrow(
    /spreadsheet.*Save it as CSV/,
  );
  await expect(read({ 'a.dwg': 'AC1027' })).rejects.toThrow(/DWG.*Save it as DXF/);
  for (const [name, driver] of [
    ['a.gpkg', 'GPKG'],
    ['a.fgb', 'FlatGeobuf'],
    ['a.gml', 'GML'],
  ]) {
    const { [name]: bytes } = await translated('vector', RESERVE, name, `-f ${driver} -a_srs EPSG:27700`);
    await expect(read({ [name]: bytes.subarray(0, 0.9 * bytes.length) }), name).rejects.toThrow('damaged');
  }
});

test('a gzipped file is unpacked', async () => {
  expect((await read({ 'a.geojson.gz': gzipSync(utf8(RESERVE['reserve.geojson'])) })).features).toHaveLength(
    1,
  );
});

test.each([
  ['936', [0xb1, 0xb1, 0xc9, 0xbd], '北山'],
  ['CP932', [0x96, 0x6b, 0x8e, 0x52], '北山'],
  ['ANSI 949', [0xbc, 0xad, 0xbf, 0xef], '서울'],
  // These two bytes are UTF-8 too.
  ['GBK', [0xc9, 0xbd], '山'],
  ['OEM 866', [0x8c, 0xa8, 0xe0], 'Мир'],
  ['8859_2', [0xa9, 0x69, 0x64], 'Šid'],
])('a .cpg of %s', async (cpg, bytes, name) => {
  const shp = shpOf([
    {
      name,
      path: [
        [0, 0],
        [1, 1],
      ],
    },
  ]);
  const { features } = await read({ 'a.shp': shp, 'a.dbf': dbfOf([Uint8Array.from(bytes)]), 'a.cpg': cpg });
  expect(features[0].name).toBe(name);
});

const kml = (shape: string) => ({ 'a.kml': `<kml><Placemark>${shape}</Placemark></kml>` });
const ring = (side: string, size: number) =>
  `<${side}BoundaryIs><LinearRing><coordinates>0,0 ${size},0 0,${size} 0,0</coordinates></LinearRing></${side}BoundaryIs>`;

test('a hole that comes before its outline is still the hole', async () => {
  const { features } = await read(kml(`<Polygon>${ring('inner', 1)}${ring('outer', 5)}</Polygon>`));
  expect(features[0].paths.map((path) => path[1][0])).toEqual([5, 1]);
});

test.each(['14.1,45.1,0,14.2,45.2,0,14.3,45.1,0', '14.1,45.1,14.2,45.2,14.3,45.1'])(
  'the points of %s are told apart',
  async (run) => {
    const { features } = await read(kml(`<LineString><coordinates>${run}</coordinates></LineString>`));
    expect(features[0].paths).toEqual([
      [
        [14.1, 45.1],
        [14.2, 45.2],
        [14.3, 45.1],
      ],
    ]);
  },
);

test.each([
  '<g:gpx xmlns:g="http://www.topografix.com/GPX/1/1"><g:wpt lat="45" lon="14"><g:name>A</g:name></g:wpt></g:gpx>',
  '<k:kml xmlns:k="http://www.opengis.net/kml/2.2"><k:Placemark><k:name>A</k:name><k:Point><k:coordinates>14,45</k:coordinates></k:Point></k:Placemark></k:kml>',
])('tags may have a prefix: %#', async (xml) => {
  expect((await read({ 'a.xml': xml })).features).toMatchObject([{ name: 'A', paths: [[[14, 45]]] }]);
});

const CULVERTS =
  'id,name,condition,x,y\nC1,Total,Good,10,20\nC2,Mill,Average,30,50\nC3,Ford,Poor,50,20\nC4,Weir,Average,110,70';

test('a row is a sum only where it adds up', async () => {
  const { features, remarks } = await read({ 'a.csv': `${CULVERTS}\n,Average,,50,40\n,Total,,200,160` });
  expect(features.map(({ name }) => name)).toEqual(['Total', 'Mill', 'Ford', 'Weir']);
  expect(remarks.skipped).toMatchObject([{ reason: 'a sum of other rows', count: 2 }]);
});

test('the user chooses the column that names the points', async () => {
  const { features } = await read({ 'a.csv': CULVERTS }, { name: 'ID' });
  expect(features.map(({ name }) => name)).toEqual(['C1', 'C2', 'C3', 'C4']);
  await expect(read({ 'a.csv': CULVERTS }, { name: 'tag' })).rejects.toThrow('It has: condition, id, name.');
});

test('a table that names its system and unit, as an export does, is read in them', async () => {
  const { layers } = await read({ 'a.csv': 'x,y,crs,unit\n300000,60000,EPSG:2263,m' });
  expect(layers[0].crs).toMatchObject({ name: 'EPSG:2263', unit: 1 });
});
