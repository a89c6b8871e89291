import { expect, test } from 'vitest';
import { houseAt, villageAt } from '../../../testing/people';
import { fieldOf } from '../../../testing/trace-problems';
import { fromStoredRoad, storedRoadSchema, toStoredRoad } from '../../formats/stored/road';
import type { Land, PeopleRules } from '../../land';
import { buildRoad, completeStandard, PRESETS, type DesignInput, type Road } from '../../road';
import { solveDesign } from './solve';

const [LOCAL] = PRESETS.filter(({ id }) => id === 'local');
const FLAT = fieldOf(3000, 50, () => 0);
const HALF = LOCAL.standard.width / 2;

function briefOn(land: Partial<Land>, rules: PeopleRules = {}): DesignInput {
  return {
    land: { field: FLAT, zones: [], ...land },
    waypoints: [300, 2700].map((x) => ({ x, y: 1500 })),
    standard: completeStandard(LOCAL.standard),
    prices: { ...LOCAL.prices, ...rules },
  };
}

function straight(input: DesignInput, z = 0): Road {
  const plan = input.waypoints.map(({ x, y }) => ({ x, y, radius: 0 }));
  return buildRoad(input, { plan, profile: [0, 2400].map((s) => ({ s, z, length: 0 })) });
}

async function designed(land: Partial<Land>, rules: PeopleRules = {}): Promise<Road> {
  const result = await solveDesign({ ...briefOn(land, rules), effort: 'draft', alternatives: 0 });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

test('each building that a road takes is counted and priced once', () => {
  const buildings = [
    houseAt(800, 1500, 200, 100),
    houseAt(1201, 1500, 1),
    houseAt(1500, 1505 + HALF - 0.1),
    houseAt(1600, 1505 + HALF + 0.1),
  ];
  const road = straight(briefOn({ buildings }, { demolition: 1000 }));
  expect(road.quantities).toMatchObject({ buildings: 3, costs: { buildings: 3000 } });
  expect(road.cost).toBeCloseTo(straight(briefOn({})).cost + 3000, 4);
});

test('a side slope takes a building on its own side only, and a tunnel takes none', () => {
  const aside = HALF + 2 + 5;
  const bank = fieldOf(3000, 4, (_, y) => (y > 1500 ? 4 : 0));
  const takenAt = (y: number): number | undefined =>
    straight(briefOn({ field: bank, buildings: [houseAt(1500, y)] })).quantities.buildings;
  expect([takenAt(1500 + aside), takenAt(1500 - aside)]).toEqual([1, 0]);

  const hill = fieldOf(3000, 50, (x) => Math.max(0, 100 - Math.abs(x - 1500) / 2));
  const under = straight(briefOn({ field: hill, buildings: [houseAt(1500, 1500)] }));
  expect(under.quantities.tunnel).toBeGreaterThan(0);
  expect(under.quantities.buildings).toBe(0);
});

test('the preference is no part of the price, and both are stored', () => {
  const land = { towns: [{ x: 1500, y: 1500, population: 2000 }] };
  const plain = straight(briefOn({}));
  expect(straight(briefOn(land))).toStrictEqual(plain);
  expect(JSON.stringify(plain)).not.toMatch(/preference|buildings/);

  const road = straight(briefOn({ ...land, buildings: [houseAt(100, 100)] }, { peopleWeight: -1 }));
  expect(road.cost).toBe(plain.cost);
  expect(road.preference).toBeGreaterThan(0.2 * plain.cost);
  expect(fromStoredRoad(storedRoadSchema.parse(toStoredRoad(road)))).toEqual(road);
});

test('a design spares a village and lone houses, unless they are cheap to take', async () => {
  const buildings = [...villageAt({ x: 1500, y: 1500 }, 12), houseAt(600, 1530), houseAt(2400, 1460)];
  const spared = await designed({ buildings });
  expect(spared.quantities.buildings).toBe(0);
  expect(spared.length).toBeLessThan(2450);
  const taken = await designed({ buildings }, { demolition: 10 });
  expect(taken.length).toBeLessThan(2401);
  expect(taken.quantities.buildings).toBeGreaterThan(0);
});

test('a weight draws a design to a town, or keeps it away', async () => {
  const gapTo = async (y: number, peopleWeight: number): Promise<number> => {
    const { stations } = await designed({ towns: [{ x: 1500, y, population: 1000 }] }, { peopleWeight });
    return Math.min(...stations.map((station) => Math.hypot(station.x - 1500, station.y - y)));
  };
  expect(await gapTo(2200, 3)).toBeLessThan(400);
  expect(await gapTo(1550, -3)).toBeGreaterThan(600);
});
