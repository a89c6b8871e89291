import { expect } from 'vitest';
import { seeds, testSeeds } from '../../../testing/seeds';
import { randomDesignProblem } from '../../../testing/design-problems';
import type { DesignProblem } from './problem';
import { solveDesign } from './solve';

async function costOf(problem: DesignProblem) {
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road.cost;
}

testSeeds(
  'swapping the ends, or moving one by a metre, changes the cost by under 2 %',
  seeds(1, 5),
  async (seed) => {
    const given = randomDesignProblem(seed);
    const [start, goal] = [given.waypoints[0], given.waypoints.at(-1)].map(({ x, y }) => ({ x, y }));
    const routes = [
      [start, goal],
      [goal, start],
      [start, { ...goal, y: goal.y - 1 }],
    ];
    const costs = await Promise.all(
      routes.map((waypoints) => costOf({ ...given, waypoints, effort: 'standard' })),
    );
    expect(Math.max(...costs) / Math.min(...costs)).toBeLessThan(1.02);
  },
);
