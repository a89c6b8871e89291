import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainNearness } from '../../../testing/people';
import { FIRST_SEED, IS_FULL } from '../../../testing/seeds';
import { Oracle } from '../../../testing/trace-oracle';
import { randomLongSpanProblem, randomPeopleProblem, randomProblem } from '../../../testing/trace-problems';
import { finish } from '../../jobs/job';
import { populationMapOf } from '../../land';
import type { TraceProblem, TraceResult } from './problem';
import type { TraceSettings } from './settings';
import { solveTrace } from './solve';

/** Of the runs, and so of the outcomes that they must meet. `npm test` takes the first quarter. */
const SHARE = IS_FULL ? 1 : 0.25;

function forEachSeed(runs: number, check: (seed: number) => void): void {
  const property = fc.property(fc.noShrink(fc.noBias(fc.integer())), check);
  fc.assert(property, { seed: runs + FIRST_SEED - 1, numRuns: Math.ceil(SHARE * runs) });
}

function solveWith(problem: TraceProblem, change: Partial<TraceSettings>): TraceResult {
  return finish(solveTrace({ ...problem, settings: { ...problem.settings, ...change } }));
}

function oracleFor(problem: TraceProblem): Oracle {
  return new Oracle(problem, problem.settings.cellSize ?? NaN);
}

/** The solver and the oracle place a zone's boundary a ten-thousandth of a millimetre apart. */
function expectSameCost(actual: number, expected: number, { land }: TraceProblem): void {
  const prices = land.zones.reduce((sum, { price = 0 }) => sum + price, 0);
  expect(expected).toBeLessThan(Infinity);
  expect(Math.abs(actual - expected)).toBeLessThan(1e-6 * (1 + expected) + 5e-3 * prices);
}

/** Returns the kinds of move in the route, or "no-route". */
function expectOptimal(
  problem: TraceProblem,
  result: TraceResult,
  oracle: Oracle,
  optimum: number,
): string[] {
  if (result.status === 'no-route') {
    // A route of no length is refused only where its one node is barred.
    if (new Set(oracle.stops).size === 1) return [];
    expect(optimum).toBe(Infinity);
    expect(oracle.optimum(oracle.stops.slice(0, result.leg + 2))).toBe(Infinity);
    return ['no-route'];
  }
  expectSameCost(result.cost, optimum, problem);
  expectSameCost(result.cost, oracle.costOf(result.points), problem);
  expect(result.approximate).toBe(false);
  return result.points.map(({ kind }) => kind);
}

test('A* and Dijkstra find the optimum of a separately written search, on a route that keeps every rule', () => {
  const seen = new Map<string, number>();
  forEachSeed(400, (seed) => {
    const problem = randomProblem(seed);
    const oracle = oracleFor(problem);
    const optimum = oracle.optimum();
    expectOptimal(problem, solveWith(problem, { algorithm: 'dijkstra' }), oracle, optimum);
    const kinds = expectOptimal(problem, solveWith(problem, { algorithm: 'astar' }), oracle, optimum);
    for (const kind of new Set(kinds)) seen.set(kind, (seen.get(kind) ?? 0) + 1);
  });
  for (const outcome of ['road', 'tunnel', 'bridge', 'no-route'])
    expect(seen.get(outcome)).toBeGreaterThan(15 * SHARE);
});

test('A* stays optimal with spans that are dozens of cells long', () => {
  forEachSeed(20, (seed) => {
    const problem = randomLongSpanProblem(seed);
    const oracle = oracleFor(problem);
    expectOptimal(problem, solveWith(problem, {}), oracle, oracle.optimum());
  });
});

test('both stay optimal among buildings, drawn toward people or kept away', () => {
  let moved = 0;
  forEachSeed(80, (seed) => {
    const problem = randomPeopleProblem(seed);
    const oracle = new Oracle(
      problem,
      problem.settings.cellSize ?? NaN,
      plainNearness(populationMapOf(problem.land)),
    );
    const optimum = oracle.optimum();
    const result = solveWith(problem, { algorithm: 'astar' });
    expectOptimal(problem, result, oracle, optimum);
    expectOptimal(problem, solveWith(problem, { algorithm: 'dijkstra' }), oracle, optimum);
    const heedless = solveWith(problem, { peopleWeight: 0, demolition: 0 });
    if (result.status !== 'ok' || heedless.status !== 'ok') return;
    expect(result.cost).toBeGreaterThanOrEqual(heedless.cost - 1e-6);
    if (oracle.costOf(heedless.points) > 1e-6 + result.cost * (1 + 1e-6)) moved++;
  });
  expect(moved).toBeGreaterThan(10 * SHARE);
});

test('a greedy search finds a lawful route whenever there is one, and calls it approximate', () => {
  forEachSeed(120, (seed) => {
    const problem = randomProblem(seed);
    const result = solveWith(problem, { algorithm: 'greedy' });
    expect(result.status).toBe(solveWith(problem, {}).status);
    if (result.status !== 'ok') return;
    expectSameCost(result.cost, oracleFor(problem).costOf(result.points), problem);
    expect(result.approximate).toBe(true);
  });
});

test('with sampled spans, A* and Dijkstra agree on a route that keeps every rule', () => {
  forEachSeed(150, (seed) => {
    const problem = randomProblem(seed);
    const { tunnels, bridges } = problem.settings;
    const sampled = {
      tunnels: tunnels && { ...tunnels, samples: 6 },
      bridges: bridges && { ...bridges, samples: 11 },
    };
    const result = solveWith(problem, sampled);
    const blind = solveWith(problem, { ...sampled, algorithm: 'dijkstra' });
    expect(result.status).toBe(blind.status);
    if (result.status !== 'ok' || blind.status !== 'ok') return;
    expectSameCost(result.cost, blind.cost, problem);
    expectSameCost(result.cost, oracleFor(problem).costOf(result.points), problem);
  });
});
