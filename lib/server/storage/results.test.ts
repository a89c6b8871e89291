import { expect, test } from 'vitest';
import { BEND, DESIGNED, PLAIN } from '../../../testing/scenarios';
import { Site } from '../../../testing/sync/site';
import { toStoredResult } from '../../formats/stored/result';
import { buildRoad } from '../../road';
import { designProblem } from '../../scenario/problems';
import { landOf } from '../../scenario/land';

const site = new Site();
const road = buildRoad(designProblem(landOf(DESIGNED, PLAIN.field), DESIGNED.routes[0]), BEND);
const costing = (cost) =>
  toStoredResult({ method: 'design', status: 'ok', road: { ...road, cost }, alternatives: [] }, 1);

test('the first sound result stays, and takes the place of damaged ones', async () => {
  const { prisma, services } = site.first;
  const [scenarioId, inputHash] = [await site.create(), 'a'.repeat(64)];
  const json = JSON.stringify(costing(1), (key, value) => (key === 'grade' ? value.slice(0, 8) : value));
  await prisma.routeResult.createMany({
    data: [1, 2].map((solverVersion) => ({ scenarioId, inputHash, solverVersion, json })),
  });
  for (const cost of [2, 3]) await services.results.add(scenarioId, inputHash, costing(cost));
  expect(await services.results.find(scenarioId, inputHash)).toBe(JSON.stringify(costing(2)));
});
