// The files in testing/released were written by a release. They never change, and every later release opens them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { readScenario } from '../scenario/document/read-scenario';
import { inputHash, landHash } from '../scenario/input-hash';
import { contentHash, readBundle } from './bundle';
import { fromStoredResult, storedResultSchema } from './stored-result';
import { decodeTerrain } from './stored-terrain';
import { storedVersionSchema, toStoredVersion } from './stored-version';

const bytesOf = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../../testing/released/${name}`, import.meta.url)));
const jsonOf = (name: string) => JSON.parse(new TextDecoder().decode(bytesOf(name)));

test('a released version opens whole, and its roads are still found under their hashes', () => {
  const written = jsonOf('version-1.json');
  const version = storedVersionSchema.parse(written);
  expect(version).toMatchObject(written);
  expect(toStoredVersion(version.scenario).roads).toEqual(written.roads);
});

test('a released document holds the same scenario as the version made of it', () => {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, bytesOf('document-1.bin'));
  expect(readScenario(doc)).toMatchObject(jsonOf('version-1.json').scenario);
});

test('a released result opens with its road', () => {
  const result = fromStoredResult(storedResultSchema.parse(jsonOf('result-1.json')));
  expect(result).toMatchObject({ method: 'design', status: 'ok', road: { length: expect.closeTo(82, 0) } });
});

test('a released terrain opens', async () => {
  expect((await decodeTerrain(bytesOf('terrain-1.bin'))).field).toMatchObject({
    columns: 11,
    rows: 11,
    spacing: 10,
  });
});

test('a released .trasa file opens whole, with each road under the hash of its route', async () => {
  const { content, terrain, results, picture } = readBundle(bytesOf('bundle-1.trasa'));
  expect(content).toMatchObject({
    name: 'Pass',
    waterLevel: -2,
    zones: [{ name: 'River', rule: 'water', width: 4 }],
    routes: [
      { name: 'Main', trace: { cellSize: 10 } },
      { name: 'Côte "<b>"', design: { standard: { designSpeed: 20 } } },
    ],
    references: [{ name: 'Old road' }],
    photo: { name: 'Survey', pictureId: contentHash(picture), east: 60 },
  });
  expect((await decodeTerrain(terrain)).field).toMatchObject({ columns: 11, rows: 11, spacing: 10 });
  const land = landHash({ ...content, terrainId: contentHash(terrain) });
  expect(content.routes.map((route) => fromStoredResult(results[inputHash(land, route)]))).toMatchObject([
    { method: 'trace', status: 'ok', length: 100 },
    { method: 'design', status: 'ok', road: { length: expect.closeTo(80, 0) } },
  ]);
});
