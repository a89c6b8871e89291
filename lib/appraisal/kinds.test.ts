import { expect, test } from 'vitest';
import { bends, level, roadAlong, straight } from '../../testing/roads';
import type { Road } from '../road';
import { distinctOptions, kindOf, longestOf, twinOf } from './kinds';

const STANDARD = { designSpeed: 30 };

/** A hill with steep sides, between these eastings. */
const hill = (height: number, from: number, to: number) => (x: number) =>
  height * Math.max(0, Math.min(1, (x - from) / 20, (to - x) / 20));

const surface = roadAlong(level(0));
const pass = roadAlong(straight([0, 0], [500, 60], [1000, 0]), {
  ground: (x) => 60 - 0.12 * Math.abs(x - 500),
});
const baseTunnel = roadAlong(level(0), { ground: hill(80, 100, 900) });
const summitTunnel = roadAlong(level(0), { ground: hill(80, 300, 700) });

/** On the plain, by a point so far to the north. */
const bowed = (north: number) => roadAlong(bends(0, [500, north, 60], [1000, 0]));

/** The same road, where its works cost this. */
function costing(road: Road, cost: number): Road {
  return { ...road, cost, quantities: { ...road.quantities, costs: {} } } as Road;
}

const roadsOf = (roads: Road[]) => distinctOptions(roads, STANDARD).map(({ road }) => roads.indexOf(road));

test('a road is named by its summit and its longest structure', () => {
  const others = [hill(40, 300, 700), hill(-40, 300, 700), hill(40, 450, 550)].map((ground) =>
    roadAlong(level(0), { ground }),
  );
  expect([surface, pass, baseTunnel, summitTunnel, ...others].map(kindOf)).toEqual([
    'Surface road',
    'Pass',
    'Base tunnel',
    'Summit tunnel',
    'Tunnel',
    'Viaduct',
    'Surface road',
  ]);
});

test('two short tunnels do not make a long one', () => {
  const road = roadAlong(level(0), { ground: (x) => hill(40, 100, 300)(x) + hill(40, 600, 800)(x) });
  expect(road.quantities.tunnel).toBeGreaterThan(300);
  expect(longestOf(road, 'tunnel')).toBeCloseTo(road.quantities.tunnel / 2, -1);
  expect([longestOf(road, 'bridge'), kindOf(road)]).toEqual([0, 'Surface road']);
});

test('options run from the cheapest works up, without those that are dearer and no better to drive', () => {
  const roads = [costing(baseTunnel, 50), costing(pass, 12), costing(pass, 10), costing(summitTunnel, 60)];
  expect(distinctOptions(roads, STANDARD)).toEqual([
    { name: 'Pass', road: roads[2] },
    { name: 'Base tunnel', road: roads[0] },
  ]);
  expect(distinctOptions(roads.toReversed(), STANDARD)).toEqual(distinctOptions(roads, STANDARD));
  expect(distinctOptions([], STANDARD)).toEqual([]);
});

test('a dearer road of one kind is an option only where it is much better to drive, and is numbered', () => {
  const roads = [costing(bowed(380), 10), costing(bowed(360), 11), costing(surface, 20)];
  expect(distinctOptions(roads, STANDARD)).toEqual([
    { name: 'Surface road 1', road: roads[0] },
    { name: 'Surface road 2', road: roads[2] },
  ]);
});

test('another corridor is an option where it is nearly as good', () => {
  const best = costing(surface, 10);
  expect(roadsOf([best, costing(bowed(280), 11)])).toEqual([0, 1]);
  expect(roadsOf([best, costing(bowed(50), 11)])).toEqual([0]);
  expect(roadsOf([best, costing(bowed(380), 20)])).toEqual([0]);
});

test('there are eight options at most, among them the cheapest and the quickest', () => {
  const roads = Array.from({ length: 12 }, (_, rank) => {
    const stations = surface.stations.map((station) => ({ ...station, s: station.s * 0.8 ** rank }));
    return costing({ ...surface, stations }, 10 + rank);
  });
  const kept = roadsOf(roads);
  expect([kept.length, kept[0], kept.at(-1)]).toEqual([8, 0, 11]);
});

test('a twin is of the same kind, in the same corridor, and costs nearly the same', () => {
  const options = [{ name: 'Surface road', road: costing(bowed(190), 100) }];
  const twinFor = (road: Road, cost: number) => twinOf(costing(road, cost), options, STANDARD);
  expect(twinFor(bowed(180), 103)).toBe(options[0]);
  expect(twinFor(bowed(180), 110)).toBeUndefined();
  expect(twinFor(bowed(-190), 100)).toBeUndefined();
  expect(
    twinOf(costing(summitTunnel, 100), [{ name: '', road: costing(surface, 100) }], STANDARD),
  ).toBeUndefined();
});
