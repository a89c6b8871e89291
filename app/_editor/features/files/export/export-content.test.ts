import { expect, test } from 'vitest';
import { readScenario } from '@/lib/scenario/document/read-scenario';
import { seedDocument } from '@/lib/scenario/document/seed-document';
import { landOf } from '@/lib/scenario/land';
import { solveRoute } from '@/lib/solve/solve';
import { inProcessJobs } from '@/testing/jobs';
import { BEND, CONTENT, DESIGNED, PLAIN } from '@/testing/scenarios';
import { exportContent } from './export-content';

test('an export holds the finished roads, and says what it leaves out and what is broken', async () => {
  const [trace, designed] = [CONTENT.routes[0], DESIGNED.routes[0]];
  const tight = { ...BEND, plan: BEND.plan.with(1, { x: 50, y: 20, radius: 2 }) };
  const routes = [
    trace,
    { ...designed, name: 'Tight', design: { ...designed.design, alignment: tight } },
    { ...trace, name: 'Stale' },
  ];
  const networks = [{ name: 'Access', trace: trace.trace }];
  const scenario = readScenario(seedDocument({ ...DESIGNED, routes, networks }, 'terrain'));
  const runs = { routes: {}, networks: {} };
  expect(exportContent(scenario, PLAIN, runs)).toMatchObject({ isEmpty: true, outcomes: [] });

  for (const route of scenario.routes) {
    const result = await solveRoute(inProcessJobs(), landOf(scenario, PLAIN.field), route);
    const inputHash = route.name === 'Stale' ? 'newer' : route.name;
    runs.routes[route.id] = { inputHash, outcome: { inputHash: route.name, result } };
  }
  const { drawing, outcomes, warnings } = exportContent(scenario, PLAIN, runs);
  expect(drawing.routes.map(({ name }) => name)).toEqual(['Main', 'Tight']);
  expect(outcomes.map(({ inputHash }) => inputHash)).toEqual(['Main', 'Tight']);
  expect(warnings).toEqual([
    'Routes with no finished road are left out: 1.',
    'Unfinished networks are left out: Access.',
    'Exported as drawn, with broken rules: Tight.',
  ]);
});
