import { describe, expect, test } from 'vitest';
import { coast, gapToOutline, nearPairs, separation, strayCrossings } from '../../testing/towns';
import { ahead } from '../geometry/angle';
import { between, distance } from '../geometry/point';
import { Polygon } from '../geometry/polygon';
import { seededRandom } from '../geometry/random';
import { gapToSegment } from '../geometry/segment';
import { finish } from '../jobs/job';
import { zoneIndexOf } from '../land';
import { heightAt } from '../terrain/height-field';
import { surveyAround } from './character/survey';
import { TRAITS } from './character/traits';
import { blocksOf } from './lots/blocks';
import { peopleHousedIn } from './lots/zoning';
import { placeTowns } from './place-towns';
import { planTown } from './plan-town';
import { junctionAt, StreetGraph } from './streets/street-graph';
import { gradeBetween, STEEPEST } from './model/town-ground';
import { footprintOf } from './model/town-plan';

const COAST = coast();
const SITES = placeTowns(COAST, 3, [], seededRandom(1));
const NOTHING = { roads: [], streets: [] };
const PATTERNS = ['grid', 'radial', 'organic', 'slope'];

function planned(land, site, seed, overrides, existing = NOTHING) {
  const character = TRAITS.derive(seed, surveyAround(land, site), { population: 1500, ...overrides });
  return finish(planTown(land, existing, { site, seed, character }));
}

/** A 2 km square that rises to the north. */
function slope(grade) {
  const heights = Float32Array.from({ length: 9 }, (_, at) => Math.floor(at / 3) * 1000 * grade);
  return { field: { columns: 3, rows: 3, spacing: 1000, west: -1000, south: -1000, heights }, zones: [] };
}
const MIDDLE = { x: 0, y: 0 };

/** A winding road past the site, which runs on a bank in the east. */
function roadPast(site) {
  const points = Array.from({ length: 160 }, (_, step) => {
    const [x, y] = [site.x + 6 * (step - 80), site.y + 15 + 60 * Math.sin((step - 80) / 20)];
    return { s: 0, x, y, z: heightAt(COAST.field, x, y) + (step > 100 ? 5 : 0), kind: 'road' };
  });
  return { points, width: 7, cutSlope: 1, fillSlope: 2, isPaved: true };
}

describe.each(PATTERNS.flatMap((pattern) => SITES.map((site, seed) => [pattern, seed, site])))(
  'the %s town from seed %i',
  (pattern, seed, site) => {
    const at = (east, north) => [site.x + east, site.y + north];
    const zones = [
      {
        name: 'Brook',
        rule: 'water',
        width: 8,
        geometry: { type: 'LineString', coordinates: [at(-500, -90), at(60, -150)] },
      },
      {
        name: 'Park',
        rule: 'avoid',
        geometry: { type: 'Polygon', coordinates: [[at(40, 110), at(120, 110), at(90, 190), at(40, 110)]] },
      },
    ];
    const mill = [at(-70, 60), at(-30, 60), at(-30, 95), at(-70, 95)].map(([x, y]) => ({ x, y }));
    const land = { ...COAST, zones, buildings: [mill] };
    const roads = seed > 0 ? [roadPast(site)] : [];
    const { plan, lots } = planned(land, site, seed, { pattern }, { roads, streets: [] });
    const footprints = plan.buildings.map(footprintOf);
    const roadPieces = roads.flatMap(({ points }) =>
      points.slice(1).map((to, step) => ({ from: points[step], to, width: step > 100 ? 27 : 7 })),
    );

    test('houses its people', () => {
      const homes = peopleHousedIn(plan.buildings);
      expect(homes).toBeGreaterThanOrEqual(1500);
      expect(homes).toBeLessThan(1550);
    });

    test('has streets that cross only at junctions, and keep the grade', () => {
      expect(strayCrossings(plan.streets)).toEqual([]);
      const grades = plan.streets.map(({ from, to }) => gradeBetween(land.field, from, to));
      // A junction parts a street, and one part may be a little steeper than the whole.
      expect(Math.max(...grades)).toBeLessThan(1.25 * STEEPEST.street);
    });

    test('has lots that do not overlap, each with its building inside and facing a street', () => {
      const outlines = lots.map(({ corners }) => corners);
      expect(nearPairs(outlines).filter(([a, b]) => separation(outlines[a], outlines[b]) < -0.002)).toEqual(
        [],
      );
      const strays = lots.filter(({ corners, building, street }) => {
        const lot = new Polygon([corners]);
        const gate = between(corners[0], corners[1], 0.5);
        const isFacing = distance(ahead(building, building.facing, distance(building, gate)), gate) < 0.1;
        const isOnStreet = gapToSegment(street.a, street.b, gate) < street.width / 2 + 6;
        return !(isFacing && isOnStreet && footprintOf(building).every(({ x, y }) => lot.encloses(x, y)));
      });
      expect(strays.map(({ building }) => building)).toEqual([]);
    });

    test('has no building on a street, a road, its bank or another building', () => {
      const ways = [...plan.streets, ...roadPieces];
      const clashes = nearPairs([...footprints, ...ways.map(({ from, to }) => [from, to])], 8).filter(
        ([first, second]) => {
          const [footprint, way] = [footprints[first], ways[second - footprints.length]];
          return footprint && way && gapToOutline(footprint, way.from, way.to) < way.width / 2;
        },
      );
      expect(clashes).toEqual([]);
      expect(footprints.filter((footprint) => separation(footprint, mill) < 0)).toEqual([]);
      expect(plan.streets.filter(({ from, to }) => separation([from, to], mill) < 0)).toEqual([]);
    });

    test('has nothing in water or in a zone', () => {
      const sides = [
        ...plan.streets.map(({ from, to }) => [from, to]),
        ...footprints.flatMap((corners) =>
          corners.map((corner, index) => [corner, corners[(index + 1) % 4]]),
        ),
      ];
      const isWet = (a, b) =>
        Array.from({ length: 21 }, (_, step) => between(a, b, step / 20)).some(
          ({ x, y }) => !(heightAt(land.field, x, y) >= land.waterLevel),
        );
      expect(sides.filter(([a, b]) => isWet(a, b) || zoneIndexOf(zones).barrier(a, b, 'road'))).toEqual([]);
    });
  },
);

test.each(PATTERNS)(
  'the %s town is the same from the same seed, another from another, and all in one piece',
  (pattern) => {
    const [first, again, other] = [1, 1, 2].map(
      (seed) => planned(COAST, SITES[0], seed, { pattern, population: 600 }).plan,
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
    const reached = new Set([JSON.stringify(SITES[0])]);
    const ends = first.streets.map(({ from, to }) => [from, to].map((end) => JSON.stringify(end)));
    for (const end of reached)
      for (const pair of ends) if (pair.includes(end)) pair.forEach((each) => reached.add(each));
    expect(reached).toEqual(new Set(ends.flat()));
  },
);

test('streets of least slope are flatter than organic ones', () => {
  const land = slope(0.12);
  const [flattest, organic] = ['slope', 'organic'].map((pattern) => {
    const { streets } = planned(land, MIDDLE, 1, { pattern }).plan;
    return (
      streets.reduce((sum, { from, to }) => sum + gradeBetween(land.field, from, to), 0) / streets.length
    );
  });
  expect(flattest).toBeLessThan(0.75 * organic);
});

test('where a grid cannot climb, the town goes up the hillside at a slant', () => {
  const { buildings } = planned(slope(0.22), MIDDLE, 1, { pattern: 'grid', population: 4000 }).plan;
  expect(Math.max(...buildings.map(({ y }) => Math.abs(y)))).toBeGreaterThan(100);
});

test('character decides the uses, the heights and the architecture', () => {
  const buildingsOf = (overrides) => planned(slope(0), MIDDLE, 1, overrides).plan.buildings;
  const count = (buildings, use) => buildings.filter((building) => building.use === use).length;
  const idle = buildingsOf({ industry: 0, trade: 0, farming: 0, floors: 2, timber: 0, stone: 9, modern: 0 });
  const busy = buildingsOf({
    industry: 90,
    trade: 90,
    farming: 90,
    floors: 7,
    timber: 0,
    stone: 1,
    modern: 1,
  });
  for (const use of ['workshop', 'shop', 'farm']) {
    expect(count(idle, use)).toBe(0);
    expect(count(busy, use)).toBeGreaterThan(0);
  }
  expect(new Set(idle.map(({ architecture }) => architecture))).toEqual(new Set(['stone']));
  expect(new Set(busy.map(({ architecture }) => architecture))).toEqual(new Set(['stone', 'modern']));
  expect(Math.max(...idle.map(({ floors }) => floors))).toBeLessThanOrEqual(3);
  expect(Math.max(...busy.map(({ floors }) => floors))).toBeGreaterThanOrEqual(6);
});

test('blocks are the faces of the graph, and a dead end lies within one', () => {
  const graph = new StreetGraph();
  const [a, b, c, d, inner] = [
    [0, 0],
    [90, 0],
    [90, 90],
    [0, 90],
    [60, 20],
  ].map(([x, y]) => junctionAt({ x, y }));
  for (const [from, to] of [
    [a, b],
    [c, b],
    [c, d],
    [d, a],
    [a, c],
    [b, inner],
  ])
    graph.link(from, to, 'lane', 5);
  expect(
    blocksOf(graph.edges)
      .map(({ length }) => length)
      .sort(),
  ).toEqual([3, 4, 5]);
});
