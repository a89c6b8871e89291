import { expect, test } from 'vitest';
import { box, inputFor, level, ridgeOf, roadAlong, straight, type Setting } from '../../../testing/roads';
import type { StretchKind } from '../../land';
import type { Alignment } from '../alignment/alignment';
import { checkRoad } from './check-road';
import type { Rule } from '../road';
import { structuresOf } from '../structures';

const brokenBy = (line: Alignment, setting?: Setting): Rule[] => [
  ...new Set(roadAlong(line, setting).breaches.map(({ rule }) => rule)),
];

/** The rules broken where `kind` is forced on a level road between two stations. */
function forced(kind: StretchKind, [from, to]: number[], setting: Setting): Rule[] {
  const road = roadAlong(level(0), setting);
  const stations = road.stations.map((at) => (at.s >= from && at.s <= to ? { ...at, kind } : at));
  const built = { ...road, stations, structures: structuresOf(stations) };
  return [...new Set(checkRoad(inputFor(level(0), setting), built).map(({ rule }) => rule))];
}

/** Through these [x, y], with one radius, rising evenly by `rise`. */
function through(places: number[][], radius: number, rise = 0): Alignment {
  return { ...straight([0, 0], [1, rise]), plan: places.map(([x, y]) => ({ x, y, radius })) };
}

const [START, GOAL] = [
  { x: 0, y: 0 },
  { x: 1000, y: 0 },
];

test('a curve may have the least radius and no less, and its breach says where and by how much', () => {
  const corner = (radius: number) =>
    through(
      [
        [0, 0],
        [300, 0],
        [300, 300],
      ],
      radius,
    );
  expect(brokenBy(corner(79))).toEqual([]);
  expect(roadAlong(corner(78)).breaches).toEqual([
    {
      rule: 'minRadius',
      from: expect.closeTo(222),
      to: expect.closeTo(222 + 39 * Math.PI),
      value: 78,
      limit: 79,
      message: 'The radius is 78 m, and the least allowed is 79 m.',
    },
  ]);
});

test('the grade limit holds uphill and downhill, and is lower in a tunnel', () => {
  const slope = (grade: number, cover = 0) =>
    brokenBy(straight([0, 0], [1000, 10 * grade]), { ground: (x) => (grade * x) / 100 + cover });
  expect([slope(9), slope(9.1), slope(-9.1)]).toEqual([[], ['maxGrade'], ['maxGrade']]);
  expect([slope(5, 90), slope(-5.1, 90)]).toEqual([[], ['maxTunnelGrade']]);
});

test('a vertical curve needs K metres for each percent of change', () => {
  const bend = (z: number, length: number) => brokenBy(straight([0, 0], [500, z, length], [1000, 0]));
  expect([bend(10, 28), bend(10, 27), bend(10, 0)]).toEqual([[], ['crestK'], ['crestK']]);
  expect([bend(-10, 52), bend(-10, 51)]).toEqual([[], ['sagK']]);
});

test('a hairpin has a grade limit of its own only where the standard gives one', () => {
  const line = through(
    [
      [0, 0],
      [100, 0],
      [100, 60],
      [0, 60],
    ],
    30,
    17,
  );
  const climb = (standard: object) => brokenBy(line, { standard: { minRadius: 20, ...standard } });
  expect([climb({}), climb({ maxHairpinGrade: 7.5 })]).toEqual([[], []]);
  expect(climb({ maxHairpinGrade: 6 })).toEqual(['maxHairpinGrade']);
  expect(climb({ maxHairpinGrade: 6, hairpinRadius: 25 })).toEqual([]);
});

test('each kind is held to its own depths, and a structure to its least length', () => {
  const [hill, dale] = [{ ground: ridgeOf(26) }, { ground: ridgeOf(-19) }];
  expect(forced('road', [0, 1000], hill)).toEqual(['maxCut']);
  expect(forced('road', [0, 1000], dale)).toEqual(['maxFill']);
  expect(forced('tunnel', [380, 620], hill)).toEqual([]);
  expect(forced('tunnel', [375, 620], hill)).toEqual(['minCover']);
  expect(forced('bridge', [300, 350], hill)).toEqual(['bridgeHeight']);
  expect([forced('bridge', [50, 65], {}), forced('bridge', [50, 60], {})]).toEqual([
    [],
    ['shortestStructure'],
  ]);
});

test('a zone holds over the whole formation, however thin it is', () => {
  const beside = (y: number) => brokenBy(level(0), { zones: [box('avoid', [400, 600], [y, 50])] });
  expect([beside(4.1), beside(3.9)]).toEqual([[], ['zone']]);
  expect(brokenBy(level(0), { zones: [box('avoid', [501, 501.01], [-3.5, -3.4])] })).toEqual(['zone']);
  expect(forced('road', [0, 1000], { zones: [box('water', [400, 600], [3.9, 50])] })).toEqual(['zone']);
  expect(forced('road', [0, 1000], { ground: (_, y) => y / 4, waterLevel: -0.9 })).toEqual(['zone']);
});

test('a bridge keeps its headroom above the ground, or above the water where there is some', () => {
  const zones = [{ ...box('cost', [480, 520], [-99, 99]), headroom: 5 }];
  expect([brokenBy(level(5), { zones }), brokenBy(level(4.9), { zones })]).toEqual([[], ['headroom']]);
  const lake = { zones, ground: ridgeOf(-10), waterLevel: -3 };
  expect([brokenBy(level(2), lake), brokenBy(level(1.9), lake)]).toEqual([[], ['headroom']]);
});

test('nothing passes over or under a hole, or over the edge of the terrain', () => {
  const ground = (x: number, y: number) => (x === 500 && y === 10 ? NaN : 0);
  for (const z of [0, 30, -30]) expect(brokenBy(level(z), { ground })).toEqual(['knownGround']);
  const alongEdge = (y: number) =>
    brokenBy(
      through(
        [
          [0, y],
          [900, y],
        ],
        0,
      ),
    );
  expect([alongEdge(395), alongEdge(397)]).toEqual([[], ['knownGround']]);
});

test('a hole in fine terrain is found between stations, and between the centreline and an edge', () => {
  const holeAt = (east: number, north: number) =>
    brokenBy(level(0), { spacing: 1, ground: (x, y) => (x === east && y === north ? NaN : 0) });
  expect([holeAt(502, 0), holeAt(500, 2), holeAt(502, 6)]).toEqual([['knownGround'], ['knownGround'], []]);
});

test('two legs on the ground keep a width apart', () => {
  const legs = (gap: number) =>
    brokenBy(
      through(
        [
          [0, 0],
          [300, 0],
          [300, 80],
          [200, 80],
          [200, gap],
          [0, gap],
        ],
        25,
      ),
      { standard: { minRadius: 20 } },
    );
  expect([legs(8.5), legs(7.5)]).toEqual([[], ['clearOfItself']]);
});

test('a loop crosses itself on a bridge, with 6 m between the levels', () => {
  const loop = (rise: number) =>
    roadAlong(
      through(
        [
          [0, 0],
          [300, 0],
          [300, 100],
          [200, 100],
          [200, -100],
        ],
        40,
        rise,
      ),
      { standard: { minRadius: 20 } },
    );
  expect(loop(13)).toMatchObject({ breaches: [], structures: [{ kind: 'bridge' }] });
  expect(loop(9).breaches.map(({ rule }) => rule)).toContain('clearOfItself');
});

test('the road ends on its waypoints, at ground level unless a level is given', () => {
  expect(brokenBy(level(0), { waypoints: [START, GOAL] })).toEqual([]);
  expect(brokenBy(level(0), { waypoints: [START, { x: 1000, y: 1 }] })).toEqual(['waypoint']);
  const [start, ...others] = roadAlong(level(2), { waypoints: [START, { ...GOAL, level: 2 }] }).breaches;
  expect([start.message, others]).toEqual(['The road is 2 m too high at the start.', []]);
});

test('a tie-in holds the heading and the grade, in the direction of travel at both ends', () => {
  const tied = (start: object, goal: object) =>
    brokenBy(straight([0, 0], [1000, 10]), {
      waypoints: [
        { ...START, ...start },
        { ...GOAL, level: 10, ...goal },
      ],
    });
  expect(tied({ heading: 90, grade: 1 }, { heading: 450, grade: 1 })).toEqual([]);
  for (const wrong of [{ heading: 91 }, { heading: 270 }, { grade: -1 }, { grade: 0 }]) {
    expect([tied(wrong, {}), tied({}, wrong)]).toEqual([['tieIn'], ['tieIn']]);
  }
});

test('via points are passed within their tolerance, and in order', () => {
  const via = (...points: { x: number; y: number; tolerance?: number }[]) =>
    brokenBy(level(0), { waypoints: [START, ...points, GOAL] });
  expect([via({ x: 502, y: 25 }), via({ x: 502, y: 26 })]).toEqual([[], ['waypoint']]);
  expect(via({ x: 502, y: 90, tolerance: 100 })).toEqual([]);
  expect(via({ x: 300, y: 0 }, { x: 700, y: 0 })).toEqual([]);
  expect(via({ x: 700, y: 0 }, { x: 300, y: 0 })).toEqual(['waypoint']);
});
