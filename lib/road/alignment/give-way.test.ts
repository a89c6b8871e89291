import { expect, test } from 'vitest';
import { movePlanPoint, setRadius } from './edit-alignment';
import { DEFAULT_STANDARD } from '../presets';
import type { Alignment } from './alignment';
import { layPlan } from './plan';
import { completeStandard } from '../standard';

const standard = completeStandard({ ...DEFAULT_STANDARD, minRadius: 20 });
const lineOf = (...points: [x: number, y: number, radius?: number, hairpin?: boolean][]): Alignment => ({
  plan: points.map(([x, y, radius = 0, hairpin]) => ({ x, y, radius, hairpin })),
  profile: [0, 1].map((s) => ({ s, z: 0, length: 0 })),
});
const radiiOf = ({ plan }: Alignment) =>
  layPlan(plan, 0)
    .points.slice(1, -1)
    .map(({ radius }) => Number(radius.toFixed(3)));

/** Two right angles whose curves touch. */
const S_BEND = lineOf([0, 0], [500, 0, 20], [500, 200, 180], [1000, 200]);

test('a point dragged towards a wide curve narrows that one, and keeps its own least radius', () => {
  const line = { ...S_BEND, plan: S_BEND.plan.with(0, { x: 0, y: 100, radius: 0 }) };
  expect(radiiOf(movePlanPoint(line, standard, 1, { x: 500, y: 100 }))).toEqual([20, 80]);
});

test('a typed radius is kept, until its neighbour is down to the least', () => {
  expect(radiiOf(setRadius(S_BEND, standard, 1, 150))).toEqual([150, 50]);
  expect(radiiOf(setRadius(S_BEND, standard, 1, 230))).toEqual([184, 16]);
});

test('a hairpin stays one curve when its neighbour can make room', () => {
  const line = lineOf([100, -500], [0, 0, 180], [200, 0, 20, true], [200, 40, 20], [0, 40]);
  expect(radiiOf(movePlanPoint(line, standard, 1, { x: 100, y: 0 }))).toEqual([80, 20, 20]);
});
