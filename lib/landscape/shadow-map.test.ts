import { expect, test } from 'vitest';
import { ShapedGround } from '../road';
import { castShadows, shadowCasters, type ShadowMap } from './shadow-map';

const SIDE = 101;

/** 1 km square about the origin. */
function fieldOf(heightAt: (x: number, y: number) => number) {
  const heights = Float32Array.from({ length: SIDE * SIDE }, (_, at) =>
    heightAt(10 * (at % SIDE) - 500, 10 * Math.floor(at / SIDE) - 500),
  );
  return { columns: SIDE, rows: SIDE, spacing: 10, west: -500, south: -500, heights };
}

function sunAt(bearing: number, rise: number) {
  const length = Math.hypot(1, rise);
  return { x: Math.cos(bearing) / length, y: Math.sin(bearing) / length, z: rise / length };
}

function topsAt({ samples }: ShadowMap, x: number, y: number) {
  const at = 4 * (Math.round((y + 500) / 10) * SIDE + Math.round((x + 500) / 10));
  return { full: samples[at], partial: samples[at + 1] };
}

test.each([0, 30, 45, 90, 120, 180, 200, 270, 315])(
  'a ridge shades the ground behind it, with the sun at %d°',
  (degrees) => {
    const sun = sunAt((degrees * Math.PI) / 180, 0.5);
    const [east, north] = [sun.x, sun.y].map((part) => part / Math.hypot(sun.x, sun.y));
    // 100 m high, with its far edge through the origin: its shadow is 200 m long.
    const ridge = fieldOf((x, y) => (Math.abs(x * east + y * north - 30) <= 30.01 ? 100 : 0));
    const map = castShadows(ridge, sun);
    const behind = (metres: number) => topsAt(map, -metres * east, -metres * north);
    expect(behind(100).full).toBeGreaterThan(40);
    expect(behind(100).partial).toBeLessThan(57);
    expect(behind(160).full).toBeGreaterThan(0);
    expect(behind(240).partial).toBeLessThan(0);
    expect(behind(-100).partial).toBeLessThan(0);
  },
);

test('a shadow is softer the further it falls', () => {
  const map = castShadows(
    fieldOf((x) => (x > 400 ? 200 : 0)),
    sunAt(0, 0.25),
  );
  const softness = (x: number) => topsAt(map, x, 0).partial - topsAt(map, x, 0).full;
  expect(softness(-200)).toBeGreaterThan(4 * softness(300));
  expect(softness(300)).toBeGreaterThan(0);
});

test('holes, and a sun overhead or on the horizon, leave every number finite', () => {
  const casters = shadowCasters(
    new ShapedGround(
      fieldOf((x, y) => (Math.hypot(x, y) < 100 ? NaN : x / 5)),
      [],
    ),
    33,
  );
  expect(casters.columns).toBe(33);
  for (const sun of [{ x: 0, y: 0, z: 1 }, sunAt(1, 0), sunAt(1, -0.03)])
    expect(castShadows(casters, sun).samples.every(Number.isFinite)).toBe(true);
});

test('the sun reaches a road in a cutting when it shines along it', () => {
  const points = Array.from({ length: 101 }, (_, at) => ({
    s: 10 * at,
    x: 10 * at - 500,
    y: 0,
    z: -15,
    kind: 'road' as const,
  }));
  const ground = new ShapedGround(
    fieldOf(() => 0),
    [{ points, width: 8, cutSlope: 1, fillSlope: 1.5, isPaved: true }],
  );
  const casters = shadowCasters(ground, SIDE);
  expect(topsAt(castShadows(casters, sunAt(0, 0.2)), 0, 0).partial).toBeLessThan(0);
  expect(topsAt(castShadows(casters, sunAt(Math.PI / 2, 0.2)), 0, 0).full).toBeGreaterThan(5);
});
