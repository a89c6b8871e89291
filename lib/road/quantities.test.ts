import { expect, test } from 'vitest';
import { box, inputFor, level, ridgeOf, roadAlong } from '../../testing/roads';
import { outlineSection } from './section/outline';

/** The default standard's width and side slopes. */
const [WIDTH, CUT_SLOPE, FILL_SLOPE] = [8, 1, 1.5];
const NO_STRUCTURES = { tunnel: 1e7, bridge: 1e7 };

test('on a plane, a cutting and an embankment are prisms with a trapezium for a section', () => {
  expect(roadAlong(level(-6)).quantities).toMatchObject({
    cut: expect.closeTo(1000 * 6 * (WIDTH + CUT_SLOPE * 6), 3),
    fill: 0,
    wall: 0,
    land: expect.closeTo(1000 * (WIDTH + 2 * CUT_SLOPE * 6), 3),
  });
  expect(roadAlong(level(4.1)).quantities).toMatchObject({
    cut: 0,
    fill: expect.closeTo(1000 * 4.1 * (WIDTH + FILL_SLOPE * 4.1), 3),
    land: expect.closeTo(1000 * (WIDTH + 2 * FILL_SLOPE * 4.1), 3),
  });
});

test('on a tilted plane, a road at ground level cuts one triangle and fills another', () => {
  const tilt = 0.25;
  const triangle = (slope: number) => (tilt * (WIDTH / 2) ** 2) / (2 * (1 - tilt * slope));
  const { cut, fill, wall } = roadAlong(level(0), { ground: (_, y) => tilt * y }).quantities;
  expect(cut).toBeCloseTo(1000 * triangle(CUT_SLOPE), 3);
  expect(fill).toBeCloseTo(1000 * triangle(FILL_SLOPE), 3);
  expect(wall).toBe(0);
});

test('through a ridge, the cutting is two wedges and four pyramids', () => {
  const [height, base] = [20, 400];
  const { cut } = roadAlong(level(0), { ground: ridgeOf(height) }).quantities;
  expect(cut / (base * ((WIDTH * height) / 2 + (CUT_SLOPE * height ** 2) / 3))).toBeCloseTo(1, 3);
});

test('a slope that has not met the ground 30 m out ends in a wall as high as the gap', () => {
  const setting = { ground: (_: number, y: number) => 0.75 * y, prices: NO_STRUCTURES };
  const road = roadAlong(level(0), setting);
  const [atEdge, gap] = [0.75 * 4, 0.75 * 34 - 30 / FILL_SLOPE];
  expect(road.quantities.wall).toBeCloseTo(1000 * gap, 3);
  expect(road.quantities.fill).toBeCloseTo(1000 * ((4 * atEdge) / 2 + (30 * (atEdge + gap)) / 2), 3);
  expect(road.quantities.costs.wall).toBeCloseTo(600 * 1000 * gap, 1);

  const { land, standard } = inputFor(level(0), setting);
  const { built, walls } = outlineSection(land.field, standard, road.stations[9]);
  expect(walls).toEqual([{ offset: 34, foot: expect.closeTo(-25.5), top: expect.closeTo(-20) }]);
  expect(built.map(({ offset }) => offset)).toEqual([expect.closeTo(-16), -4, 0, 4, 34, 34]);
});

test('the price is the sum of its items, each at its own rate', () => {
  const plan = [
    { x: 0, y: 0, radius: 0 },
    { x: 600, y: 0, radius: 100 },
    { x: 600, y: 300, radius: 0 },
  ];
  const zones = [100, 200].map((west) => ({ ...box('cost', [west + 2, 402], [-9, 9]), price: 7 }));
  const prices = { length: 30, turning: 50 };
  const road = roadAlong({ ...level(2), plan }, { zones, prices, standard: { spirals: true } });
  const fill = 10 * 2 * (WIDTH + 2 * FILL_SLOPE);
  expect(road.quantities.turning).toBeCloseTo(90, 9);
  expect(road.quantities.costs.zones / (7 * (300 + 200))).toBeCloseTo(1, 1);
  expect(road.cost - road.quantities.costs.zones).toBeCloseTo(
    road.length * (70 * WIDTH + 30 + fill) + 50 * 90,
    3,
  );
});

test('a bridge is dearer with height, and a tunnel takes no land and pays no toll', () => {
  const zones = [{ ...box('cost', [-50, 1050], [-9, 9]), price: 7 }];
  expect(roadAlong(level(25), { zones }).quantities).toMatchObject({
    bridge: 1000,
    fill: 0,
    land: 1000 * WIDTH,
    costs: { bridge: 1000 * 3000 * WIDTH * 1.5, zones: 7000 },
  });
  expect(roadAlong(level(-30), { zones }).quantities).toMatchObject({
    tunnel: 1000,
    cut: 0,
    land: 0,
    costs: { tunnel: 1000 * 30_000, zones: 0 },
  });
});
