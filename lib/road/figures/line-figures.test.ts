import { expect, test } from 'vitest';
import { DEFAULT_PRICES } from '../../cost';
import { DEFAULT_STANDARD } from '../presets';
import { buildRoad } from '../build-road';
import { completeStandard } from '../standard';
import { leastRadius, roadFigures, traceFigures } from './line-figures';
import { massHaul } from './mass-haul';

const field = { columns: 2, rows: 2, spacing: 3000, west: 0, south: 0, heights: new Float32Array(4) };
const plan = [
  { x: 100, y: 100, radius: 0 },
  { x: 1100, y: 100, radius: 300 },
  { x: 1100, y: 1100, radius: 120 },
  { x: 2100, y: 1100, radius: 0 },
];
const length = 3000 - 420 * (2 - Math.PI / 2);
const road = buildRoad(
  {
    land: { field, zones: [] },
    waypoints: [plan[0], plan[3]],
    standard: completeStandard(DEFAULT_STANDARD),
    prices: DEFAULT_PRICES,
  },
  {
    plan,
    profile: [
      { s: 0, z: 0, length: 0 },
      { s: length - 200, z: 4, length: 20 },
      { s: length, z: 0, length: 0 },
    ],
  },
);

test("a road's figures come from its elements, and its mass haul ends on its quantities", () => {
  const figures = roadFigures(road, 50);
  expect(figures.length).toBeCloseTo(length, 6);
  expect(figures.leastRadius).toBeCloseTo(120, 9);
  expect(figures.steepestGrade).toBeCloseTo(2, 6);
  expect(figures.climb).toBeCloseTo(4, 1);
  expect(figures.drivingTime).toBeCloseTo((3.6 * length) / 50, 6);
  expect(figures.fill).toBeGreaterThan(10_000);
  expect(massHaul(road.stations).surplus).toBeCloseTo(figures.cut - figures.fill, 3);
});

test('a straight has no least radius', () => {
  expect(leastRadius(road.elements.plan.slice(0, 1))).toBeUndefined();
});

test('a trace has only the figures of its line', () => {
  const figures = traceFigures([
    { s: 0, x: 0, y: 0, z: 0, kind: 'road' },
    { s: 100, x: 100, y: 0, z: 5, kind: 'road' },
    { s: 400, x: 400, y: 0, z: 2, kind: 'tunnel' },
  ]);
  expect(figures).toEqual({ length: 400, tunnel: 300, bridge: 0, steepestGrade: 5, climb: 5 });
});
