// The files in testing/released were written by a release. They never change, and every later release opens them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { readScenario } from '../scenario/document/read-scenario';
import { inputHash, landHash, networkHash } from '../scenario/input-hash';
import { footprintsIn } from '../scenario/records/building-set';
import { townPlanOf } from '../scenario/town-plans';
import { contentHash, readBundle } from './bundle';
import { fromStoredResult, storedResultSchema } from './stored/result';
import { decodeTerrain } from './stored/terrain';
import { storedVersionSchema, toStoredVersion } from './stored/version';

const bytesOf = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../../testing/released/${name}`, import.meta.url)));
const jsonOf = (name: string) => JSON.parse(new TextDecoder().decode(bytesOf(name)));

const SAMPLES = ['1', '1-networks'];

test.each(SAMPLES)('released version %s opens whole, with its roads under their hashes', (sample) => {
  const written = jsonOf(`version-${sample}.json`);
  const version = storedVersionSchema.parse(written);
  expect(version).toMatchObject(written);
  expect(toStoredVersion(version.scenario).roads).toEqual(written.roads);
});

test.each(SAMPLES)('released document %s holds the same scenario as the version made of it', (sample) => {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, bytesOf(`document-${sample}.bin`));
  expect(readScenario(doc)).toMatchObject(jsonOf(`version-${sample}.json`).scenario);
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

test('a released town and released footprints stand where they stood', () => {
  const { sites, buildings } = readBundle(bytesOf('bundle-1-networks.trasa')).content;
  expect(sites[0].settlement).toMatchObject({
    overrides: { population: 40 },
    character: { pattern: 'grid' },
  });
  const plan = townPlanOf(sites[0]);
  expect([plan.streets.length, plan.buildings.length]).toEqual([4, 17]);
  expect(plan.streets[0]).toEqual({ from: { x: 200, y: 400 }, to: { x: 164.51, y: 358.36 }, width: 8 });
  expect(plan.buildings.at(-1)).toEqual({
    x: 166.62,
    y: 413.15,
    facing: 0.865,
    width: 7.4,
    depth: 10.8,
    floors: 1,
    use: 'house',
    architecture: 'modern',
  });
  expect(footprintsIn(buildings[0])).toEqual([
    [
      { x: 400, y: 500 },
      { x: 412, y: 500 },
      { x: 412, y: 508 },
      { x: 400, y: 508 },
    ],
  ]);
});

test('released networks open, by trace and by design, each under its hash', () => {
  const { content, terrain, results } = readBundle(bytesOf('bundle-1-networks.trasa'));
  const land = landHash({ ...content, terrainId: contentHash(terrain) });
  expect(
    content.networks.map((network) => fromStoredResult(results[networkHash(land, content, network)])),
  ).toMatchObject([
    {
      cost: expect.closeTo(630.87),
      branches: [{ length: expect.closeTo(355, 0) }, { length: 80 }],
      unreached: [{ site: 3, reason: 'It is off the terrain.' }],
    },
    { cost: expect.closeTo(45_251, 0), branches: [{ road: { length: expect.closeTo(80, 0) } }] },
  ]);
});
