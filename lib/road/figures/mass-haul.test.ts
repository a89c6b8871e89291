import { expect, test } from 'vitest';
import { massHaul } from './mass-haul';

const stationsWith = (net: (s: number) => number) =>
  Array.from({ length: 201 }, (_, index) => {
    const s = 5 * index;
    return { s, cut: Math.max(0, net(s)), fill: Math.max(0, -net(s)) };
  });

test('the curve is the integral of cut less fill', () => {
  const { ordinates, surplus, balancePoints } = massHaul(stationsWith((s) => (301 - s) / 10));
  for (const { s, volume } of ordinates) expect(volume).toBeCloseTo(30.1 * s - s ** 2 / 20, 6);
  expect(surplus).toBeCloseTo(-19_900, 6);
  expect(balancePoints).toHaveLength(1);
  expect(balancePoints[0]).toBeCloseTo(602, 1);
});

test('a curve that starts on the balance line, or never leaves it, has no balance point there', () => {
  expect(massHaul(stationsWith((s) => (s < 500 ? 0 : -4))).balancePoints).toEqual([]);
  expect(massHaul(stationsWith(() => 0))).toMatchObject({ balancePoints: [], surplus: 0 });
});
