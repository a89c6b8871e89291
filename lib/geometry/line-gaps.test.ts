import { expect, test } from 'vitest';
import { gapsFrom } from './line-gaps';

const line = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));

test('the mean is by length, and the greatest may lie between two points', () => {
  const roof = gapsFrom(line([0, 0], [100, 100], [200, 0]));
  const { mean, greatest } = roof(line([0, 0], [10, 0], [200, 0]));
  expect(greatest).toBeCloseTo(100 / Math.SQRT2, 1);
  expect(mean).toBeCloseTo(50 / Math.SQRT2, 1);
});

test('the nearest segment counts, and not the nearest box', () => {
  const hook = gapsFrom(line([0, 0], [100, 100], [105, 0]));
  expect(hook(line([99, 0])).greatest).toBeCloseTo(6, 1);
});
