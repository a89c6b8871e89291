import { describe, expect, test } from 'vitest';
import { rectangle, ROCK, SOIL, soilOnRock } from '../../../testing/ground';
import { box, inputFor, level, ridgeOf, roadAlong, straight } from '../../../testing/roads';
import { billOf } from '../../cost';
import { fromStoredRoad, storedRoadSchema, toStoredRoad } from '../../formats/stored/road';
import { ringArea } from '../../geometry/clip';
import { builtOutline } from '../section/outline';
import { lineOfDesign } from '../system/built-line';
import { BED_DEPTH, ShapedGround } from '../system/shaped-ground';
import { footprintOf } from './footprint';
import { extentsOf, landTakeOf } from './land-take';

const itemOf = (road, key, part?) => road.items.find((item) => item.key === key && item.part === part);

describe('layered ground', () => {
  // 10 m deep: 8 m of rock at 0.25 : 1, under 2 m of soil at 1.5 : 1.
  const setting = { works: soilOnRock(2), prices: { land: 3 } };
  const road = roadAlong(level(-10), setting);

  test('is dug and priced layer by layer, each at its own slope', () => {
    expect(itemOf(road, 'cut', 'Rock').quantity).toBeCloseTo(1000 * (8 + 2) * 8);
    expect(itemOf(road, 'cut', 'Soil').quantity).toBeCloseTo(1000 * (12 + 3) * 2);
    expect(road.quantities.costs.cut).toBeCloseTo(80_000 * 40 + 30_000 * 8);
    expect(itemOf(road, 'land').cost).toBeCloseTo(1000 * 18 * 3);
    expect(billOf(road).reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(road.cost);
  });

  test('has the same face in a drawing and in the landscape', () => {
    const { land, standard } = inputFor(level(-10), setting);
    const corners = builtOutline(land.field, standard, road.stations[100]).filter(({ offset }) => offset > 0);
    expect(corners.map(({ offset, z }) => [offset, z].map((value) => Number(value.toFixed(6)) + 0))).toEqual([
      [4, -10],
      [6, -2],
      [9, 0],
    ]);
    const ground = new ShapedGround(land.field, [lineOfDesign(road, standard)]);
    expect(ground.heightAt(502, 0.75 + 7.5) + BED_DEPTH).toBeCloseTo(-1);
  });

  test('on a slope too steep for its soil, is stripped down to the rock as far as a wall', () => {
    const { wall } = roadAlong(level(-6), { ground: (_, y) => 0.8 * y, works: soilOnRock(2) }).stations[100];
    expect(wall).toBeCloseTo(2);
  });

  test('is the last geology that holds a station, and elsewhere the road’s own', () => {
    const geology = [
      { name: 'Bare', geometry: rectangle([202, 602], [-50, 50]), layers: [{ material: 'Rock' }] },
      { name: 'Loose', geometry: rectangle([502, 702], [-50, 50]), layers: [{ material: 'Soil' }] },
    ];
    const mixed = roadAlong(level(-2), { works: { materials: [SOIL, ROCK], geology } });
    expect(
      ['Rock', 'Soil', undefined].map((part) => Math.round(itemOf(mixed, 'cut', part).quantity)),
    ).toEqual([300 * 17, 200 * 22, 500 * 20]);
  });

  test('loses its topsoil from the whole footprint, which an embankment makes good', () => {
    const raised = roadAlong(level(2), { works: soilOnRock(2, 0.3) });
    expect(itemOf(raised, 'topsoil').quantity).toBeCloseTo(1000 * 14 * 0.3);
    expect(raised.quantities.fill).toBeCloseTo(1000 * (22 + 14 * 0.3));
    expect(roadAlong(level(-1), { works: soilOnRock(2, 0.3) }).quantities.fill).toBe(0);
  });

  test('is stored whole', () => {
    const full = roadAlong(level(-10), { ...setting, prices: { haul: 2, spoil: 3, wallRise: 10 } });
    expect(fromStoredRoad(storedRoadSchema.parse(JSON.parse(JSON.stringify(toStoredRoad(full)))))).toEqual(
      full,
    );
  });
});

describe('a wall', () => {
  const hillside = { ground: (_, y) => 0.62 * y };

  test('takes the place of a long thin embankment, at a price that rises with its height', () => {
    const sloped = roadAlong(level(0), { ...hillside, prices: { wall: 100, land: 20 } });
    const walled = roadAlong(level(0), { ...hillside, prices: { wall: 100, land: 20, wallRise: 10 } });
    const { rightWallAt, leftWallAt, wall } = walled.stations[100];
    expect([rightWallAt, leftWallAt]).toEqual([4, 0]);
    expect(wall).toBeCloseTo(2.48);
    expect(walled.quantities.costs.wall).toBeCloseTo(1000 * 2.48 * (100 + 24.8), -1);
    expect(walled.cost).toBeLessThan(sloped.cost);
  });

  test('is not built where the slope is cheaper', () => {
    expect(roadAlong(level(2), { prices: { wallRise: 10 } }).quantities.wall).toBe(0);
  });
});

describe('structures', () => {
  const ridge = { ground: ridgeOf(100) };

  test('a tunnel pays for its portals, its material and its width, and gives its spoil', () => {
    const prices = { portal: 1e5, tunnelWidth: 10, haul: 1, spoil: 2 };
    const road = roadAlong(level(0), {
      ...ridge,
      works: soilOnRock(2),
      prices,
      standard: { tunnelArea: 60 },
    });
    expect(itemOf(road, 'portal')).toMatchObject({ quantity: 2, cost: 2e5 });
    expect(itemOf(road, 'tunnel', 'Rock').cost).toBeCloseTo(road.quantities.tunnel * 20_000 * 0.8);
    expect(road.stations[100].surplus).toBeCloseTo(60 * 1.3);
  });

  test('a short tunnel that is only just cheaper than its cutting does not pay for its portals', () => {
    const setting = { ground: ridgeOf(22), prices: { tunnel: 7000 } };
    expect(roadAlong(level(0), setting).structures).toHaveLength(1);
    expect(roadAlong(level(0), { ...setting, prices: { tunnel: 7000, portal: 4e5 } }).structures).toEqual([]);
  });

  test('a bridge has equal spans, a pier between each two, and a deck of one price', () => {
    const road = roadAlong(level(0), {
      ground: ridgeOf(-80),
      prices: { pier: 500, span: 50, abutment: 5e4 },
    });
    const [{ from, to, piers }] = road.structures;
    expect(piers).toHaveLength(Math.ceil((to - from) / 50) - 1);
    expect(itemOf(road, 'pier').cost).toBeCloseTo(
      piers.reduce((sum, { height }) => sum + height * 8 * 500, 0),
    );
    expect(itemOf(road, 'bridge').cost).toBeCloseTo((to - from) * 8 * 3000);
    expect(itemOf(road, 'abutment').quantity).toBe(2);
  });
});

describe('haul', () => {
  const line = straight([0, -2], [1000, -2]);
  const prices = { haul: 2, spoil: 5, borrow: 9 };

  test('takes soil that shrinks, and what is unfit, to spoil', () => {
    const { quantities } = roadAlong(line, { works: soilOnRock(5), prices });
    expect(quantities.spoil).toBeCloseTo(22_000 * (0.8 * 0.9 + 0.2));
  });

  test('a full pit is a breach that names it, and says by how much', () => {
    const pits = [{ name: 'Quarry', kind: 'spoil' as const, x: 500, y: 100, capacity: 15_000 }];
    expect(roadAlong(line, { works: { pits }, prices }).breaches.map(({ message }) => message)).toEqual([
      expect.stringMatching(
        /^The spoil pit "Quarry" is full at 15000 m³, and 500[01] m³ more must be tipped/,
      ),
    ]);
  });
});

describe('land', () => {
  // 14 m from toe to toe.
  const parcels = [
    { name: 'Everywhere', forest: true },
    { name: 'North field', price: 10, geometry: rectangle([102.5, 302.5], [2, 100]) },
  ];
  const setting = {
    works: { parcels },
    zones: [{ ...box('cost', [702.5, 802.5], [-100, 100]), price: 0 }],
    prices: { land: 1, clearing: 2 },
  };
  const [road, { land, standard }] = [roadAlong(level(2), setting), inputFor(level(2), setting)];

  test('is priced and measured parcel by parcel, to the edge of the slope', () => {
    expect(road.quantities.costs.land).toBeCloseTo(13_000 + 1000 * 10);
    expect(road.quantities.costs.clearing).toBeCloseTo(28_000);
    const takes = landTakeOf(land.field, standard, [road], { zones: land.zones, parcels });
    expect(takes.map(({ kind, area }) => [kind, Math.round(area)])).toEqual([
      ['parcel', 14_000],
      ['parcel', 1000],
      ['zone', 1400],
    ]);
  });

  test('has an outline of that area, which a tunnel parts', () => {
    expect(footprintOf(road.stations, extentsOf(land.field, standard, road)).map(ringArea)).toEqual([
      expect.closeTo(14_000),
    ]);
    const tunnelled = roadAlong(level(0), { ground: ridgeOf(100) });
    expect(footprintOf(tunnelled.stations, extentsOf(land.field, standard, tunnelled))).toHaveLength(2);
  });
});
