import { expect, test } from 'vitest';
import { CostModel } from '../../cost';
import { completeStandard, PRESETS } from '../../road';

const SIDE_FRICTION = { 20: 0.35, 30: 0.28, 50: 0.19, 70: 0.15, 100: 0.12 };

test('there is a preset for each class of road, and one for a railway', () => {
  expect(PRESETS.map(({ id }) => id)).toEqual([
    'forest',
    'mountain',
    'local',
    'collector',
    'highway',
    'railway',
  ]);
});

test.each(PRESETS.filter(({ id }) => id !== 'railway'))('$label follows the formulas', ({ standard }) => {
  const { designSpeed: speed, minRadius, crestK, sagK } = completeStandard(standard);
  const radius = Math.max(15, speed ** 2 / (127 * (0.06 + SIDE_FRICTION[speed])));
  const sight = 5 * Math.ceil((0.695 * speed + speed ** 2 / 87.2) / 5);
  expect(Math.abs(minRadius - radius)).toBeLessThanOrEqual(0.5);
  for (const spare of [crestK - sight ** 2 / 658, sagK - sight ** 2 / (120 + 3.5 * sight)]) {
    expect(spare).toBeGreaterThan(-0.05);
    expect(spare).toBeLessThan(1);
  }
});

test.each(PRESETS)(
  '$label charges a right angle about half a least radius of road',
  ({ standard, prices }) => {
    const complete = completeStandard(standard);
    const radii =
      (90 * prices.turning) / new CostModel({ standard: complete, prices: prices }).base / complete.minRadius;
    expect(radii).toBeGreaterThan(0.25);
    expect(radii).toBeLessThan(1);
  },
);

test.each(PRESETS)('$label lets a cutting go deep enough for a portal', ({ standard }) => {
  expect(standard.maxCut).toBeGreaterThan(standard.minCover);
});
