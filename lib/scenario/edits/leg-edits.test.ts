import { expect, test } from 'vitest';
import { bends, level, roadAlong } from '../../../testing/roads';
import { undoManagerFor } from '../../collab/undo';
import { completeStandard, liesOn, type LegRules, type Reach } from '../../road';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { legSummary } from '../records/leg';
import type { WaypointContent } from '../records/waypoint';
import { scenarioContentSchema, type DesignRoute } from '../scenario';
import { changeLeg, changeStretch, keepStretch, RELEASED, stationsOf } from './leg-edits';

const STRAIGHT = roadAlong(level(0));
const BENT = roadAlong(bends(0, [500, 200, 300], [1000, 0]));

const at = (x: number, leg?: LegRules) => ({ x, y: 0, leg });

function routeOf(waypoints: WaypointContent[] = [at(0), at(1000)], road = STRAIGHT) {
  const content = scenarioContentSchema.parse({ name: 'Plain', routes: [{ name: 'Main', waypoints }] });
  const doc = seedDocument(content, 'terrain');
  const route = () => readScenario(doc).routes[0] as DesignRoute;
  return {
    doc,
    route,
    ask: (reach: Reach, rules: LegRules) => changeStretch(doc, route(), road, reach, rules),
    keep: (reach: Reach) => keepStretch(doc, route(), road, reach),
    /** Each waypoint's easting, and what its leg asks. */
    legs: () => route().waypoints.map(({ x, leg }) => `${Math.round(x)} ${legSummary(leg)}`.trim()),
  };
}

test('a change of a leg leaves its other rules, and a leg with none is removed', () => {
  const { doc, route } = routeOf([at(0, { structure: 'tunnel' }), at(1000)]);
  changeLeg(doc, route(), 0, { approach: 50 });
  expect(route().waypoints[0].leg).toEqual({ structure: 'tunnel', approach: 50 });
  expect(() => changeLeg(doc, route(), 0, { approach: -1 })).toThrow('approach');
  changeLeg(doc, route(), 0, { structure: undefined, approach: undefined });
  expect(route().waypoints[0].leg).toBeUndefined();
});

test('a waypoint’s station is where the road is nearest to it', () => {
  const { route } = routeOf([at(0), { x: 300, y: 10 }, { x: 700, y: -80, tolerance: 100 }, at(1000)]);
  expect(stationsOf(route(), STRAIGHT).map(Math.round)).toEqual([0, 300, 700, 1000]);
});

test('a stretch becomes a leg between two via points, in one edit, and the rest keeps its rules', () => {
  const { doc, ask, legs } = routeOf([at(0, { structure: 'none' }), at(1000)]);
  const history = undoManagerFor(doc);
  ask({ from: 300, to: 600 }, { structure: 'tunnel' });
  expect(legs()).toEqual(['0 no structures', '300 must tunnel', '600 no structures', '1000']);
  history.undo();
  expect(legs()).toEqual(['0 no structures', '1000']);
});

test('a stretch over a via point is several legs', () => {
  const { ask, legs } = routeOf([at(0), at(500, { structure: 'none' }), at(1000)]);
  ask({ from: 300, to: 800 }, { structure: 'bridge' });
  expect(legs()).toEqual(['0', '300 must bridge', '500 must bridge', '800 no structures', '1000']);
});

test('an end of a stretch that is near a waypoint is that waypoint', () => {
  const { ask, legs } = routeOf([at(0), at(500), at(1000)]);
  ask({ from: 20, to: 480 }, { structure: 'bridge' });
  ask({ from: 800, to: 990 }, { structure: 'tunnel' });
  expect(legs()).toEqual(['0 must bridge', '500', '800 must tunnel', '1000']);
});

test('the via points of a short stretch are tight, so that they leave its rules most of it', () => {
  const tolerancesFor = (to: number) => {
    const { ask, route } = routeOf();
    ask({ from: 300, to }, { structure: 'bridge' });
    return route()
      .waypoints.slice(1, -1)
      .map(({ tolerance }) => tolerance);
  };
  expect([340, 600].map(tolerancesFor)).toEqual([
    [4, 4],
    [undefined, undefined],
  ]);
});

test('a stretch that is too short, or partly kept, is refused and changes nothing', () => {
  const { ask, keep, route, legs } = routeOf();
  keep({ from: 300, to: 600 });
  const before = route();
  expect(() => ask({ from: 100, to: 120 }, { structure: 'bridge' })).toThrow('at least 30 m');
  expect(() => keep({ from: 100, to: 120 })).toThrow('at least 30 m');
  expect(() => ask({ from: 500, to: 800 }, { structure: 'bridge' })).toThrow('Release it first');
  expect(route()).toBe(before);
  ask({ from: 600, to: 800 }, { structure: 'bridge' });
  expect(legs()).toEqual(['0', '300 kept as it is', '600 must bridge', '800', '1000']);
});

test('a kept stretch is one leg, which takes the place of the via points in it', () => {
  const { doc, keep, legs } = routeOf([at(0), at(400), at(500, { structure: 'none' }), at(900), at(1000)]);
  const [history, before] = [undoManagerFor(doc), legs()];
  expect(keep({ from: 300, to: 600 })).toEqual({ from: 300, to: 600 });
  expect(legs()).toEqual(['0', '300 kept as it is', '600 no structures', '900', '1000']);
  history.undo();
  expect(legs()).toEqual(before);
});

test('a kept stretch runs on to an end that is near, and joins another that it touches', () => {
  const { doc, route, keep, legs } = routeOf();
  keep({ from: 20, to: 200 });
  keep({ from: 700, to: 980 });
  expect(legs()).toEqual(['0 kept as it is', '200', '700 kept as it is', '1000']);
  keep({ from: 210, to: 400 });
  expect(legs()).toEqual(['0 kept as it is', '400', '700 kept as it is', '1000']);
  expect(keep({ from: 390, to: 690 })).toEqual({ from: 0, to: 1000 });
  expect(legs()).toEqual(['0 kept as it is', '1000']);
  changeLeg(doc, route(), 0, RELEASED);
  expect(route().waypoints[0].leg).toBeUndefined();
});

test('a stretch that ends in a curve is kept out to the straight, and is that very part of the road', () => {
  const { keep, route } = routeOf(undefined, BENT);
  const { from, to } = keep({ from: 200, to: BENT.length / 2 });
  const curved = BENT.stations.filter(({ curvature }) => curvature !== 0);
  expect(from).toBe(200);
  expect(to).toBeCloseTo(curved.at(-1).s, -1);
  const { waypoints, design } = route();
  expect(stationsOf(route(), BENT).slice(1, -1)).toEqual([expect.closeTo(from, 0), expect.closeTo(to, 0)]);
  expect(liesOn(waypoints[1].leg.kept, BENT, completeStandard(design.standard))).toBe(true);
});
