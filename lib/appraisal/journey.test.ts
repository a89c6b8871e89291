import { expect, test } from 'vitest';
import { CAR, journeyOf, lorryOf, stepsAlong } from './journey';

const LORRY = lorryOf(20);

/** 2 km of one grade and one curvature. */
function stationsOf(grade: number, curvature: number) {
  return Array.from({ length: 101 }, (_, index) => ({ s: 20 * index, grade, curvature }));
}

function driven(grade: number, curvature = 0) {
  const steps = stepsAlong(stationsOf(grade, curvature), 80);
  return { car: journeyOf(steps.car, CAR), lorry: journeyOf(steps.lorry, LORRY) };
}

test('100 km on the level at 72 km/h takes the time and the fuel that the formulas give', () => {
  const step = { run: 100_000, slope: 0, speed: 20 };
  // 147.15 N of rolling and 168.574 N of drag are 6.314 kW. With the engine's own 10, that is 27.54 kW of fuel.
  expect(journeyOf([step, step], CAR)).toEqual({
    hours: expect.closeTo(100 / 72, 9),
    litres: expect.closeTo((5000 * 27.5402) / 32_428, 4),
  });
});

test('a steep descent burns only what turns the engine, and wins nothing back', () => {
  const down = (slope: number) => journeyOf([{ run: 2000, slope, speed: 10 }], LORRY).litres;
  expect(down(-0.05)).toBeCloseTo((100 * 33) / 32_428, 9);
  expect(down(-0.12)).toBe(down(-0.05));
});

test('a journey is the mean of both ways, whichever end is the start', () => {
  const [up, down] = [driven(7), driven(-7)];
  for (const vehicle of ['car', 'lorry'] as const) {
    expect(down[vehicle].hours).toBeCloseTo(up[vehicle].hours, 9);
    expect(down[vehicle].litres).toBeCloseTo(up[vehicle].litres, 9);
  }
});

test('a grade slows a lorry and not a car, and costs both fuel', () => {
  const [flat, steep] = [driven(0), driven(7)];
  expect(flat.car.hours).toBeCloseTo(2 / 80, 9);
  expect(steep.car.hours).toBeCloseTo(flat.car.hours, 9);
  expect(steep.lorry.hours).toBeGreaterThan(1.2 * flat.lorry.hours);
  expect(steep.car.litres).toBeGreaterThan(flat.car.litres);
  expect(steep.lorry.litres).toBeGreaterThan(1.5 * flat.lorry.litres);
});

test('a tight curve slows both, to the left as to the right', () => {
  const [straight, left] = [driven(0), driven(0, 1 / 30)];
  expect(left.car.hours).toBeGreaterThan(2 * straight.car.hours);
  expect(left.lorry.hours).toBeGreaterThanOrEqual(left.car.hours);
  expect(driven(0, -1 / 30)).toEqual(left);
});

test('a lorry gets up any grade, in a finite time', () => {
  const { hours, litres } = driven(40).lorry;
  expect([hours, litres].map(Number.isFinite)).toEqual([true, true]);
  expect(hours).toBeGreaterThan(driven(7).lorry.hours);
});
