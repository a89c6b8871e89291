import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { PROJECT, scratchFolder } from '../../testing/folders';
import { translated } from '../../testing/gdal';
import { geoJsonOf } from '../../testing/vectors';
import { inspect } from './inspect';

const folder = scratchFolder();
afterAll(folder.remove);
afterEach(() => vi.restoreAllMocks());

async function inspected(name: string, content: string | Uint8Array) {
  const path = join(folder.path, name);
  writeFileSync(path, content);
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await inspect.run([path, '--json'], PROJECT);
  return JSON.parse(log.mock.calls[0][0]);
}

async function geoPackageOf(features: Parameters<typeof geoJsonOf>[0]) {
  return (await translated('vector', { 'a.geojson': geoJsonOf(features) }, 'a.gpkg', '-f GPKG'))['a.gpkg'];
}

test('a GeoPackage with no grid is described by its features', async () => {
  const file = await geoPackageOf([['Point', [14, 46]]]);
  expect(await inspected('sites.gpkg', file)).toMatchObject({ points: 1, lines: 0 });
});

test('a question about those features names the flag that answers it', async () => {
  const file = await geoPackageOf([['Point', [46, 140]]]);
  await expect(inspected('swapped.gpkg', file)).rejects.toThrow('See --swap-axes.');
});

test('a GeoPackage that holds neither is refused as terrain, whatever it is called', async () => {
  await expect(inspected('city-limits.gpkg', 'hills')).rejects.toThrow('cannot be used as terrain');
});

test('a table is a damaged grid if it has three numbers a row, and else features', async () => {
  await expect(inspected('grid.csv', '0,0,1\n1,0.3,2\n7,9,3\n')).rejects.toThrow('cannot be used as terrain');
  expect(await inspected('places.csv', 'name,lon,lat\nMill,14,46\n')).toMatchObject({ points: 1 });
});
