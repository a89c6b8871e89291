import { Earcut } from 'three/src/extras/Earcut.js';
import { expect, test } from 'vitest';
import { box, fieldOf } from '@/testing/roads';
import { centreOf } from '../../terrain/height-field';
import { buildInlandWater } from './inland';
import { buildSea, DEEPEST, SOUNDINGS_SIDE } from './sea';

const LAKE = box('water', [300, 700], [-100, 300]);

function waterOn(ground, zone = LAKE) {
  const field = fieldOf(ground);
  const { positions, depths } = buildInlandWater(field, [zone], Earcut.triangulate);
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

test('a river, and an area on a hillside, follow the ground', () => {
  const river = {
    ...LAKE,
    width: 12,
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [500, 90],
        [900, 0],
      ],
    },
  };
  for (const zone of [LAKE, river]) {
    const films = waterOn((x) => 0.1 * x, zone).map(({ x, z }) => z - 0.1 * x);
    expect(films.every((film) => Math.abs(film - 0.25) < 0.01)).toBe(true);
  }
});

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
