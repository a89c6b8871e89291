import { expect, test } from 'vitest';
import { bestProfiles } from '../../../bench/baselines/profile/best-profile';
import { randomDesignProblem } from '../../../testing/design-problems';
import { solveDesign } from './solve';

test('a road costs within 1 % of the best profile that a dynamic programme finds for its plan', async () => {
  const problem = randomDesignProblem(1);
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  const finest = bestProfiles(problem, result.road).at(-1)?.road;
  expect(finest?.breaches).toEqual([]);
  const ratio = result.road.cost / (finest?.cost ?? NaN);
  expect(ratio).toBeLessThan(1.01);
  // A baseline that the solver beats would prove nothing.
  expect(ratio).toBeGreaterThan(0.999);
});
