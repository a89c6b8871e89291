import { expect, test } from 'vitest';
import { limitsAt } from '../standard';
import { climbingLanes, drivingTime, lorrySpeeds } from './speeds';

const kilometre = (at: (s: number) => { curvature?: number; grade?: number }) =>
  Array.from({ length: 1001 }, (_, s) => ({ s, curvature: 0, grade: 0, ...at(s) }));
const { minRadius } = limitsAt(72);

test('straights, descents and curves within the standard are driven at the design speed', () => {
  for (const place of [{}, { grade: -9 }, { curvature: -1 / minRadius }]) {
    const stations = kilometre(() => place);
    expect(drivingTime(stations, 72)).toBeCloseTo(50, 9);
  }
});

const climb = (grade: number, length = 6000) =>
  Array.from({ length: length / 5 + 1 }, (_, index) => ({ s: 5 * index, curvature: 0, grade }));

test.each([
  [3, 646, 67],
  [5, 312, 46],
  [7, 206, 35],
])('at %i %% a lorry at 110 km/h loses 15 km/h in %i m, and crawls at %i km/h', (grade, critical, crawl) => {
  const stations = climb(grade);
  const [lane, ...others] = climbingLanes(stations, 110, 1);
  expect(Math.abs(lane.from - critical)).toBeLessThan(6);
  expect([lane.to, others]).toEqual([6000, []]);
  expect(lorrySpeeds(stations, 110, 1).at(-1)).toBeCloseTo(crawl, 0);
  expect(climbingLanes(stations, 110, -1)).toEqual([]);
});

test('momentum carries a lorry over a short climb, and the way back is its mirror', () => {
  const hump = kilometre((s) => ({ grade: s > 400 && s < 550 ? 7 : 0 }));
  expect(climbingLanes(hump, 110, 1)).toEqual([]);
  const mirrored = hump.map(({ s }) => ({ s, curvature: 0, grade: -hump[1000 - s].grade }));
  expect(lorrySpeeds(mirrored, 110, -1).reverse()).toEqual(lorrySpeeds(hump, 110, 1));
});

test('a lorry never stalls, however steep the road', () => {
  expect(Math.min(...lorrySpeeds(climb(100, 500), 50, 1))).toBeCloseTo((3.6 * 7.5) / (9.81 * 1.0077), 1);
});

test('a tight curve is braked for, and is no reason for a climbing lane', () => {
  // A quarter of the radius halves 20 m/s, and braking to that takes 150 m.
  const stations = kilometre((s) => ({ curvature: s >= 400 && s <= 700 ? 4 / minRadius : 0 }));
  const speeds = lorrySpeeds(stations, 72, 1);
  expect([250, 400, 700].map((s) => Math.round(speeds[s]))).toEqual([72, 36, 36]);
  expect(speeds[800]).toBeCloseTo(3.6 * Math.sqrt(200), 0);
  expect(climbingLanes(stations, 72, 1)).toEqual([]);
});

test('a long climb takes the time of its crawl, less what momentum gains at its foot', () => {
  const [shorter, longer] = [5000, 6000].map((length) => drivingTime(climb(9, length), 72));
  const crawl = 1000 / (longer - shorter);
  expect(7.5 / crawl).toBeCloseTo(9.81 * 0.0977 + ((1.182 * 5.95) / (2 * 36_287)) * crawl ** 2, 6);
  expect(shorter).toBeLessThan(5000 / crawl);
});
