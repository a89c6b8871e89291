import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readElevation } from '@/lib/formats/elevation';
import { readFeatures } from '@/lib/formats/features';
import { placeFeatures } from '@/lib/formats/features/place';
import { decodeTerrain, encodeTerrain } from '@/lib/formats/stored/terrain';
import { longitudeNear, transformation, utmZoneAt, WGS84 } from '@/lib/terrain/crs';
import { heightAt } from '@/lib/terrain/height-field';
import { layoutOf, type Terrain } from '@/lib/terrain/terrain';
import { elevationFiles, type Files } from '@/testing/elevation-files';
import { exported } from '@/testing/exports';
import { geoJsonOf, shpOf } from '@/testing/vectors';
import { ARC_INFO, EPSG_CODES, NEWER_SHIFTS } from './systems';

// Each terrain is two planes: one whose height tells the file's x, and one its y. Where a point has landed is read
// off their heights, so the check knows nothing of the grid that Trasa chose.

type Pair = [number, number];

/** Metres. */
const TOLERANCE = 2;
const SIDE = 21;
const folder = mkdtempSync(join(tmpdir(), 'trasa-conformance-'));
const misses: { name: string; metres: number; stated?: number }[] = [];

afterAll(() => {
  rmSync(folder, { recursive: true });
  const sorted = misses.toSorted((a, b) => b.metres - a.metres);
  const notable = sorted.filter(({ metres }) => metres > 0.1);
  console.log(
    `${misses.length} ways of naming a system, ${notable.length} of them over 0.1 m from gdaltransform:`,
  );
  for (const { name, metres, stated } of notable)
    console.log(`  ${name}: ${metres.toFixed(2)} m${stated ? `, with a warning of ${stated} m` : ''}`);
});

/**
 * Debian's PROJ has the shift grids of a few countries. Where it takes one,
 * Trasa must have said how far off it may be. That figure is a typical error, and no bound.
 */
function allowed(stated: number) {
  return Math.max(TOLERANCE, 2 * stated || 0);
}

function run(program: string, args: string[], input?: string) {
  return execFileSync(program, args, { input, cwd: folder, encoding: 'utf8', stdio: 'pipe' });
}

function withNewerShift(srs: string) {
  const shift = NEWER_SHIFTS[srs.replace('EPSG:', '')];
  if (!shift) return srs;
  const definition = run('gdalsrsinfo', ['-o', 'proj4', srs]).replace(/\+towgs84=\S+/, '');
  return `${definition.trim()} +towgs84=${shift}`;
}

function gdaltransform(from: string, to: string, point: Pair) {
  return run(
    'gdaltransform',
    ['-s_srs', withNewerShift(from), '-t_srs', withNewerShift(to), '-output_xy'],
    point.join(' '),
  )
    .split(' ')
    .map(Number) as Pair;
}

function metresBetween([lon, lat]: Pair, [otherLon, otherLat]: Pair) {
  return 111_320 * Math.hypot((lon - otherLon) * Math.cos((lat * Math.PI) / 180), lat - otherLat);
}

/** An ASCII grid with `middle` at its centre, that rises 10 a cell along one axis. */
function plane(axis: number, middle: Pair, cell: number) {
  const [x, y] = middle.map((value) => value - ((SIDE - 1) / 2) * cell);
  const rows = Array.from({ length: SIDE }, (_, row) =>
    Array.from({ length: SIDE }, (_, column) => 1000 + 10 * [column, SIDE - 1 - row][axis]).join(' '),
  );
  return [
    `ncols ${SIDE}`,
    `nrows ${SIDE}`,
    `xllcenter ${x}`,
    `yllcenter ${y}`,
    `cellsize ${cell}`,
    ...rows,
  ].join('\n');
}

interface Naming {
  name: string;
  /** What gdaltransform is given for the same system. */
  srs: string;
  files(grid: string): Files;
  crs?: string;
}

async function placed(terrain: Terrain, files: Files) {
  const set = await readFeatures(elevationFiles(files));
  const [
    {
      paths: [[[x, y]]],
    },
  ] = await placeFeatures(set, layoutOf(terrain));
  return { x, y, notes: set.remarks.notes.join(' ') };
}

/** Imports, the page's own longitudes and exports, for a point at the middle of a file. */
async function check({ name, srs, files, crs }: Naming, middle: Pair, isInDegrees: boolean, shapes: Files[]) {
  const cell = isInDegrees ? 0.0005 : 50;
  const degrees = gdaltransform(srs, 'EPSG:4326', middle);
  const terrains: Terrain[] = [];
  for (const axis of [0, 1]) {
    const read = await readElevation(elevationFiles(files(plane(axis, middle, cell))), {
      crs,
      verticalUnit: 'm',
    });
    terrains.push(await decodeTerrain(encodeTerrain(read)));
  }
  const [terrain] = terrains;
  const offMiddle = ({ x, y }) =>
    (Math.hypot(...terrains.map(({ field }) => heightAt(field, x, y) - 1100)) / 10) *
    (isInDegrees ? 56 : cell * terrain.frame.sourceCrs.unit);

  const imported = await placed(terrain, { 'point.geojson': geoJsonOf([['Point', degrees]]) });
  const own = await placed(terrain, shapes[0] ?? { 'point.csv': `x,y\n${middle}` });
  for (const shape of shapes)
    expect
      .soft(offMiddle(await placed(terrain, shape)), `${name}, ${Object.keys(shape)[0]}`)
      .toBeLessThan(0.02);

  const sites = [{ name: 'Mast', kind: 'turbine' as const, x: own.x, y: own.y, z: 0 }];
  const drawing = { name: 'Check', terrain, routes: [], sites };
  const written = JSON.parse((await exported('.geojson', drawing)) as string).features[0].geometry
    .coordinates;
  const shown = transformation(terrain.frame.crs, WGS84)(own);
  const metres = Math.max(
    offMiddle(imported),
    metresBetween(degrees, written),
    metresBetween(degrees, [shown.x, shown.y]),
  );
  const stated = Number(/positions may be about ([\d.]+) m off/.exec(imported.notes)?.[1]);
  misses.push({ name, metres, stated });
  expect.soft(metres, name).toBeLessThan(allowed(stated));
  return { degrees, stated };
}

function shapefile(name: string, [x, y]: Pair, prj: string, step: number): Files {
  return {
    [`${name}.shp`]: shpOf([
      {
        name: '',
        path: [
          [x, y],
          [x + step, y],
        ],
      },
    ]),
    [`${name}.prj`]: prj,
  };
}

function geoTiff(grid: string, srs: string, ...options: string[]) {
  writeFileSync(join(folder, 'grid.asc'), grid);
  run('gdal_translate', ['-q', '-a_srs', srs, ...options, 'grid.asc', 'grid.tif']);
  return readFileSync(join(folder, 'grid.tif'));
}

test.each(EPSG_CODES)('EPSG:%i', async (code) => {
  const srs = `EPSG:${code}`;
  const json = JSON.parse(run('gdalsrsinfo', ['-o', 'projjson', srs]));
  const { bbox } = json.usages?.[0] ?? json;
  const isInDegrees = json.type === 'GeographicCRS';
  const east = bbox.east_longitude + (bbox.east_longitude < bbox.west_longitude ? 360 : 0);
  // Off the middle of its area, where many projections are exact whatever their parameters.
  const place: Pair = [
    longitudeNear(0, 0.55 * bbox.west_longitude + 0.45 * east),
    0.45 * bbox.south_latitude + 0.55 * bbox.north_latitude,
  ];
  const middle = gdaltransform('EPSG:4326', srs, place);

  const prjs = Object.entries({ ESRI: 'wkt_esri', GDAL: 'wkt1', WKT2: 'wkt2' }).map(([flavour, option]) => {
    const prj = run('gdalsrsinfo', ['-o', option, '--single-line', srs]).trim();
    return { flavour, prj };
  });
  const shapes = prjs.map(({ flavour, prj }) => shapefile(flavour, middle, prj, isInDegrees ? 0.001 : 100));
  const spelledOut = prjs[1].prj.replace(
    /^PROJCS\["[^"]*"(.*),AUTHORITY\[[^\]]*\]\]$/,
    'PROJCS["Site grid"$1]',
  );
  const namings: Naming[] = [
    { name: `${srs} by code`, srs, crs: srs, files: (grid) => ({ 'grid.asc': grid }) },
    { name: `${srs} by GeoTIFF keys`, srs, files: (grid) => ({ 'grid.tif': geoTiff(grid, srs) }) },
    {
      name: `${srs} by GeoTIFF keys with no code`,
      srs,
      files: (grid) => ({
        'grid.tif': geoTiff(grid, spelledOut),
      }),
    },
    ...prjs.map(({ flavour, prj }) => ({
      name: `${srs} by ${flavour} .prj`,
      srs,
      files: (grid: string) => ({ 'grid.asc': grid, 'grid.prj': prj }),
    })),
  ];
  let found;
  for (const naming of namings) found = await check(naming, middle, isInDegrees, shapes);

  // An export into this system, from a terrain in another.
  const utm = utmZoneAt(...place);
  const { x, y } = transformation(WGS84, utm)({ x: place[0], y: place[1] });
  const field = {
    columns: 2,
    rows: 2,
    spacing: 100,
    west: x - 50,
    south: y - 50,
    heights: new Float32Array(4),
  };
  const sites = [{ name: 'Mast', kind: 'turbine' as const, x, y, z: 0 }];
  const drawing = {
    name: 'Check',
    terrain: { field, frame: { crs: utm, sourceCrs: utm } },
    routes: [],
    sites,
  };
  const row = ((await exported('.csv', drawing, { crs: srs })) as string).split('\r\n')[1].split(',');
  const back = gdaltransform(srs, 'EPSG:4326', [Number(row[2]), Number(row[3])]);
  expect(metresBetween(found.degrees, back)).toBeLessThan(allowed(found.stated));
});

test('at least 80 systems agree within the tolerance however they are named, warning or none', () => {
  const agrees = (code: number) => {
    const own = misses.filter(({ name }) => name.startsWith(`EPSG:${code} `));
    return !(code in NEWER_SHIFTS) && own.length > 0 && own.every(({ metres }) => metres < TOLERANCE);
  };
  console.log(
    `${EPSG_CODES.filter(agrees).length} of ${EPSG_CODES.length} systems agree within ${TOLERANCE} m.`,
  );
  expect(EPSG_CODES.filter(agrees).length).toBeGreaterThanOrEqual(80);
});

test.each(ARC_INFO)('ArcInfo: %s', async (name, prj, place) => {
  writeFileSync(join(folder, 'old.prj'), prj);
  writeFileSync(join(folder, 'old.asc'), plane(0, [0, 0], 1));
  const srs = run('gdalsrsinfo', ['-o', 'wkt2', '--single-line', 'old.asc']).trim();
  const middle = gdaltransform('EPSG:4326', srs, place);
  const isInDegrees = prj.includes('GEOGRAPHIC');
  const files = (grid: string) => ({ 'grid.asc': grid, 'grid.prj': prj });
  await check({ name: `ArcInfo, ${name}`, srs, files }, middle, isInDegrees, [
    shapefile('old', middle, prj, isInDegrees ? 0.001 : 100),
  ]);
});
