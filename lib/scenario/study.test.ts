import { expect, test } from 'vitest';
import { BEND, CONTENT, DESIGNED } from '../../testing/scenarios';
import { landHash } from './input-hash';
import type { DesignSettings } from './records/design-settings';
import { STUDY_SOLVES, type DesignRouteContent, type RouteContent } from './records/route';
import { waypointSchema, type WaypointContent } from './records/waypoint';
import type { ScenarioContent } from './scenario';
import { studySolves, USUAL_SOLVES } from './study';

const [start, via, goal] = [0, 1000, 4000].map((x) => ({ x, y: 0 }));
const main = { ...DESIGNED.routes[0], waypoints: [start, via, goal] } as DesignRouteContent;

const withDesign = (change: Partial<DesignSettings>) => ({ ...main, design: { ...main.design, ...change } });
const routesOf = (waypoints: WaypointContent[]) =>
  studySolves('', { ...main, waypoints }, STUDY_SOLVES.max).map(({ route }) => route);

function hashesOf(route: RouteContent, change: Partial<ScenarioContent> = {}, count = USUAL_SOLVES) {
  const land = landHash({ ...DESIGNED, terrainId: 'terrain', ...change });
  return studySolves(land, route, count).map(({ inputHash }) => inputHash);
}

test('only a design with both its ends has a study, of as many solves as it says', () => {
  expect(studySolves('', { ...main, study: 3 })).toHaveLength(3);
  const lacking = [main, { ...main, waypoints: [start], study: 3 }, { ...CONTENT.routes[0], study: 3 }];
  expect(lacking.flatMap((route) => studySolves('', route))).toEqual([]);
});

test('no two solves are the same, and a longer study begins with a shorter one', () => {
  const longest = hashesOf({ ...main }, {}, 1000);
  expect([longest.length, new Set(longest).size]).toEqual([STUDY_SOLVES.max, STUDY_SOLVES.max]);
  expect(longest.slice(0, USUAL_SOLVES)).toEqual(hashesOf({ ...main }));
});

test('a study’s hashes outlast the traffic, a name, a lock and how the route itself is searched for', () => {
  const { prices } = main.design;
  const others = [
    { ...main, name: 'Col' },
    withDesign({ alignment: BEND }),
    withDesign({ effort: 'thorough', alternatives: 3, objective: 'fuel' }),
    withDesign({ prices: { ...prices, length: prices.length + 500 } }),
  ];
  for (const route of others) expect(hashesOf(route, { traffic: 5000 })).toEqual(hashesOf(main));
});

test('every hash changes with the land, a waypoint, a rule or a rate', () => {
  const { standard, prices } = main.design;
  const all = [
    hashesOf(main),
    hashesOf(main, { waterLevel: 3 }),
    hashesOf({ ...main, waypoints: [start, via, { x: 4000, y: 1 }] }),
    hashesOf(withDesign({ standard: { ...standard, maxGrade: 5 } })),
    hashesOf(withDesign({ prices: { ...prices, cut: prices.cut + 1 } })),
  ].flat();
  expect(new Set(all).size).toBe(5 * USUAL_SOLVES);
});

test('the first solve is the cheapest road with no tunnel, and the second tunnels on the longest leg', () => {
  const [pass, tunnel] = routesOf(main.waypoints);
  expect(pass.design.weights).toBeUndefined();
  expect(pass.waypoints.slice(0, 2).map(({ leg }) => leg)).toEqual([
    { structure: 'noTunnel' },
    { structure: 'noTunnel' },
  ]);
  expect(tunnel.design.weights.length).toBeCloseTo(main.design.prices.tunnel, 6);
  expect(tunnel.waypoints).toEqual([start, { ...via, leg: { structure: 'tunnel', approach: 360 } }, goal]);
});

test('other corridors are tried by a loose via point to either side of the longest leg', () => {
  const routes = routesOf(main.waypoints);
  expect(routes.slice(10, 12).map(({ waypoints }) => waypoints)).toEqual(
    [1050, -1050].map((y) => [start, via, { x: 2500, y, tolerance: 300 }, goal]),
  );
  for (const { waypoints } of routes) expect(waypointSchema.array().parse(waypoints)).toEqual(waypoints);
});

test.each([{ structure: 'bridge' as const }, { kept: BEND }])(
  'what the planner asked of a leg stays in every solve: %#',
  (leg) => {
    const routes = routesOf([start, { ...via, leg }, goal]);
    for (const { waypoints } of routes) expect(waypoints.slice(-2)).toMatchObject([{ ...via, leg }, goal]);
    expect(routes[1].waypoints[0].leg).toEqual({ structure: 'tunnel', approach: 120 });
  },
);

test('a leg in a corridor stays in it, and gets no via point', () => {
  const coordinates: [number, number][] = [
    [0, 0],
    [4000, 0],
  ];
  const leg = { corridor: { geometry: { type: 'LineString' as const, coordinates }, width: 100 } };
  for (const { waypoints } of routesOf([{ ...start, leg }, goal]))
    expect(waypoints).toMatchObject([{ leg }, goal]);
});
