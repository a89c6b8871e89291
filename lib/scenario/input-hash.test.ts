import { expect, test } from 'vitest';
import { BEND, CONTENT, DESIGNED } from '../../testing/scenarios';
import { hashOf, inputHash, landHash } from './input-hash';
import type { DesignSettings } from './records/design-settings';
import type { DesignRouteContent, RouteContent } from './records/route';
import type { ScenarioContent } from './scenario';

const main = DESIGNED.routes[0] as DesignRouteContent;

const withDesign = (change: Partial<DesignSettings>) => ({ ...main, design: { ...main.design, ...change } });
const withLeg = (index: number, leg: object) => ({
  ...main,
  waypoints: main.waypoints.with(index, { ...main.waypoints[index], leg }),
});

function hashIn(route: RouteContent, change: Partial<ScenarioContent> = {}) {
  return inputHash(landHash({ ...DESIGNED, terrainId: 'terrain', routes: [route], ...change }), route);
}

test('a design with no objective, legs or traffic is hashed by its waypoints and its settings alone', () => {
  const land = landHash({ ...DESIGNED, terrainId: 'terrain' });
  const { standard, prices, effort, alternatives } = main.design;
  expect(land).toMatch(/^[0-9a-f]{64}$/);
  expect(hashIn(main)).toBe(
    hashOf({ land, waypoints: main.waypoints, design: { standard, prices, effort, alternatives } }),
  );
});

test.each<[string, RouteContent]>([
  ['the works as its objective', withDesign({ objective: 'works' })],
  ['a study', { ...main, study: 12 }],
  ['a mark as today’s road, with no line', { ...main, existing: true }],
  ['an empty leg', withLeg(0, {})],
  ['an approach to no structure', withLeg(0, { approach: 20 })],
  ['rules for a leg after the goal', withLeg(2, { structure: 'tunnel' })],
])('a route keeps its hash with %s', (_, route) => {
  expect(hashIn(route)).toBe(hashIn(main));
});

test('each objective and each rule of a leg gives a hash of its own', () => {
  const routes = [
    main,
    ...(['wholeLife', 'fuel', 'carbon'] as const).map((objective) => withDesign({ objective })),
    ...[
      { structure: 'tunnel' },
      { structure: 'tunnel', approach: 9 },
      { structure: 'none' },
      { kept: BEND },
    ].map((leg) => withLeg(0, leg)),
    withLeg(1, { structure: 'none' }),
  ];
  expect(new Set(routes.map((route) => hashIn(route, { traffic: 100 }))).size).toBe(routes.length);
});

test.each<[string, RouteContent]>([
  ['a trace', CONTENT.routes[0]],
  ['a search for the cheapest works', main],
  ['a locked line, whatever its objective', withDesign({ objective: 'wholeLife', alignment: BEND })],
])('the traffic is no input of %s', (_, route) => {
  const pits = [{ name: 'Pit', kind: 'borrow', x: 5, y: 5, price: 1 }] as ScenarioContent['pits'];
  expect(hashIn(route, { traffic: 100, years: 20 })).toBe(hashIn(route));
  expect(hashIn(route, { traffic: 100, pits })).toBe(hashIn(route, { pits }));
});

test('the traffic is an input of a search that weighs it, but its error and a usual value are not', () => {
  const route = withDesign({ objective: 'wholeLife' });
  const changes = [{}, { traffic: 0 }, { traffic: 100 }, { traffic: 100, discountRate: 7 }];
  expect(new Set(changes.map((change) => hashIn(route, change))).size).toBe(changes.length);
  expect(hashIn(route, { traffic: 100, trafficError: 50, years: 40 })).toBe(hashIn(route, { traffic: 100 }));
});

test('today’s road is an input of every design, and of no trace', () => {
  const locked = withDesign({ alignment: BEND });
  const [asRoute, asToday] = [locked, { ...locked, existing: true }].map((route) => ({ routes: [route] }));
  const [trace] = CONTENT.routes;
  expect(hashIn(main, asRoute)).toBe(hashIn(main));
  expect(hashIn(main, asToday)).not.toBe(hashIn(main));
  expect(hashIn(trace, asToday)).toBe(hashIn(trace));
  expect(hashIn({ ...locked, existing: false })).toBe(hashIn(locked));
});
