import { expect } from 'vitest';
import { bestProfiles, bestProfilesNear } from '../../../bench/baselines/profile/best-profile';
import { randomDesignProblem } from '../../../testing/design-problems';
import { seeds, testSeeds } from '../../../testing/seeds';
import { solveDesign } from './solve';

const DEARER = /expected 1\.01\d+ to be less than 1\.01/;

testSeeds(
  'a profile is within 1 % of the best that a dynamic programme finds',
  seeds(1, 12),
  expectNearBest,
  [
    { seed: 6, name: 'the programme does not keep the road clear of itself', error: /no valid profile/ },
    ...[7, 12].map((seed) => ({ seed, name: 'the profile is 1 to 2 % dearer', error: DEARER })),
    { seed: 10, name: 'the profile is 2 % dearer', error: /expected 1\.020\d+ to be less than 1\.01/ },
  ],
);

async function expectNearBest(seed: number) {
  const problem = randomDesignProblem(seed);
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  const valid = [bestProfiles, bestProfilesNear]
    .flatMap((search) => search(problem, result.road))
    .filter(({ road }) => road.breaches.length === 0);
  if (valid.length === 0) throw new Error('The programme has no valid profile.');
  const ratio = result.road.cost / Math.min(...valid.map(({ road }) => road.cost));
  expect(ratio).toBeLessThan(1.01);
  // A baseline that the solver beats would prove nothing.
  expect(ratio).toBeGreaterThan(0.999);
}
