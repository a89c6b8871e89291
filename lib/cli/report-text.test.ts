import { expect, test } from 'vitest';
import { houseAt } from '../../testing/people';
import { fieldOf } from '../../testing/trace-problems';
import { performHere } from '../solvers/design/tasks';
import type { Land } from '../land';
import { DEFAULT_TRACE } from '../solvers';
import { reportText } from './report-text';
import { solveRoute } from './route-report';

const EMPTY: Land = { field: fieldOf(1000, 20, () => 10), zones: [] };

async function tableOn(land: Land): Promise<string[][]> {
  const waypoints = [100, 900].map((x) => ({ x, y: 500 }));
  const route = { name: 'Main', waypoints, trace: { ...DEFAULT_TRACE, cellSize: 50, demolition: 1 } };
  const { report } = await solveRoute(land, route, 400, performHere(land));
  return reportText([report])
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
