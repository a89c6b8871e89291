import { expect, test } from 'vitest';
import { houseAt, villageAt } from '../../../testing/people';
import { boxZone, fieldOf, problemOn } from '../../../testing/trace-problems';
import { finish } from '../../jobs/job';
import type { RoutePoint } from '../../road';
import { peopleServed, takenByTrace } from '../../road/figures/people';
import { solveTrace, type TraceFound, type TraceSettings } from '../../solvers';
import type { Land, StretchKind } from '../land';
import { populationMapOf, type PopulationMap } from './population-map';
import { preferenceOf } from './preference';

const FLAT: Land = { field: fieldOf(4000, 100, () => 0), zones: [] };
const TOWN = { x: 2000, y: 2000, population: 3000 };

function mapOf(land: Partial<Land>): PopulationMap {
  const map = populationMapOf({ ...FLAT, ...land });
  if (!map) throw new Error('Nobody lives there.');
  return map;
}

function peopleWhere(map: PopulationMap, holds: (x: number, y: number) => boolean = () => true): number {
  const { people, columns, west, south, spacing } = map;
  return people.reduce(
    (sum, count, cell) =>
      holds(west + (cell % columns) * spacing, south + Math.floor(cell / columns) * spacing)
        ? sum + count
        : sum,
    0,
  );
}

function line(...stops: [x: number, y: number, kind?: StretchKind][]): RoutePoint[] {
  return stops.map(([x, y, kind = 'road'], index) => ({ x, y, z: 0, s: 1000 * index, kind }));
}

function trace(land: Partial<Land>, y: number, settings: Partial<TraceSettings>): TraceFound {
  const ends: [number, number][] = [
    [200, y],
    [3800, y],
  ];
  const result = finish(solveTrace(problemOn({ ...FLAT, ...land }, ends, { cellSize: 50, ...settings })));
  if (result.status !== 'ok') throw new Error(result.reason);
  return result;
}

test.each([1, 3000, 50_000_000])('the map of a town of %i adds up to its population', (population) => {
  const map = mapOf({
    towns: [
      { ...TOWN, population },
      { x: 0, y: 4000, population: 40 },
    ],
  });
  expect(peopleWhere(map) / (population + 40)).toBeCloseTo(1, 5);
  expect(Math.max(map.columns, map.rows)).toBeLessThan(530);
});

test('a town off the terrain is left out', () => {
  expect(populationMapOf({ ...FLAT, towns: [{ ...TOWN, x: 1e6 }] })).toBeUndefined();
});

test("people live in their town's homes, by their room", () => {
  const homes = [
    { x: 1500, y: 2000, room: 100 },
    { x: 2600, y: 2300, room: 200 },
  ];
  const map = mapOf({ towns: [{ ...TOWN, homes }] });
  expect(peopleWhere(map, (x, y) => Math.hypot(x - 1500, y - 2000) < 90)).toBeCloseTo(1000, 2);
  expect(peopleWhere(map, (x, y) => Math.hypot(x - 2600, y - 2300) < 90)).toBeCloseTo(2000, 2);
});

test('they live in the imported buildings round it, unless those are too few', () => {
  const inTheEast = (side: number): number =>
    peopleWhere(mapOf({ towns: [TOWN], buildings: villageAt({ x: 2500, y: 2000 }, side) }), (x) => x > 2300);
  expect(inTheEast(8)).toBeCloseTo(3000, 1);
  expect(inTheEast(2)).toBeLessThan(500);
});

test('nobody lives out in the water', () => {
  const sea = { field: fieldOf(4000, 100, (x) => 2000 - x), waterLevel: 0 };
  for (const land of [sea, { zones: [boxZone('water', [2001, 0], [4000, 4000])] }]) {
    const map = mapOf({ ...land, towns: [TOWN] });
    expect(peopleWhere(map, (x) => x > 2060)).toBe(0);
    expect(peopleWhere(map)).toBeCloseTo(3000, 1);
  }
});

test.each([3, -3])(
  'with a weight of %i the preference lies between 0 and 3, on the map and off it',
  (peopleWeight) => {
    const preference = preferenceOf(
      { ...FLAT, towns: [{ ...TOWN, population: 20_000 }] },
      { peopleWeight },
      1,
    );
    const rates = Array.from(
      { length: 1000 },
      (_, step) => preference?.at(14 * step - 5000, 9 * step - 2500) ?? NaN,
    );
    expect(rates.every((rate) => rate >= 0 && rate <= 3)).toBe(true);
    expect(rates[0]).toBe(Math.max(0, peopleWeight));
    expect(Math.abs(rates[500] - rates[0])).toBeGreaterThan(2.7);
  },
);

test('the people served are those within the distance, each once, and none above a tunnel', () => {
  const map = mapOf({ towns: [TOWN] });
  expect(peopleServed(map, [line([0, 2000], [4000, 2000], [0, 2010])], 1000)).toBeCloseTo(3000, 1);
  expect(peopleServed(map, [line([3000, 0], [3000, 4000])], 1000)).toBeCloseTo(1500, 1);
  expect(peopleServed(map, [line([3000, 0], [3000, 4000])], 200)).toBe(0);
  expect(peopleServed(map, [line([0, 2000], [4000, 2000, 'tunnel'])], 1000)).toBe(0);
  const twoWays = [line([0, 2000], [4000, 2000]), line([2000, 0], [2000, 4000])];
  expect(peopleServed(map, twoWays, 1000)).toBeCloseTo(3000, 1);
  const portal = peopleServed(map, [line([0, 2000], [2000, 2000, 'tunnel'])], 300);
  expect(portal / peopleWhere(map, (x, y) => Math.hypot(x - 2000, y - 2000) <= 300)).toBeCloseTo(1, 1);
});

test('a weight draws a trace to a town, or keeps it away', () => {
  const towns = [TOWN];
  const served = (y: number, peopleWeight: number): number =>
    peopleServed(mapOf({ towns }), [trace({ towns }, y, { peopleWeight }).points], 300);
  expect(served(3100, 0)).toBe(0);
  expect(served(3100, 3)).toBeGreaterThan(500);
  expect(served(2000, 0)).toBeGreaterThan(2000);
  expect(served(2000, -3)).toBe(0);
});

test('towns change nothing for a trace with no weight', () => {
  expect(trace({ towns: [TOWN] }, 2000, {})).toEqual(trace({}, 2000, {}));
});

test('a trace goes round a building, or pays for it once where that is cheaper', () => {
  const buildings = [houseAt(2000, 2000, 400, 600)];
  const [round, through] = [500, 20].map((demolition) => trace({ buildings }, 2000, { demolition }));
  expect([round, through].map(({ points }) => takenByTrace(buildings, [points]))).toEqual([0, 1]);
  expect(through.cost).toBeCloseTo(3600 + 20, 6);
});
