import { expect, test } from 'vitest';
import { covers, heightAt, heightRange } from './height-field';
import { pickGround } from './pick';

// Level at 0, with a 50 m ridge along x = 50 and a hole at (20, 80).
const heights = Float32Array.from({ length: 121 }, (_, i) =>
  i === 8 * 11 + 2 ? NaN : i % 11 === 5 ? 50 : 0,
);
const field = { columns: 11, rows: 11, spacing: 10, west: 0, south: 0, heights };

function pick(origin, target) {
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => target[axis] - origin[axis]);
  const length = Math.hypot(x, y, z);
  return pickGround(field, heightRange(field), {
    origin,
    direction: { x: x / length, y: y / length, z: z / length },
  });
}

test('a ray stops at the first slope in its way', () => {
  const hit = pick({ x: -100, y: 30, z: 25 }, { x: 90, y: 30, z: 25 });
  expect(hit).toEqual({ x: expect.closeTo(45, 4), y: 30, z: 25 });
});

test('a ray straight down finds the bilinear height', () => {
  expect(pick({ x: 57, y: 12, z: 900 }, { x: 57, y: 12, z: 0 }).z).toBeCloseTo(15, 4);
});

test('a miss gives the place in the hole or off the terrain, and the sky gives nothing', () => {
  const inHole = pick({ x: 20, y: 0, z: 300 }, { x: 20, y: 80, z: 0 });
  expect(covers(field, inHole.x, inHole.y)).toBe(true);
  expect(heightAt(field, inHole.x, inHole.y)).toBeNaN();
  expect(pick({ x: 20, y: 0, z: 300 }, { x: 20, y: 150, z: 0 }).y).toBeCloseTo(150);
  expect(pick({ x: 20, y: 0, z: 300 }, { x: 20, y: 150, z: 400 })).toBeNull();
});
