import { expect, test } from 'vitest';
import { limitsAt } from '../standard';
import { drivingTime } from './lorry';

const kilometre = (at: (s: number) => { curvature?: number; grade?: number }) =>
  Array.from({ length: 1001 }, (_, s) => ({ s, curvature: 0, grade: 0, ...at(s) }));
const { minRadius } = limitsAt(72);

test('straights, descents and curves within the standard are driven at the design speed', () => {
  for (const place of [{}, { grade: -9 }, { curvature: -1 / minRadius }]) {
    const stations = kilometre(() => place);
    expect(drivingTime(stations, 72)).toBeCloseTo(50, 9);
  }
});

test('a climb is driven as fast as the engine allows', () => {
  const climb = kilometre(() => ({ grade: 9 }));
  expect(drivingTime(climb, 72)).toBeCloseTo((1000 * 9.81 * 0.1) / 8, 9);
});

test('a tight curve costs the time to brake before it and to gather speed after it', () => {
  // A quarter of the radius halves 20 m/s. Braking takes 10 s over 150 m, and gathering speed 20 s over 300 m.
  const stations = kilometre((s) => ({ curvature: s >= 400 && s <= 500 ? 4 / minRadius : 0 }));
  expect(drivingTime(stations, 72)).toBeCloseTo(450 / 20 + 10 + 100 / 10 + 20, 6);
});
