import { describe, expect, it } from 'vitest';
import { steinerBound } from '../../../bench/baselines/steiner-bound';
import { branchesOff, expectTree, sitesAt } from '../../../testing/networks';
import { houseAt } from '../../../testing/people';
import { IS_FULL, seeds, testSeeds } from '../../../testing/seeds';
import { steinerCost } from '../../../testing/steiner-tree';
import { Oracle } from '../../../testing/trace-oracle';
import { boxZone, fieldOf, randomProblem } from '../../../testing/trace-problems';
import { distance, type Point } from '../../geometry/point';
import { seededRandom } from '../../geometry/random';
import { gapBetween } from '../../geometry/segment';
import { InputError } from '../../input-error';
import { finish } from '../../jobs/job';
import type { Land, Position } from '../../land';
import { takenByTrace } from '../../road/figures/people';
import { DEFAULT_SPANS, DEFAULT_TRACE, type TraceSettings } from '../trace/settings';
import { solveTrace } from '../trace/solve';
import type { Network, NetworkProblem } from './problem';
import { traceNetwork } from './trace-network';

const PLAIN = fieldOf(2000, 20, () => 10);
const HILLS = fieldOf(2000, 20, (x, y) => 25 * Math.sin(x / 190) * Math.cos(y / 230) + x / 50);

/** Random problems in which the cheapest junction would be on a branch's loop. */
const LOOP_SEEDS = [283, 308];
/** The cheapest roads on to an existing road and off it again would cross. */
const RIDE_SEEDS = [354, 375];
/** A move is a tangent to the round end of a cost zone, or crosses a side at a degree or so. */
const GRAZING_SEEDS = [515382787, 515383060, 88100412];

function problemOf(
  land: Pick<Land, 'field'> & Partial<Land>,
  sites: Point[],
  settings: Partial<TraceSettings> = {},
  existing: Position[][] = [],
): NetworkProblem {
  const trace = { ...DEFAULT_TRACE, cellSize: 25, ...settings };
  return { land: { zones: [], ...land }, sites, existing, method: { trace } };
}

function solved(problem: NetworkProblem, previous?: Network): Network {
  const network = finish(
    traceNetwork(problem, previous && (JSON.parse(JSON.stringify(previous)) as Network)),
  );
  expectTree(problem, network);
  return network;
}

function scattered(seed: number, count: number, size: number): Point[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => ({ x: size * random(), y: size * random() }));
}

function expectNoCrossing({ branches }: Network): void {
  const moves = branches.flatMap(({ points }, branch) =>
    points.slice(1).flatMap((to, at) => (to.kind === 'road' ? [{ from: points[at], to, branch }] : [])),
  );
  const ends = branches.map(({ points }) => [points[0], points[points.length - 1]]);
  const touching = moves.flatMap((a) =>
    moves.filter((b) => {
      if (a.branch >= b.branch || gapBetween(a.from, a.to, b.from, b.to) > 1e-6) return false;
      const isEnd = (point: Point, branch: number): boolean =>
        ends[branch].some((end) => distance(end, point) === 0);
      const shared = [a.from, a.to].filter((end) =>
        [b.from, b.to].some((other) => distance(end, other) === 0),
      );
      return !(shared.length === 1 && isEnd(shared[0], a.branch) && isEnd(shared[0], b.branch));
    }),
  );
  expect(touching, 'moves that touch another branch').toEqual([]);
}

describe('a network by trace', () => {
  it('joins the corners of a triangle at a junction', () => {
    const network = solved(problemOf({ field: PLAIN }, sitesAt([400, 400], [1600, 400], [1000, 1450])));
    const [junction] = network.nodes.filter(({ kind }) => kind === 'junction');
    expect(distance(junction, { x: 1000, y: 746 })).toBeLessThan(100);
    expect(network.length / (1050 + 600 * Math.sqrt(3))).toBeCloseTo(1, 1);
  });

  testSeeds('is the exact trace between two sites, the cheaper way round', seeds(40, 400), (seed) => {
    const { land, waypoints, settings } = randomProblem(seed);
    const sites = waypoints.slice(0, 2);
    const costs = [sites, sites.toReversed()].map((ends) => {
      const route = finish(solveTrace({ land, waypoints: ends, settings }));
      return route.status === 'ok' ? route.cost : Infinity;
    });
    const least = Math.min(...costs);
    const network = solved(problemOf(land, sites, settings));
    if (least === Infinity) expect(network.unreached, `seed ${seed}`).not.toEqual([]);
    else if (!network.unreached.some(({ reason }) => reason.includes(' lies '))) {
      expect([seed, network.unreached, network.cost]).toEqual([seed, [], expect.closeTo(least, 5)]);
    }
  });

  it('takes a diagonal span the way that turns for less, whichever site comes first', () => {
    const { land, waypoints, settings } = randomProblem(353);
    const orders = [waypoints.slice(0, 2), waypoints.slice(0, 2).toReversed()];
    expect(orders.map((ends) => finish(solveTrace({ land, waypoints: ends, settings })))).toMatchObject([
      { cost: expect.closeTo(233.137) },
      { cost: expect.closeTo(217.429) },
    ]);
    for (const sites of orders) expect(solved(problemOf(land, sites, settings)).cost).toBeCloseTo(217.429);
  });

  testSeeds(
    'keeps every rule on every branch, and crosses no other, whatever the land and settings',
    [...new Set([...seeds(40, 400), ...LOOP_SEEDS, ...RIDE_SEEDS, ...GRAZING_SEEDS])],
    (seed) => {
      const { land, settings } = randomProblem(seed);
      const { west, south, columns, rows, spacing } = land.field;
      const sites = scattered(seed, 7, 1).map(({ x, y }) => ({
        x: west + x * (columns - 1) * spacing,
        y: south + y * (rows - 1) * spacing,
      }));
      const road = sites.splice(0, seed % 3 === 0 ? 2 : 0).map(({ x, y }): Position => [x, y]);
      const problem = problemOf(land, sites, settings, road.length > 0 ? [road] : []);
      // The oracle finds the edge of a zone a little less exactly.
      const prices = land.zones.reduce((sum, { price = 0 }) => sum + price, 0);
      const whole = solved(problem);
      for (const network of [whole, solved({ ...problem, sites: sites.slice(1) }, whole)]) {
        expectNoCrossing(network);
        const oracle = new Oracle({ land, waypoints: [], settings }, network.cellSize);
        for (const { points, cost } of network.branches) {
          oracle.stops.splice(0, 2, oracle.nodeNear(points[0]), oracle.nodeNear(points[points.length - 1]));
          expect(Math.abs(oracle.costOf(points) - cost), `seed ${seed}`).toBeLessThan(
            1e-6 * (1 + cost + prices),
          );
        }
      }
    },
  );

  it('comes close to the exact Steiner tree on tiny lattices', () => {
    const ratios = seeds(30, 150).map((number) => {
      const seed = number - 1;
      const field = fieldOf(100, 10, (x, y) => 2.5 * Math.sin(seed + x / 17) * Math.cos(2 * seed + y / 21));
      const settings = { ...DEFAULT_TRACE, cellSize: 10, reach: 2, maxTurn: 180, turnWeight: 0 };
      const road = sitesAt([10, 50], [20, 50], [30, 50], [40, 50], [50, 50], [60, 50]);
      const existing = seed % 3 === 0 ? [road] : [];
      const lines = existing.map((points) => points.map(({ x, y }): Position => [x, y]));
      const problem = problemOf({ field }, scattered(seed, 7, 100), settings, lines);
      const oracle = new Oracle({ land: problem.land, waypoints: problem.sites, settings }, 10);
      const free = existing.map((points) => points.map((point) => oracle.nodeNear(point)));
      const exact = steinerCost(oracle, oracle.stops, free);
      if (existing.length === 0) expect(steinerBound(problem, settings)).toBeLessThan(exact + 1e-6);
      return solved(problem).cost / exact;
    });
    const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
    if (IS_FULL) {
      const exact = ratios.filter((ratio) => ratio < 1 + 1e-9).length;
      console.log(`${exact} of ${ratios.length} exact, mean ratio ${mean}, worst ${Math.max(...ratios)}`);
    }
    expect(Math.min(...ratios)).toBeGreaterThan(1 - 1e-9);
    expect(Math.max(...ratios)).toBeLessThan(1.06);
    expect(mean).toBeLessThan(1.005);
  });

  it('rides on existing roads that meet, and leaves alone one that does not pay', () => {
    const roads: Position[][] = [
      [
        [-500, 300],
        [1800, 300],
      ],
      [
        [1700, 100],
        [1700, 1900],
      ],
      [
        [100, 1900],
        [300, 1900],
      ],
    ];
    const problem = problemOf({ field: PLAIN }, sitesAt([200, 400], [1550, 1800]), {}, roads);
    const network = solved(problem);
    expect(network.length).toBeCloseTo(250);
    expect(
      network.nodes
        .filter(({ kind }) => kind === 'existing')
        .map(({ index }) => index)
        .sort(),
    ).toEqual([0, 1]);
  });

  it('makes a crossroads where it passes over an existing road', () => {
    const road: Position[] = [
      [0, 1000],
      [2000, 1000],
    ];
    const network = solved(problemOf({ field: PLAIN }, sitesAt([1000, 500], [1000, 1500]), {}, [road]));
    expect(network.nodes.map(({ kind }) => kind)).toEqual(['site', 'site', 'existing']);
  });

  it('names the sites that it cannot reach, and joins the rest', () => {
    const field = fieldOf(2000, 20, (x, y) => (x > 1700 && y > 1700 ? 300 : 10));
    const zones = [boxZone('water', [900, 900], [1100, 1100])];
    const sites = sitesAt(
      [1900, 1900],
      [200, 200],
      [1000, 1000],
      [5000, 0],
      [1500, 300],
      [300, 1500],
      [1800, 1900],
    );
    const network = solved(problemOf({ field, zones }, sites));
    expect(network.unreached).toEqual([
      { site: 0, reason: expect.stringContaining('grade limit of 10 %') },
      { site: 2, reason: 'It lies in the zone "Box", which is water.' },
      { site: 3, reason: 'It is off the terrain.' },
      { site: 6, reason: expect.stringContaining('grade limit of 10 %') },
    ]);
    expect(network.nodes.filter(({ kind }) => kind === 'site')).toHaveLength(3);
  });

  it('shares one bridge between the sites on two banks', () => {
    const field = fieldOf(2000, 20, (x) => (Math.abs(x - 1000) < 90 ? -20 : 10));
    const sites = sitesAt([600, 600], [600, 1400], [1400, 600], [1400, 1400]);
    const network = solved(
      problemOf({ field, waterLevel: 0 }, sites, { cellSize: 50, bridges: DEFAULT_SPANS.bridges }),
    );
    expect(network.unreached).toEqual([]);
    expect(
      network.branches.flatMap(({ points }) => points.filter(({ kind }) => kind === 'bridge')),
    ).toHaveLength(1);
  });

  it('spares a building unless demolition is cheap', () => {
    const land = { field: PLAIN, buildings: [houseAt(1000, 1000, 100)] };
    const taken = (demolition: number): number => {
      const { branches } = solved(problemOf(land, sitesAt([600, 1000], [1400, 1000]), { demolition }));
      return takenByTrace(land.buildings, [branches[0].points]);
    };
    expect([taken(500), taken(1)]).toEqual([0, 1]);
  });

  it('bends toward people, or away from them', () => {
    const land = { field: PLAIN, towns: [{ x: 1300, y: 750, population: 3000 }] };
    const sites = sitesAt([400, 400], [1600, 400], [1000, 1450]);
    const [toward, plain, away] = [3, 0, -3].map((peopleWeight) => {
      const points = solved(problemOf(land, sites, { peopleWeight })).branches.flatMap(
        ({ points }) => points,
      );
      return Math.min(...points.map((point) => distance(point, land.towns[0])));
    });
    expect(toward).toBeLessThan(plain - 50);
    expect(away).toBeGreaterThan(plain + 50);
  });

  it('is empty for no site or one, and refuses what it cannot solve', () => {
    expect(solved(problemOf({ field: PLAIN }, [])).nodes).toEqual([]);
    expect(solved(problemOf({ field: PLAIN }, sitesAt([5, 5]))).branches).toEqual([]);
    expect(() => solved(problemOf({ field: PLAIN }, scattered(1, 201, 2000)))).toThrow(/may have 200 sites/);
    expect(() => solved(problemOf({ field: PLAIN }, [], { slopeWeight: -1 }))).toThrow(InputError);
    expect(() =>
      solved(
        problemOf({ field: PLAIN }, [], {}, [
          [
            [0, 0],
            [1e12, 0],
          ],
        ]),
      ),
    ).toThrow(/Existing road 1/);
  });
});

describe('after an edit', () => {
  const problem = problemOf({ field: HILLS }, scattered(5, 14, 2000));
  const before = solved(problem);
  const isFarFrom = (point: Point) => (branch: Network['branches'][number]) =>
    branch.points.every((other) => distance(other, point) > 300);
  const expectOnlyNear = (after: Network, point: Point): void => {
    expect(after.unreached).toEqual([]);
    expect(branchesOff(before, after).filter(isFarFrom(point))).toEqual([]);
    expect(branchesOff(after, before).length).toBeLessThanOrEqual(4);
  };

  it('nothing changes where nothing was edited', () => {
    expect(solved(problem)).toEqual(before);
    expect(solved(problem, before)).toEqual(before);
  });

  it('moving or removing any site keeps the branches away from it', () => {
    problem.sites.forEach((site, index) => {
      const moved = { x: Math.abs(site.x - 80), y: Math.abs(site.y - 60) };
      expectOnlyNear(solved({ ...problem, sites: problem.sites.with(index, moved) }, before), site);
      expectOnlyNear(solved({ ...problem, sites: problem.sites.toSpliced(index, 1) }, before), site);
    });
  });

  it('adding a site keeps every branch', () => {
    const after = solved({ ...problem, sites: [{ x: 1000, y: 1000 }, ...problem.sites] }, before);
    expect(branchesOff(before, after)).toEqual([]);
    expect(branchesOff(after, before)).toHaveLength(1);
  });

  it('a zone moves the branch that it bars, which comes back when the zone goes', () => {
    const { points } = before.branches.reduce((a, b) => (b.length > a.length ? b : a));
    const { x, y } = points[points.length >> 1];
    const zones = [boxZone('avoid', [x - 40, y - 40], [x + 40, y + 40])];
    const barred = solved({ ...problem, land: { field: HILLS, zones } }, before);
    expectOnlyNear(barred, { x, y });
    expect(barred.cost).toBeGreaterThan(before.cost);
    expect(solved(problem, barred).cost).toBeLessThan(barred.cost);
  });

  it('other settings keep nothing', () => {
    const steeper = problemOf({ field: HILLS }, [...problem.sites], { maxGrade: 20 });
    expect(solved(steeper, before)).toEqual(solved(steeper));
  });
});
