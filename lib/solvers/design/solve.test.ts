import { describe, expect, test } from 'vitest';
import { box, inputFor, level, ridgeOf, type Setting } from '../../../testing/roads';
import { gapToLines } from './corridor/regions';
import { corridorWidth } from './alternatives';
import type { DesignProblem } from './problem';
import { findDesignRemedies } from './remedies';
import { buildRoad } from '../../road';
import { refineDesign } from './refine-design';
import { solveDesign } from './solve';
import { executeHere } from './tasks';

const ENDS = [
  { x: 0, y: 100 },
  { x: 1000, y: 100 },
];
const NIMBLE = { minRadius: 25, crestK: 2, sagK: 4, maxGrade: 10 };

function problemOf(setting: Setting): DesignProblem {
  return { ...inputFor(level(0), { waypoints: ENDS, ...setting }), effort: 'draft', alternatives: 0 };
}

async function roadFor(problem: DesignProblem) {
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

test('a plain gets one tangent and one grade, at the price of its pavement', async () => {
  const { elements, cost } = await roadFor(problemOf({}));
  expect(elements.plan.map(({ type }) => type)).toEqual(['tangent']);
  expect(elements.profile.map(({ type }) => type)).toEqual(['grade']);
  expect(cost).toBeCloseTo(70 * 8 * 1000, 0);
});

test('a ridge is tunnelled when tunnels are cheap, and climbed when they are dear', async () => {
  const ridge = { ground: ridgeOf(50), standard: NIMBLE };
  const cheap = await roadFor(problemOf({ ...ridge, prices: { tunnel: 500 } }));
  const dear = await roadFor(problemOf({ ...ridge, prices: { tunnel: 200_000 } }));
  expect(cheap.structures).toMatchObject([{ kind: 'tunnel' }]);
  expect(cheap.length).toBeLessThan(1010);
  expect(dear.quantities.tunnel).toBe(0);
  expect(Math.max(...dear.stations.map(({ z }) => z))).toBeGreaterThan(25);
});

test('a valley is bridged when bridges are cheap, and descended when they are dear', async () => {
  const valley = { ground: ridgeOf(-50), standard: NIMBLE };
  const cheap = await roadFor(problemOf({ ...valley, prices: { bridge: 30 } }));
  const dear = await roadFor(problemOf({ ...valley, prices: { bridge: 50_000 } }));
  expect(cheap.structures).toMatchObject([{ kind: 'bridge' }]);
  expect(cheap.length).toBeLessThan(1010);
  expect(dear.quantities.bridge).toBe(0);
  expect(Math.min(...dear.stations.map(({ z }) => z))).toBeLessThan(-30);
});

test('a hillside that is twice too steep is climbed in bends, on about the least length', async () => {
  const road = await roadFor(problemOf({ ground: (x) => 0.2 * x, standard: NIMBLE }));
  expect(road.length).toBeGreaterThanOrEqual(2000);
  expect(road.length).toBeLessThan(2150);
  expect(road.structures).toEqual([]);
});

test('the ends take the heading, level and grade of their tie-ins', async () => {
  const waypoints = [
    { ...ENDS[0], heading: 0, level: 2, grade: 3 },
    { ...ENDS[1], heading: 135, grade: -1 },
  ];
  const { stations } = await roadFor(problemOf({ waypoints }));
  expect(stations[0].heading).toBeCloseTo(Math.PI / 2, 2);
  expect(stations[0].z).toBeCloseTo(2);
  expect(stations[0].grade).toBeCloseTo(3, 1);
  expect(stations.at(-1).heading).toBeCloseTo(-Math.PI / 4, 2);
  expect(stations.at(-1).grade).toBeCloseTo(-1, 1);
});

test('water is crossed on a bridge with its headroom', async () => {
  const zones = [{ ...box('water', [490, 510], [-300, 500]), headroom: 5 }];
  const { stations } = await roadFor(problemOf({ zones }));
  const over = stations.filter(({ x }) => x >= 490 && x <= 510);
  expect(over.length).toBeGreaterThan(2);
  for (const { kind, z } of over) expect([kind, z >= 5 - 1e-3]).toEqual(['bridge', true]);
});

test.each([3, 12, 60])('a road of %i m is found', async (length) => {
  const road = await roadFor(problemOf({ waypoints: [ENDS[0], { x: length, y: 100 }] }));
  expect(road.length).toBeCloseTo(length, 1);
});

test('with every price at nothing, the road is still the shortest', async () => {
  const prices = { pavement: 0, cut: 0, fill: 0, wall: 0, tunnel: 0, bridge: 0 };
  expect((await roadFor(problemOf({ prices }))).length).toBeLessThan(1001);
});

test('the road does not depend on the order in which tasks finish, and only improves in view', async () => {
  const problem = problemOf({ ground: (x, y) => 12 * Math.sin(x / 90) * Math.cos(y / 70), standard: NIMBLE });
  const here = executeHere(problem.land);
  let wait = 40;
  const reports = [];
  const reordered = await solveDesign(problem, {
    async execute(task) {
      await new Promise((resume) => setTimeout(resume, (wait -= 10)));
      return structuredClone(await here(structuredClone(task)));
    },
    report: (progress) => reports.push(progress),
  });
  expect(reordered).toEqual(await solveDesign(problem));
  const fractions = reports.map(({ fraction }) => fraction);
  const costs = reports.flatMap(({ road }) => road?.cost ?? []);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(reordered).toMatchObject({ road: { cost: costs.at(-1) } });
});

test('an alternative goes round the other side of a reserve', async () => {
  const problem = { ...problemOf({ zones: [box('avoid', [400, 600], [20, 220])] }), alternatives: 1 };
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  const [other] = result.alternatives;
  const middleOf = ({ stations }) => stations[stations.length >> 1];
  expect(middleOf(result.road).y).toBeLessThan(20);
  expect(middleOf(other).y).toBeGreaterThan(220);
  expect(other.cost).toBeGreaterThan(result.road.cost);
  expect(other.breaches).toEqual([]);
  const width = corridorWidth(problem);
  expect(gapToLines([result.road.stations], width)(middleOf(other))).toBe(width);
});

describe('where there is no road', () => {
  test('a hole across the terrain is named, with the ground that was reached', async () => {
    const result = await solveDesign(problemOf({ ground: (x) => (Math.abs(x - 500) < 30 ? NaN : 0) }));
    expect(result).toMatchObject({ status: 'no-route', leg: 0, reason: expect.stringContaining('holes') });
    expect(result).toHaveProperty('reached.cells');
  });

  test('a goal in a reserve is named', async () => {
    const result = await solveDesign(problemOf({ zones: [box('avoid', [900, 1100], [0, 200])] }));
    expect(result).toMatchObject({ reason: expect.stringMatching(/^The goal lies in the zone "Box"/) });
  });

  test('a climb with no room to wind is told the grade at which it is possible', async () => {
    const problem = problemOf({ ground: (x, y) => (Math.abs(y - 100) < 45 ? 0.1 * x : NaN) });
    expect(await solveDesign(problem)).toMatchObject({
      status: 'no-route',
      reason: expect.stringContaining('9 %'),
    });
    expect(await findDesignRemedies(problem)).toContainEqual(
      expect.objectContaining({ change: { maxGrade: 12 } }),
    );
  });

  test('waypoints on one spot are refused', async () => {
    await expect(solveDesign(problemOf({ waypoints: [ENDS[0], ENDS[0]] }))).rejects.toThrow('2 m apart');
  });
});

describe('a drawn line', () => {
  const problem = problemOf({ zones: [box('avoid', [400, 600], [20, 220])] });
  const drawn = {
    plan: [
      { ...ENDS[0], radius: 0 },
      { x: 500, y: 330, radius: 40 },
      { ...ENDS[1], radius: 0 },
    ],
    profile: level(0).profile,
  };

  test('is never a success while it breaks a rule', async () => {
    const result = await solveDesign({ ...problem, alignment: drawn });
    expect(result).toMatchObject({ status: 'no-route', drawn: { breaches: [{ rule: 'minRadius' }] } });
  });

  test('is refined on its own side of the reserve, into a cheaper road that keeps the rules', async () => {
    const result = await refineDesign(problem, drawn);
    if (result.status !== 'ok') throw new Error(result.reason);
    expect(result.road.cost).toBeLessThan(buildRoad(problem, drawn).cost);
    expect(Math.max(...result.road.stations.map(({ y }) => y))).toBeGreaterThan(220);
  });
});
