import { describe, expect, test } from 'vitest';
import { randomProblemWithFullRules } from '../../../testing/design-problems';
import { box, inputFor, level, ridgeOf, roadAlong, type Setting } from '../../../testing/roads';
import { closestApproach } from '../../geometry/nearest-on-line';
import { gapsFrom } from '../../geometry/line-gaps';
import { distance } from '../../geometry/point';
import { cuttableReach, partOf, planAt, profileAt, type LegRules, type Road } from '../../road';
import type { DesignProblem } from './problem';
import { cutsAround } from './mend/cuts';
import { refineDesign } from './refine-design';
import { solveDesign } from './solve';

const [START, GOAL] = [0, 1000].map((x) => ({ x, y: 100 }));
const NIMBLE = { minRadius: 25, crestK: 2, sagK: 4, maxGrade: 10 };

function problemOf(setting: Setting, leg?: LegRules): DesignProblem {
  const waypoints = [{ ...START, leg }, GOAL];
  return {
    ...inputFor(level(0), { waypoints, standard: NIMBLE, ...setting }),
    effort: 'draft',
    alternatives: 0,
  };
}

async function roadFor(problem: DesignProblem) {
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

const kindsBetween = ({ stations }: Road, west: number, east: number) => [
  ...new Set(stations.filter(({ x }) => x > west && x < east).map(({ kind }) => kind)),
];

describe('structures', () => {
  const vias = (structure: LegRules['structure']) => [
    START,
    { x: 400, y: 100, leg: { structure } },
    { x: 600, y: 100 },
    GOAL,
  ];

  test('a leg that must tunnel does, however dear that is', async () => {
    const ridge = { ground: ridgeOf(50), prices: { tunnel: 200_000 } };
    expect((await roadFor(problemOf(ridge))).quantities.tunnel).toBe(0);
    expect(kindsBetween(await roadFor(problemOf({ ...ridge, waypoints: vias('tunnel') })), 430, 570)).toEqual(
      ['tunnel'],
    );
  });

  test('a leg that must bridge does, even over a plain', async () => {
    const road = await roadFor(problemOf({ waypoints: vias('bridge') }));
    expect(kindsBetween(road, 430, 570)).toEqual(['bridge']);
    expect(road.quantities.bridge).toBeLessThan(210);
  });

  test('a tunnel between the two ends has a quarter of the leg for each approach, or what it is given', async () => {
    const ridge = { ground: (x: number) => 80 * Math.sin((Math.PI * x) / 1000) };
    const [usual, long] = await Promise.all(
      [undefined, 400].map((approach) => roadFor(problemOf(ridge, { structure: 'tunnel', approach }))),
    );
    expect(kindsBetween(usual, 255, 745)).toEqual(['tunnel']);
    expect(kindsBetween(long, 405, 595)).toEqual(['tunnel']);
    expect(long.quantities.tunnel).toBeLessThan(usual.quantities.tunnel - 50);
  });

  test.each([
    ['tunnel', 50, 'noTunnel'],
    ['tunnel', 50, 'none'],
    ['bridge', -50, 'none'],
  ] as const)('a cheap %s at a height of %i is not built under "%s"', async (kind, height, structure) => {
    const setting = { ground: ridgeOf(height), prices: { [kind]: kind === 'tunnel' ? 500 : 30 } };
    expect((await roadFor(problemOf(setting))).quantities[kind]).toBeGreaterThan(100);
    expect((await roadFor(problemOf(setting, { structure }))).quantities[kind]).toBe(0);
  });

  test('with no structures a road goes round a lake, and is refused where it cannot', async () => {
    const lake = (north: number) => ({
      zones: [box('water', [450, 550], [-300, north])],
      prices: { bridge: 30 },
    });
    const road = await roadFor(problemOf(lake(250), { structure: 'none' }));
    expect(road.structures).toEqual([]);
    expect(await solveDesign(problemOf(lake(500), { structure: 'none' }))).toMatchObject({
      status: 'no-route',
      reason: expect.stringMatching(/from the start to the goal .* with no structure/),
    });
  });

  test('a locked line is told where it cannot be the tunnel that its leg asks for', () => {
    const waypoints = [
      { x: 0, y: 0, leg: { structure: 'tunnel' as const } },
      { x: 1000, y: 0 },
    ];
    const { breaches } = roadAlong(level(0), { waypoints });
    expect(breaches).toMatchObject([
      { rule: 'legStructure', message: 'The road from the start to the goal must be in a tunnel.' },
    ]);
    expect([breaches[0].from, breaches[0].to]).toEqual([247.5, 752.5]);
  });
});

describe('corridors', () => {
  const dogLeg: [number, number][] = [
    [0, 100],
    [300, 100],
    [500, 300],
    [700, 100],
    [1000, 100],
  ];
  const strip = (width: number) => ({
    geometry: { type: 'LineString' as const, coordinates: dogLeg },
    width,
  });

  test.each([120, 20])('a road cuts the corners of a strip %i m wide, and no more', async (width) => {
    const { stations } = await roadFor(problemOf({}, { corridor: strip(width) }));
    const { greatest } = gapsFrom(dogLeg.map(([x, y]) => ({ x, y })))(stations);
    expect(greatest).toBeLessThanOrEqual(width / 2);
    expect(greatest).toBeGreaterThan(width / 2 - 5);
  });

  test('an area holds a road too, and it goes round a hole in that', async () => {
    const rings = [box('cost', [-50, 1050], [50, 300]), box('cost', [400, 600], [55, 200])].map(
      ({ geometry }) => geometry.coordinates[0],
    );
    const corridor = { geometry: { type: 'Polygon' as const, coordinates: rings as [number, number][][] } };
    const { stations } = await roadFor(problemOf({}, { corridor }));
    expect(stations.filter(({ x, y }) => y < 50 || (x > 400 && x < 600 && y > 55 && y < 200))).toEqual([]);
  });

  test('a corridor that misses an end is refused with no search', async () => {
    const corridor = {
      geometry: { type: 'LineString' as const, coordinates: dogLeg.slice(0, 4) },
      width: 100,
    };
    expect(
      await solveDesign(problemOf({}, { corridor }), {
        execute: () => Promise.reject(new Error('searched')),
      }),
    ).toMatchObject({
      reason: 'The corridor from the start to the goal misses the goal by 250 m. Widen it, or move that.',
    });
  });
});

/** The most that a reach of one road lies from the other, in plan or in level. */
function movement(before: Road, after: Road, from: number, to: number) {
  const shift = closestApproach(after.stations, planAt(before.elements.plan, from)).s - from;
  const gaps = before.stations
    .filter(({ s }) => s >= from && s <= to)
    .map((station) => [
      distance(station, planAt(after.elements.plan, station.s + shift)),
      Math.abs(station.z - profileAt(after.elements.profile, station.s + shift).z),
    ]);
  expect(gaps.length).toBeGreaterThan(5);
  return Math.max(...gaps.flat());
}

describe.each([1, 2, 3])('on random hills under the full rules, seed %i', (seed) => {
  const given = randomProblemWithFullRules(seed);
  const problem = { ...given, waypoints: [given.waypoints[0], given.waypoints.at(-1)] };
  const { standard } = problem;
  const solved = roadFor(problem);

  test('a kept leg stays to the centimetre when the goal moves', async () => {
    const road = await solved;
    const reach = cuttableReach(road.alignment, standard, {
      from: 0.3 * road.length,
      to: 0.45 * road.length,
    });
    const kept = partOf(road.alignment, standard, reach);
    const [start, goal] = problem.waypoints;
    const [first, last] = [kept.plan[0], kept.plan.at(-1)].map(({ x, y }) => ({ x, y }));
    const lead = reach.from > 0 ? [start, { ...first, leg: { kept } }] : [{ ...start, leg: { kept } }];
    const waypoints = [...lead, last, { x: goal.x, y: goal.y + 60 }];
    const moved = await roadFor({ ...problem, waypoints });
    expect(distance(moved.stations.at(-1), waypoints.at(-1))).toBeLessThan(0.01);
    expect(movement(road, moved, reach.from, reach.to)).toBeLessThan(0.01);
    expect(
      await solveDesign({ ...problem, waypoints: waypoints.with(-2, { x: last.x + 100, y: last.y }) }),
    ).toMatchObject({
      reason: expect.stringMatching(
        /no longer reaches via point \d\. Move that back, or release the line\.$/,
      ),
    });
  });

  test('keeping a part, with nothing else changed, gives no dearer road', async () => {
    const road = await solved;
    const reach = cuttableReach(road.alignment, standard, { from: 0, to: 0.4 * road.length });
    const leg = { kept: partOf(road.alignment, standard, reach), keptFrom: road.alignment };
    const { x, y } = leg.kept.plan.at(-1);
    const again = await roadFor({
      ...problem,
      waypoints: [{ ...problem.waypoints[0], leg }, { x, y }, problem.waypoints[1]],
    });
    expect(again.cost).toBeLessThan(road.cost + 0.01);
    expect(movement(road, again, 0, reach.to)).toBeLessThan(0.01);
  });

  test('refining one stretch at other prices leaves the rest where it was', async () => {
    const road = await solved;
    const input = { ...problem, prices: { ...problem.prices, fill: 10 * problem.prices.fill } };
    const reach = { from: 0.35 * road.length, to: 0.7 * road.length };
    const { from, to } = cutsAround(road.alignment, standard, reach, 0);
    const [before, after] = await Promise.all([
      roadFor({ ...input, alignment: road.alignment }),
      refineDesign(input, road.alignment, { reach }),
    ]);
    if (after.status !== 'ok') throw new Error(after.reason);
    expect(after.road.cost).toBeLessThan(before.cost);
    expect(
      Math.max(movement(road, after.road, 0, from), movement(road, after.road, to, road.length)),
    ).toBeLessThan(0.01);
  });
});
