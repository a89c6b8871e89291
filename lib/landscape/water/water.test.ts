import { Earcut } from 'three/src/extras/Earcut.js';
import { expect, test } from 'vitest';
import { box, fieldOf } from '@/testing/roads';
import { centreOf, widthOf } from '../../terrain/height-field';
import { buildInlandWater } from './inland';
import { buildSea, DEEPEST, SOUNDINGS_SIDE } from './sea';

const LAKE = box('water', [300, 700], [-100, 300]);

function waterOn(ground, zone = LAKE, decks = []) {
  const field = fieldOf(ground);
  const { positions, depths } = buildInlandWater(field, [zone], decks, Earcut.triangulate);
  const origin = centreOf(field);
  expect(depths.length).toBeGreaterThan(100);
  return Array.from(depths, (depth, at) => {
    const [x, y, z] = positions.subarray(3 * at, 3 * at + 3);
    return { x: x + origin.x, y: y + origin.y, z, depth };
  });
}
const levelsOf = (corners) => [...new Set(corners.map(({ z }) => z))];

test('a lake on nearly level ground is level, and deepest away from its shore', () => {
  const corners = waterOn((x, y) => 50 + 0.004 * x + 0.3 * Math.sin(y / 20));
  expect(levelsOf(corners)).toEqual([expect.closeTo(53, 0)]);
  const depthAt = (east) => corners.find(({ x, y }) => Math.hypot(x - east, y - 100) < 0.01).depth;
  expect(depthAt(500)).toBeGreaterThan(10 * depthAt(300));
});

test('a bank inside the outline does not lift a lake, and a hollow is filled', () => {
  expect(levelsOf(waterOn((x) => 50 + Math.max(0, x - 680)))).toEqual([50.25]);
  const hollow = (x, y) => Math.min(50, 10 + 0.2 * Math.hypot(x - 500, y - 100));
  expect(levelsOf(waterOn(hollow))).toEqual([50.25]);
});

const RIVERS = {
  line: {
    ...LAKE,
    width: 20,
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [900, 0],
      ],
    },
  },
  area: box('water', [0, 900], [-10, 10]),
};

test('a broad area on a hillside follows the ground', () => {
  expect(waterOn((x) => 0.1 * x).filter(({ x, z }) => Math.abs(z - 0.1 * x - 0.25) > 0.01)).toEqual([]);
});

test.each(Object.entries(RIVERS))(
  'a river that is a %s falls with its valley, and is level across',
  (_, zone) => {
    const awayFromEnds = (ground) => waterOn(ground, zone).filter(({ x }) => x > 20 && x < 880);
    const overLowerBank = awayFromEnds((x, y) => 0.05 * x + 0.2 * y).map(({ x, z }) => z - (0.05 * x - 2));
    expect(overLowerBank.length).toBeGreaterThan(100);
    expect(overLowerBank.filter((depth) => Math.abs(depth - 0.25) > 0.01)).toEqual([]);
  },
);

test.each([...Object.entries(RIVERS), ['lake', LAKE]])(
  'a %s stays under a bridge that lies on the ground',
  (_, zone) => {
    const decks = Array.from({ length: 21 }, (_, at) => ({ x: 500, y: 5 * at - 50, z: 50.1, reach: 8 }));
    const corners = waterOn(() => 50, zone, decks);
    const under = corners.filter(({ x, y }) => Math.abs(x - 500) < 12 && Math.abs(y) < 50);
    expect(under.length).toBeGreaterThan(3);
    expect(levelsOf(under)).toEqual([expect.closeTo(50.05, 3)]);
  },
);

test('an island stays dry', () => {
  const rings = [LAKE, box('water', [450, 550], [50, 150])].map(({ geometry }) => geometry.coordinates[0]);
  const corners = waterOn(() => 0, { ...LAKE, geometry: { type: 'Polygon', coordinates: rings } });
  expect(corners.filter(({ x, y }) => Math.hypot(x - 500, y - 100) < 49)).toEqual([]);
});

test('the sea is sounded, except over a hole', () => {
  const { soundings } = buildSea(
    fieldOf((x) => (x > 1000 ? NaN : 0)),
    DEEPEST / 5,
    0,
  );
  expect([...soundings.subarray(0, 2)]).toEqual([51, 255]);
  expect(soundings[2 * SOUNDINGS_SIDE - 1]).toBe(0);
});

test('the sea stays out of dry land, where a cutting may go below it', () => {
  const field = fieldOf((x) => (x < 500 ? -5 : 5));
  const { soundings } = buildSea(field, 0, -5);
  const mayBeWet = (x) =>
    soundings[2 * Math.floor((SOUNDINGS_SIDE * (x - field.west)) / widthOf(field)) + 1] > 0;
  expect([400, 498, 560].map(mayBeWet)).toEqual([true, true, false]);
});
