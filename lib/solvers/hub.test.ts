import { expect, test } from 'vitest';
import { distance } from '../geometry/point';
import { seededRandom } from '../geometry/random';
import { findHub, isBuildable, weberPoint, weightedDistance } from './hub';

function landOf(height, rest = {}) {
  const heights = Float32Array.from({ length: 101 ** 2 }, (_, at) =>
    height((at % 101) * 10, Math.floor(at / 101) * 10),
  );
  return { field: { columns: 101, rows: 101, spacing: 10, west: 0, south: 0, heights }, zones: [], ...rest };
}

function scattered(seed, count) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => ({
    x: 1000 * random(),
    y: 1000 * random(),
    weight: 1 + 4 * random(),
  }));
}

test('three equal sites meet where their roads are 120° apart', () => {
  const point = weberPoint([
    { x: -300, y: 0, weight: 1 },
    { x: 300, y: 0, weight: 1 },
    { x: 0, y: 900, weight: 1 },
  ]);
  expect(distance(point, { x: 0, y: 300 / Math.sqrt(3) })).toBeLessThan(0.01);
});

test('a site with half of all the weight holds the hub', () => {
  expect(weberPoint([...scattered(1, 4), { x: 7, y: 9, weight: 20 }])).toEqual({ x: 7, y: 9 });
});

test('a start that falls on a light site moves on', () => {
  const pulls = [
    { x: 0, y: 0, weight: 0.01 },
    { x: -300, y: 0, weight: 1 },
    { x: 100, y: 0, weight: 3 },
  ];
  expect(weberPoint(pulls)).toEqual({ x: 100, y: 0 });
});

test.each([1, 2, 3, 4, 5, 6])('no buildable place is better than the hub, with seed %i', (seed) => {
  const pulls = scattered(seed, 6);
  const ideal = weberPoint(pulls);
  const reserve = {
    name: 'Reserve',
    rule: 'avoid',
    width: 150,
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, ideal.y],
        [1000, ideal.y],
      ],
    },
  };
  const land = landOf((x, y) => 25 * Math.sin(x / 90) * Math.cos(y / 120), {
    waterLevel: -12,
    zones: [reserve],
  });
  const hub = findHub(land, pulls);
  const places = Array.from({ length: 101 ** 2 }, (_, at) => ({
    x: (at % 101) * 10,
    y: Math.floor(at / 101) * 10,
  }));
  const best = Math.min(
    ...places.filter((place) => isBuildable(land, place)).map((place) => weightedDistance(place, pulls)),
  );
  expect(Math.abs(hub.y - ideal.y)).toBeGreaterThanOrEqual(95);
  expect(weightedDistance(hub, pulls)).toBe(best);
});

test('with no level ground, or no weight, the cause is named', () => {
  expect(() =>
    findHub(
      landOf((x) => x / 2),
      scattered(1, 3),
    ),
  ).toThrow('no steeper than 12 %');
  expect(() =>
    findHub(
      landOf(() => 0),
      [{ x: 5, y: 5, weight: 0 }],
    ),
  ).toThrow('weight above 0');
});
