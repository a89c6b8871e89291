import { expect } from 'vitest';
import { bestProfilesNear } from '../../../bench/baselines/profile/best-profile';
import { randomDesignProblem } from '../../../testing/design-problems';
import { seeds, testSeeds } from '../../../testing/seeds';
import { solveDesign } from './solve';

testSeeds(
  'a profile is within 1 % of the best that a dynamic programme finds',
  seeds(1, 12),
  async (seed) => {
    const problem = randomDesignProblem(seed);
    const result = await solveDesign(problem);
    if (result.status !== 'ok') throw new Error(result.reason);
    const valid = bestProfilesNear(problem, result.road).filter(({ road }) => road.breaches.length === 0);
    const ratio = result.road.cost / Math.min(...valid.map(({ road }) => road.cost));
    expect(ratio).toBeLessThan(1.01);
    // A baseline that the solver beats would prove nothing.
    expect(ratio).toBeGreaterThan(0.999);
  },
);
