import { describe, expect, test, vi } from 'vitest';
import { box, inputFor, level, type Setting } from '../../../testing/roads';
import { finish } from '../../jobs/job';
import { buildRoad, MAX_ROAD_LENGTH, type DesignWaypoint, type Road } from '../../road';
import type { DesignProblem } from './problem';
import { findDesignRemedies } from './remedies';
import { solveDesign } from './solve';
import { executeHere, executeTask, type Executor } from './tasks';

/** The terrain runs from x = −100 to 1100, and from y = −200 to 400. The road is 8 m wide. */
const NIMBLE = { minRadius: 25, crestK: 2, sagK: 4, maxGrade: 10 };
const STEEP = (x: number): number => 0.2 * x;
/** Its cells reach from x = 400 to 500, and from y = 50 to 150. */
const HOLED = (x: number, y: number): number => (Math.abs(x - 450) < 45 && Math.abs(y - 100) < 45 ? NaN : 0);

type Place = [x: number, y: number, more?: Partial<DesignWaypoint>];

function problemOf(places: Place[], setting: Setting = {}): DesignProblem {
  const waypoints = places.map(([x, y, more]) => ({ x, y, ...more }));
  return {
    ...inputFor(level(0), { standard: NIMBLE, ...setting, waypoints }),
    effort: 'draft',
    alternatives: 0,
  };
}

async function roadFor(problem: DesignProblem, execute?: Executor): Promise<Road> {
  const result = await solveDesign(problem, { execute });
  if (result.status !== 'ok') throw new Error(result.reason);
  expect(buildRoad(problem, result.road.alignment).breaches).toEqual([]);
  return result.road;
}

async function reasonFor(problem: DesignProblem, execute?: Executor): Promise<string> {
  const result = await solveDesign(problem, { execute });
  if (result.status === 'ok') throw new Error('A road was found.');
  return result.reason;
}

describe('a road is found', () => {
  test.each<[string, Place[], Setting?]>([
    [
      'between ends 1 m from one edge',
      [
        [0, -199],
        [400, -199],
      ],
    ],
    [
      'between ends on two edges',
      [
        [-100, 0],
        [200, 400],
      ],
    ],
    [
      'from 3 m inside a corner',
      [
        [-97, -197],
        [200, 300],
      ],
    ],
    [
      'between ends 1 m from the two sides of a hole',
      [
        [399, 100],
        [501, 100],
      ],
      { ground: HOLED },
    ],
    [
      'from the corner of a hole to beyond it',
      [
        [399, 49],
        [600, 250],
      ],
      { ground: HOLED },
    ],
    [
      'through via points on one spot',
      [
        [0, 0],
        [200, 80],
        [200, 80],
        [400, 0],
      ],
    ],
  ])('%s', async (_, places, setting) => {
    const problem = problemOf(places, setting);
    expect((await roadFor(problem)).length).toBeLessThan(650);
  });

  test.each([10, 50])(
    'round a loop, between ends %i m apart on ground that is twice too steep',
    async (gap) => {
      const road = await roadFor(
        problemOf(
          [
            [500, 100],
            [500 + gap, 100],
          ],
          { ground: STEEP },
        ),
      );
      expect(road.length).toBeGreaterThanOrEqual(2 * gap);
      expect(road.length).toBeLessThan(300);
    },
  );

  test.each<[string, Place]>([
    ['beside', [100, 10]],
    ['ahead of', [110, 0]],
  ])('round a ring whose goal is 10 m %s its start', async (_, goal) => {
    const problem = problemOf([[100, 0], [600, 0], [350, 300], goal], { standard: {} });
    expect((await roadFor(problem)).length).toBeLessThan(1700);
  });
});

describe('the reason is given with no search', () => {
  test.each<[string, Place[], Setting, RegExp]>([
    [
      'a closed loop',
      [
        [0, 0],
        [400, 0],
        [200, 300],
        [0, 0],
      ],
      {},
      /^The road would run into itself/,
    ],
    [
      'a loop that is open by less than a width',
      [
        [0, 0],
        [400, 0],
        [0, 7],
      ],
      {},
      /^The road would run into itself/,
    ],
    [
      'a step too high for its ends',
      [
        [0, 0],
        [3, 0],
      ],
      { ground: STEEP },
      /3 m apart and differ by 0.6 m .* 6 m of road/,
    ],
    [
      'a goal in a corner',
      [
        [0, 0],
        [1099, 399],
      ],
      {},
      /^The goal is too near the edge of the terrain/,
    ],
    [
      'a heading along the edge',
      [
        [0, -199, { heading: 90 }],
        [400, 0],
      ],
      {},
      /^The start asks for a heading .* edge/,
    ],
    [
      'a heading out of a hole',
      [
        [0, 0],
        [501, 100, { heading: 90 }],
      ],
      { ground: HOLED },
      /^The goal asks for a heading .* hole/,
    ],
    [
      'an exact via point on the edge',
      [
        [0, 0],
        [200, -199, { tolerance: 1 }],
        [400, 0],
      ],
      {},
      /via point 1, which is too near the edge/,
    ],
    [
      'a via point in a corner',
      [
        [0, 300],
        [-96, -196, { tolerance: 5 }],
        [400, 0],
      ],
      {},
      /via point 1, which is in a corner/,
    ],
  ])('for %s', async (_, places, setting, reason) => {
    const problem = problemOf(places, setting);
    const execute = vi.fn<Executor>(executeHere(problem.land));
    expect(await reasonFor(problem, execute)).toMatch(reason);
    expect(execute).not.toHaveBeenCalled();
  });

  test('for a climb that takes more road than a design may have', async () => {
    const execute = vi.fn<Executor>();
    const problem = problemOf(
      [
        [0, 0],
        [1000, 0],
      ],
      { ground: (x) => 2 * x, standard: { maxGrade: 0.5 } },
    );
    expect(await reasonFor(problem, execute)).toMatch(/400 km of road .* may be 200 km long/);
    expect(execute).not.toHaveBeenCalled();
  });

  test('and no remedy is sought for a closed loop', async () => {
    const execute = vi.fn<Executor>();
    expect(
      await findDesignRemedies(
        problemOf([
          [0, 0],
          [400, 0],
          [0, 0],
        ]),
        { execute },
      ),
    ).toEqual([]);
    expect(execute).not.toHaveBeenCalled();
  });
});

test('on a plain, a heading with no room to turn is blamed and the grade is not', async () => {
  const reason = await reasonFor(
    problemOf(
      [
        [-90, 0, { heading: 270 }],
        [100, 0],
      ],
      { standard: {} },
    ),
  );
  expect(reason).toMatch(/least radius of 79 m.* heading .* terrain/);
  expect(reason).not.toContain('grade');
});

describe('a candidate that fails', () => {
  const problem = problemOf([
    [0, 0],
    [300, 0],
  ]);
  const here = executeHere(problem.land);

  test('by an error ends only its own task', () => {
    const task = { input: problem, from: { lines: [] }, steps: 1, isBuilt: true };
    expect(finish(executeTask(problem.land, task))).toEqual({ fault: expect.any(String) });
  });

  test('leaves the others to find the road', async () => {
    const execute = vi.fn(here).mockResolvedValueOnce({ fault: 'Broken.' });
    expect((await roadFor(problem, execute)).length).toBeCloseTo(300);
  });

  test('is reported as an error, and not as a refusal, where all of them do', async () => {
    await expect(solveDesign(problem, { execute: async () => ({ fault: 'Broken.' }) })).rejects.toThrow(
      'Broken.',
    );
  });
});

describe('a line that is too long', () => {
  const zones = [{ ...box('cost', [140, 160], [-60, 60]), price: 1200 }];
  const problem = problemOf(
    [
      [0, 0],
      [300, 0],
    ],
    { zones },
  );
  const here = executeHere(problem.land);
  const points = [0, 1.2 * MAX_ROAD_LENGTH].map((x) => ({ x, y: 0, z: 0 }));
  const tooLong = { relaxed: { points, cost: 1000 * MAX_ROAD_LENGTH } };

  test('stays a relaxed', () => {
    const land = { field: { ...problem.land.field, spacing: 4000, south: -4000 }, zones: [] };
    const input = { ...problemOf([], { standard: { minRadius: 500 } }), waypoints: points };
    const result = finish(executeTask(land, { input, from: { drawn: points }, steps: 0, isBuilt: true }));
    expect(Object.keys(result)).toEqual(['relaxed']);
  });

  test('gives way to a dearer and shorter road, at its true price', async () => {
    const cheapest = await roadFor(problem);
    const road = await roadFor(problem, async (task) => (task.lengthSurcharge ? here(task) : tooLong));
    expect(road.length).toBeLessThan(cheapest.length - 10);
    expect(road.cost).toBeGreaterThan(cheapest.cost);
    expect(road.cost).toBeCloseTo(buildRoad(problem, road.alignment).cost);
  });

  test('is the reason where there is no other', async () => {
    expect(await reasonFor(problem, async () => tooLong)).toMatch(
      /^The shortest line .* 240 km long, .* 200 km/,
    );
  });
});
