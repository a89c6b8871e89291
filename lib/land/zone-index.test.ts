import { expect, test } from 'vitest';
import type { Position, Zone } from './land';
import { ZoneIndex } from './zone-index';

const square = (low: number, high: number): Position[] => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
  [low, low],
];
const frame = (rule: Zone['rule']): Zone => ({
  name: 'Frame',
  rule,
  price: 1,
  geometry: { type: 'Polygon', coordinates: [square(0, 100), square(20, 80)] },
});

test('a polygon charges for the metres inside it, its boundary included and its hole not', () => {
  const zones = new ZoneIndex([frame('cost')]);
  expect(zones.toll({ x: -50, y: 50 }, { x: 150, y: 50 }, 'road')).toBeCloseTo(40);
  expect(zones.toll({ x: -50, y: 80 }, { x: 150, y: 80 }, 'road')).toBeCloseTo(100);
  expect(zones.priceAt({ x: 50, y: 50 }, 'road')).toBe(0);
});

test('a stretch that only touches a corner is barred', () => {
  const zones = new ZoneIndex([frame('avoid')]);
  expect(zones.barrier({ x: -10, y: 10 }, { x: 10, y: -10 }, 'bridge')?.name).toBe('Frame');
  expect(zones.barrier({ x: -10, y: 9.99 }, { x: 10, y: -10 }, 'bridge')).toBeUndefined();
});

test('water bars a road and not a bridge, and a line has round ends', () => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [0, 0],
      [100, 0],
    ],
  } satisfies Zone['geometry'];
  const zones = new ZoneIndex([{ name: 'River', rule: 'water', width: 20, geometry }]);
  expect(zones.priceAt({ x: 107, y: 7 }, 'road')).toBe(Infinity);
  expect(zones.priceAt({ x: 108, y: 8 }, 'road')).toBe(0);
  expect(zones.priceAt({ x: 50, y: 0 }, 'bridge')).toBe(0);
});

test('a tangent to the round end of a line pays nothing, and is barred all the same', () => {
  const tollOf = (rule: Zone['rule']): number => {
    const coordinates: Position[] = [
      [0, 0],
      [10, 0],
    ];
    const zone: Zone = {
      name: 'Line',
      rule,
      price: 1e4,
      width: 10,
      geometry: { type: 'LineString', coordinates },
    };
    return new ZoneIndex([zone]).toll({ x: 15, y: -10 }, { x: 15, y: 10 }, 'road');
  };
  expect([tollOf('cost'), tollOf('avoid')]).toEqual([0, Infinity]);
});
