import { expect, test } from 'vitest';
import { houseAt } from '../../testing/people';
import { inProcessJobs } from '../../testing/jobs';
import { CONTENT } from '../../testing/scenarios';
import { fieldOf } from '../../testing/trace-problems';
import { finish } from '../jobs/job';
import { hydrologyOf } from '../terrain/water/hydrology';
import type { Land } from '../land';
import { DEFAULT_TRACE } from '../solvers';
import { solveRoute } from '../solve/solve';
import { reportOf } from './report';
import { reportAsText } from './report-text';

const EMPTY: Land = { field: fieldOf(1000, 20, () => 10), zones: [] };

async function tableOn(land: Land): Promise<string[][]> {
  const waypoints = [100, 900].map((x) => ({ x, y: 500 }));
  const route = { name: 'Main', waypoints, trace: { ...DEFAULT_TRACE, cellSize: 50, demolition: 1 } };
  const result = await solveRoute(inProcessJobs(), land, route);
  const hydrology = finish(hydrologyOf(land.field));
  const solved = { land, hydrology, routes: [{ route, result, seconds: 0, remedies: [] }], networks: [] };
  return reportAsText(reportOf({ ...CONTENT, servedWithin: 400 }, solved))
    .split('\n')
    .map((line) => line.split(/ {2,}/));
}

test('the table counts the buildings taken and the people served, where the land has any', async () => {
  const towns = [
    { x: 500, y: 400, population: 60 },
    { x: 0, y: 1000, population: 50 },
  ];
  const [header, row] = await tableOn({ ...EMPTY, towns, buildings: [houseAt(500, 500, 60)] });
  expect([header.slice(-2), row.slice(-2)]).toEqual([
    ['Buildings taken', 'People served'],
    ['1', '60'],
  ]);
  expect((await tableOn(EMPTY))[0].at(-1)).toBe('Seconds');
});
