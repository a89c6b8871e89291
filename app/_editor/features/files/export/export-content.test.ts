import { expect, test } from 'vitest';
import { readScenario } from '@/lib/scenario/document/read-scenario';
import { seedDocument } from '@/lib/scenario/document/seed-document';
import { landOf } from '@/lib/scenario/land';
import { roadsOfRoute } from '@/lib/scenario/route-roads';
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

test('an alternative that is on show is written in place of the best road, and that is said', () => {
  const scenario = readScenario(seedDocument(DESIGNED, 'terrain'));
  const [route] = scenario.routes;
  const [road, other] = [1, 2].map((cost) => ({ cost, stations: [], breaches: [] }));
  const result = { method: 'design', status: 'ok', road, alternatives: [other] };
  const runs = {
    routes: { [route.id]: { inputHash: 'a', outcome: { inputHash: 'a', result } } },
    networks: {},
  };
  const [named] = roadsOfRoute(route, result).others;
  const [best, shown] = [undefined, { ...named, route }].map((each) =>
    exportContent(scenario, PLAIN, runs, each),
  );
  expect([best.drawing.routes, best.warnings]).toMatchObject([[{ name: route.name, cost: 1 }], []]);
  expect(shown.drawing.routes).toMatchObject([{ name: `${route.name}, alternative 1`, cost: 2 }]);
  expect(shown.warnings).toEqual([expect.stringMatching(/^Alternative 1 of .* in place of its best road/)]);
});
