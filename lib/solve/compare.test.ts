import { expect, test } from 'vitest';
import { inProcessJobs } from '../../testing/jobs';
import { bends, fieldOf, level, roadAlong } from '../../testing/roads';
import { worksCost } from '../cost';
import type { Alignment } from '../road';
import { landOf } from '../scenario/land';
import type { DesignRouteContent } from '../scenario/records/route';
import { roadsOfRoute } from '../scenario/route-roads';
import { scenarioContentSchema } from '../scenario/scenario';
import { candidatesOf, compareRoads, joinsSamePlaces } from './compare';
import { solveRoute } from './solve';

const FIELD = fieldOf((x) => 3 * Math.sin((Math.PI * x) / 250));
const BOW = bends(0, [500, 200, 300], [1000, 0]);

function locked(name: string, alignment: Alignment, design = {}, existing?: true) {
  const waypoints = [alignment.plan[0], alignment.plan.at(-1)].map(({ x, y }) => ({ x, y }));
  return { name, waypoints, design: { alignment, ...design }, existing };
}

/** The roads that join the same places as the first. */
async function compared(...routes: ReturnType<typeof locked>[]) {
  const scenario = scenarioContentSchema.parse({ name: 'Plain', routes });
  const [jobs, land] = [inProcessJobs(), landOf(scenario, FIELD)];
  const found = (scenario.routes as DesignRouteContent[]).map(async (route) =>
    candidatesOf(route, roadsOfRoute(route, await solveRoute(jobs, land, route))),
  );
  const candidates = (await Promise.all(found)).flat();
  return compareRoads(jobs, land, scenario, candidates, candidates[0].road);
}

test('a road at other rates is priced again, as if it had the first one’s', async () => {
  const first = locked('Straight', level(0), { currency: 'kr' });
  const mixed = await compared(
    first,
    locked('Bow', BOW, { prices: { cut: 90, pavement: 700 }, currency: 'JPY' }),
  );
  const alike = await compared(first, locked('Bow', BOW, { currency: 'kr' }));
  const [bow, expected] = [mixed.options[1], alike.options[1]];
  expect(mixed).toMatchObject({ ratesOf: 'Straight', currency: 'kr', elsewhere: [] });
  expect(bow.estimate.total / expected.estimate.total).toBeCloseTo(1, 6);
  expect(bow.priced.design).toEqual(expected.priced.design);
  expect(worksCost(bow.road)).toBeGreaterThan(2 * worksCost(bow.priced.road));
});

test('a weight is no rate: it prices no works, and nothing is priced again for it', async () => {
  const { options } = await compared(
    locked('Usual', BOW),
    locked('Hasty', BOW, { prices: { length: 5000, turning: 900 } }),
  );
  const [usual, hasty] = options;
  expect(hasty.road.cost).toBeGreaterThan(2 * usual.road.cost);
  expect(hasty.priced.road).toBe(hasty.road);
  expect(hasty.estimate.total).toBeCloseTo(usual.estimate.total, 2);
});

test('a road keeps its own width and speed on the common rates', async () => {
  const standards = [
    { width: 6, designSpeed: 30 },
    { width: 12, designSpeed: 60 },
  ];
  const { options } = await compared(
    ...standards.map((standard, index) => locked('Road', level(0), { standard, prices: { cut: 5 + index } })),
  );
  expect(options).toMatchObject([
    { pavement: 6000, car: { hours: expect.closeTo(1 / 30, 6) } },
    { pavement: 12_000, car: { hours: expect.closeTo(1 / 60, 6) } },
  ]);
  expect(options[1].estimate.total).toBeGreaterThan(1.5 * options[0].estimate.total);
});

test('today’s road is priced as if it were new, at the rates of the first new road', async () => {
  const { ratesOf, options } = await compared(
    locked('Today', BOW, { prices: { pavement: 700 } }, true),
    locked('Upgrade', BOW),
  );
  const [asNew] = (await compared(locked('New', BOW))).options;
  const [today, upgrade] = options;
  expect([ratesOf, today.isExisting, upgrade.isExisting]).toEqual(['Upgrade', true, false]);
  expect(today.estimate.total / asNew.estimate.total).toBeCloseTo(1, 6);
  expect(upgrade.estimate.total).toBeLessThan(0.7 * asNew.estimate.total);
});

test('a route between other places is named, and left out', async () => {
  const { options, elsewhere } = await compared(locked('Main', level(0)), locked('Spur', bends(0, [400, 0])));
  expect([options.map(({ name }) => name), elsewhere]).toEqual([['Main'], ['Spur']]);
});

test('roads join the same places either way round, where both their ends are near', () => {
  const road = roadAlong(level(0));
  const others = [
    { ...road, stations: road.stations.toReversed() },
    ...[240, 260].map((y) => roadAlong(bends(0, [1000, y]))),
  ];
  expect(others.map((other) => joinsSamePlaces(other, road))).toEqual([true, true, false]);
});
