import { expect, test } from 'vitest';
import { inProcessJobs } from '../../testing/jobs';
import { PLAIN } from '../../testing/scenarios';
import { TERRAIN_COORDINATES } from '../formats/features/feature';
import { startingPlan } from '../formats/features/targets';
import { decodeTerrain } from '../formats/stored/terrain';
import { layoutOf } from '../terrain/terrain';
import { inspectElevation, readElevation } from './elevation-jobs';
import { inspectFeatures, makeAdditions } from './feature-jobs';

// Node 20 clones a File without its name, so the jobs that read files are called directly.
const layout = layoutOf(PLAIN);

test('elevation files are decoded once, for any number of choices and for the terrain', async () => {
  const grid = 'ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n4 5 6\n1 2 3\n';
  const kept = { files: [new File([grid], 'hill.asc')] };
  const stages = [];
  const context = { report: ({ stage }) => stages.push(stage) };
  expect((await inspectElevation({ kept, choices: {} }, context)).summary).toMatchObject({
    min: 1,
    max: 6,
  });
  expect(stages.splice(0)).toContain('Reading');
  const bytes = await readElevation({ kept, choices: { fillHoles: true } }, context);
  expect(stages).not.toContain('Reading');
  expect(stages.at(-1)).toBe('Packing the terrain');
  expect([...(await decodeTerrain(bytes)).field.heights]).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a table with unknown columns is a question, and its points are added even by a worker that never read it', async () => {
  const files = [new File(['name,a,b\nMill,10,20\nFord,60,70\n'], 'places.csv')];
  const context = { report: () => undefined };
  const choices = { crs: TERRAIN_COORDINATES };
  const { question } = await inspectFeatures({ kept: { files, layout, choices } }, context);
  expect(question).toMatchObject({ topic: 'columns', columns: ['name', 'a', 'b'] });
  const kept = { files, layout, choices: { ...choices, x: 'a', y: 'b' } };
  const plans = [{ ...startingPlan('point'), target: 'sites' }];
  const { sites } = await makeAdditions(
    { kept, attribute: '', plans, title: 'Places', tolerance: 0 },
    context,
  );
  expect(sites).toMatchObject([
    { name: 'Mill', x: 10, y: 20 },
    { name: 'Ford', x: 60, y: 70 },
  ]);
});

test('a format that cannot be written is offered with the reason, and the others are written', async () => {
  const { files } = inProcessJobs();
  const choices = { crs: 'terrain' };
  const offers = await files.listOffers({ layout, choices });
  const kml = offers.find(({ extension }) => extension === '.kml');
  expect([kml.coordinates, kml.remarks.length]).toEqual([undefined, 1]);
  const points = [0, 50].map((x) => ({ x, y: 0, z: 0, ground: 0, kind: 'road' }));
  const drawing = { name: 'Plain', terrain: PLAIN, routes: [{ name: 'Main', cost: 1, points }], sites: [] };
  expect(await (await files.writeExport({ extension: '.csv', drawing, choices })).text()).toContain('Main');
});
