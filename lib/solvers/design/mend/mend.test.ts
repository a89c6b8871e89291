import { describe, expect, test } from 'vitest';
import { randomDesignProblem, randomProblemWithFullRules } from '../../../../testing/design-problems';
import { box, inputFor, level, ridgeOf } from '../../../../testing/roads';
import { seeds, testSeeds } from '../../../../testing/seeds';
import { distance } from '../../../geometry/point';
import { finish } from '../../../jobs/job';
import { buildRoad, partOf, planAt, profileAt, tangentsOf, layProfile, type Road } from '../../../road';
import { DEFAULT_SIMPLEX } from '../../../scenario/records/generator';
import { generateSimplex } from '../../../terrain/generators/simplex';
import type { DesignProblem } from '../problem';
import { refineDesign } from '../refine-design';
import { solveDesign } from '../solve';
import { mendRoad } from './mend';

const CENTIMETRE = 0.01;

async function roadFor(problem: DesignProblem) {
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

/** It is checked anew, so that the mending is not its own judge. */
function mended(problem: DesignProblem, { alignment }: Road) {
  const road = finish(mendRoad(problem, { alignment }));
  if (!road) throw new Error('It was not mended.');
  expect(buildRoad(problem, road.alignment).breaches).toEqual([]);
  expect(distance(road.stations[0], problem.waypoints[0])).toBeLessThan(CENTIMETRE);
  expect(distance(road.stations.at(-1), problem.waypoints.at(-1))).toBeLessThan(CENTIMETRE);
  return road;
}

/** Metres over which two roads are one, from that end. */
function sharedFrom(end: 'start' | 'goal', ...roads: [Road, Road]) {
  const gapAt = (run: number) => {
    const [a, b] = roads.map(({ elements, length }) => {
      const s = end === 'start' ? run : length - run;
      return { ...planAt(elements.plan, s), z: profileAt(elements.profile, s).z };
    });
    return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  };
  let run = 0;
  while (run < roads[0].length && gapAt(run) < CENTIMETRE) run++;
  return run;
}

const withZone = (problem: DesignProblem, zone) => ({
  ...problem,
  land: { ...problem.land, zones: [...problem.land.zones, zone] },
});

const squareAt = ({ x, y }, half: number) => box('avoid', [x - half, x + half], [y - half, y + half]);

/** Each gives the problem after an edit in the last quarter of its road. */
const EDITS: Record<string, (problem: DesignProblem, road: Road) => DesignProblem> = {
  'the goal moves 50 m'(problem) {
    const goal = problem.waypoints.at(-1);
    return { ...problem, waypoints: problem.waypoints.with(-1, { ...goal, y: goal.y + 50 }) };
  },
  'a via point is put 50 m beside it'(problem, road) {
    const { x, y, heading } = planAt(road.elements.plan, 0.8 * road.length);
    const via = { x: x - 50 * Math.sin(heading), y: y + 50 * Math.cos(heading), tolerance: 10 };
    return { ...problem, waypoints: problem.waypoints.toSpliced(-1, 0, via) };
  },
  'a small zone lands on it'(problem, road) {
    const place = road.stations.find(({ s, kind }) => s > 0.75 * road.length && kind !== 'tunnel');
    return withZone(problem, squareAt(place, 10));
  },
};

/** Solves each seed's problem once. */
function solverOf(problemOf: (seed: number) => DesignProblem) {
  const roads = new Map<number, Promise<Road>>();
  return async (seed: number) => {
    const problem = problemOf(seed);
    if (!roads.has(seed)) roads.set(seed, roadFor(problem));
    return { problem, road: await roads.get(seed) };
  };
}

// The widest window can take in the whole of a road of a few curves, so this one has many.
describe('a long road', () => {
  const solvedFor = solverOf((seed) => {
    const field = generateSimplex({ ...DEFAULT_SIMPLEX, seed, size: 6000, relief: 150, samples: 257 });
    const ends = [400, 5600].map((x) => ({ x, y: 3000 }));
    return { ...problemThrough(ends), land: { field, zones: [] } };
  });

  for (const [name, edit] of Object.entries(EDITS))
    testSeeds(`keeps its first half when ${name}`, seeds(1, 4), async (seed) => {
      const { problem, road } = await solvedFor(seed);
      const shared = sharedFrom('start', road, mended(edit(problem, road), road));
      expect(shared).toBeGreaterThan(road.length / 2);
      expect(shared).toBeLessThan(road.length);
    });

  testSeeds('keeps its second half when the start moves 50 m', seeds(1, 4), async (seed) => {
    const { problem, road } = await solvedFor(seed);
    const moved = { ...problem, waypoints: problem.waypoints.with(0, { x: 350, y: 3000 }) };
    expect(sharedFrom('goal', road, mended(moved, road))).toBeGreaterThan(road.length / 2);
  });
});

/** For each set of rules and each edit, the seeds whose short road is designed again over more than half its length. */
const MENDED_WIDELY = {
  'the basic rules': {
    'the goal moves 50 m': [4],
    'a via point is put 50 m beside it': [3, 4],
    'a small zone lands on it': [2, 3, 4],
  },
  'the full rules': {
    'the goal moves 50 m': [2, 3],
    'a via point is put 50 m beside it': [2, 3, 4],
    'a small zone lands on it': [3],
  },
};

describe.each([
  ['the basic rules', randomDesignProblem],
  ['the full rules', randomProblemWithFullRules],
])('under %s', (rules, problemOf) => {
  const all = seeds(1, 4);
  const solvedFor = solverOf(problemOf);

  for (const [name, edit] of Object.entries(EDITS))
    testSeeds(`a road keeps every rule when ${name}, and is always the same`, all, async (seed) => {
      const { problem, road } = await solvedFor(seed);
      const found = mended(edit(problem, road), road);
      expect(found.alignment).not.toEqual(road.alignment);
      expect(mended(edit(problem, road), road)).toEqual(found);
    });

  for (const [name, edit] of Object.entries(EDITS))
    testSeeds(
      `a road keeps its first half when ${name}`,
      all,
      async (seed) => {
        const { problem, road } = await solvedFor(seed);
        const share = sharedFrom('start', road, mended(edit(problem, road), road)) / road.length;
        expect(share).toBeGreaterThan(0.5);
      },
      MENDED_WIDELY[rules][name].map((seed) => ({
        seed,
        name: `over half of the road moves when ${name}`,
        error: /to be greater than 0\.5/,
      })),
    );

  testSeeds('a far zone moves nothing', all, async (seed) => {
    const { problem, road } = await solvedFor(seed);
    const found = mended(withZone(problem, squareAt({ x: 10, y: 10 }, 5)), road);
    expect(sharedFrom('start', road, found)).toBeGreaterThanOrEqual(road.length);
    expect(found.cost).toBeCloseTo(road.cost, 2);
  });

  testSeeds('parts that are cut anywhere on the straights follow the same profile', all, async (seed) => {
    const { problem, road } = await solvedFor(seed);
    const cuts = tangentsOf(road.alignment.plan, problem.standard)
      .filter(({ length }) => length > 1)
      .flatMap(({ s, length }) => [0.1, 0.3, 0.5, 0.9].map((share) => s + share * length));
    const gaps = [0, ...cuts].flatMap((from, index) => {
      const to = cuts[index] ?? road.length;
      const { elements } = layProfile(
        partOf(road.alignment, problem.standard, { from, to }).profile,
        to - from,
      );
      return [0, 0.2, 0.5, 0.8, 1].map((share) => {
        const s = share * (to - from);
        return Math.abs(profileAt(elements, s).z - profileAt(road.elements.profile, from + s).z);
      });
    });
    expect(Math.max(...gaps)).toBeLessThan(1e-3);
  });

  testSeeds('refining a second time changes nothing', all, async (seed) => {
    const { problem, road } = await solvedFor(seed);
    const once = await refineDesign(problem, road.alignment);
    if (once.status !== 'ok') throw new Error(once.reason);
    const twice = await refineDesign(problem, once.road.alignment);
    if (twice.status !== 'ok') throw new Error(twice.reason);
    expect(sharedFrom('start', once.road, twice.road)).toBeGreaterThanOrEqual(once.road.length);
  });
});

const [START, GOAL] = [0, 1000].map((x) => ({ x, y: 100 }));
const STRAIGHT = { ...level(0), plan: [START, GOAL].map((end) => ({ ...end, radius: 0 })) };

function problemThrough(waypoints, setting = {}): DesignProblem {
  const standard = { minRadius: 25, crestK: 2, sagK: 4, maxGrade: 10 };
  return { ...inputFor(STRAIGHT, { waypoints, standard, ...setting }), effort: 'draft', alternatives: 0 };
}

describe('legs with rules', () => {
  test('one that must tunnel still does once its via point has moved', async () => {
    const through = (y: number) =>
      problemThrough([START, { x: 400, y, leg: { structure: 'tunnel' } }, { x: 600, y: 100 }, GOAL], {
        ground: ridgeOf(50),
        prices: { tunnel: 200_000 },
      });
    const { stations } = mended(through(140), await roadFor(through(100)));
    expect(new Set(stations.filter(({ x }) => x > 440 && x < 570).map(({ kind }) => kind))).toEqual(
      new Set(['tunnel']),
    );
  });

  test('one in a corridor passes a zone on the side that the corridor leaves', async () => {
    const { geometry } = box('avoid', [-50, 1050], [90, 190]);
    const problem = problemThrough([{ ...START, leg: { corridor: { geometry } } }, GOAL]);
    const { stations } = mended(
      withZone(problem, box('avoid', [490, 510], [92, 120])),
      await roadFor(problem),
    );
    expect(stations.find(({ x }) => x > 500).y).toBeGreaterThan(120);
  });
});

describe('an earlier road that makes no sense', () => {
  const problem = problemThrough([START, GOAL]);
  const line = (...places: number[][]) => ({
    ...STRAIGHT,
    plan: places.map(([x, y, radius = 0]) => ({ x, y, radius })),
  });
  const withProfile = (...points: number[][]) => ({
    ...STRAIGHT,
    profile: points.map(([s, z, length = 0]) => ({ s, z, length })),
  });

  test.each([
    ['in another place', line([5e5, 5e6], [5e5 + 1000, 5e6])],
    ['the wrong way round', line([1000, 100], [0, 100])],
    ['on one spot', line([0, 100], [0, 100])],
    ['two metres long', line([0, 100], [2, 100])],
    ['absurdly long', line([0, 100], [1e9, 1e9])],
    ['mostly off the terrain', line([0, 100], [500, 9000, 30], [1000, 100])],
    ['with an absurd summit', withProfile([0, 0], [500, 1e9, 1e15], [1000, 0])],
    ['far above the ground', withProfile([0, 1e9], [1000, 1e9])],
  ])('one %s is left to a full search', (_, alignment) => {
    expect(finish(mendRoad(problem, { alignment }))?.length).toBeUndefined();
  });

  test.each([
    ['two points on one spot', { alignment: line([0, 100], [500, 100, 50], [500, 100, 50], [1000, 100]) }],
    ['a corner with no curve', { alignment: line([0, 100], [500, 150], [1000, 100]) }],
    ['a way back on itself', { alignment: line([0, 100], [900, 100], [100, 100], [1000, 100]) }],
    ['a corner that is absurdly far', { alignment: line([0, 100], [1e9, 1e9], [1000, 100]) }],
    ['an absurd radius', { alignment: line([0, 100], [500, 150, 1e15], [1000, 100]) }],
    ['a profile on one spot', { alignment: withProfile([0, 0], [0, 0]) }],
    ['a profile out of order', { alignment: withProfile([0, 0], [700, 5], [200, -5], [1000, 0]) }],
  ])('one with %s gives a valid road or none', (_, earlier) => {
    const road = finish(mendRoad(problem, earlier));
    expect(road ? buildRoad(problem, road.alignment).breaches : []).toEqual([]);
    expect(road?.length ?? 1000).toBeLessThan(1100);
  });

  test.each([
    ['is reversed', { from: 900, to: 100 }],
    ['lies past the goal', { from: 5000, to: 1e9 }],
    ['lies before the start', { from: -1e9, to: -5000 }],
  ])('a touched reach that %s changes nothing', (_, reach) => {
    const road = finish(mendRoad(problem, { alignment: STRAIGHT, touched: [reach] }));
    expect(road.alignment).toEqual(buildRoad(problem, STRAIGHT).alignment);
  });
});

test('a part that begins and ends inside one vertical curve follows that curve', () => {
  const { standard } = problemThrough([START, GOAL]);
  const profile = [
    { s: 0, z: 0, length: 0 },
    { s: 500, z: 20, length: 400 },
    { s: 1000, z: 0, length: 0 },
  ];
  const part = layProfile(partOf({ ...STRAIGHT, profile }, standard, { from: 350, to: 600 }).profile, 250);
  const whole = layProfile(profile, 1000);
  for (const s of [0, 60, 150, 250])
    expect(profileAt(part.elements, s).z).toBeCloseTo(profileAt(whole.elements, 350 + s).z, 6);
});

testSeeds('an edit that changes nothing beside a road never makes it dearer', seeds(1, 4), async (seed) => {
  const problem = randomProblemWithFullRules(seed);
  const { alignment, length, cost } = await roadFor(problem);
  for (const s of [0.2, 0.5, 0.8].map((share) => share * length)) {
    const road = finish(mendRoad(problem, { alignment, touched: [{ from: s, to: s }] }, true));
    expect(road?.cost).toBeLessThan(cost + CENTIMETRE);
  }
});
