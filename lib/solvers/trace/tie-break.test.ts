import { expect, test } from 'vitest';
import { sitesAt } from '../../../testing/networks';
import { boxZone, fieldOf, problemOn } from '../../../testing/trace-problems';
import { finish } from '../../jobs/job';
import type { Position, Zone } from '../../land';
import { traceNetwork } from '../network/trace-network';
import { previewTrace } from './preview';
import type { TraceFound, TraceProblem } from './problem';
import { DEFAULT_SPANS, DEFAULT_TRACE, usualRate, withTieBreak, type TraceSettings } from './settings';
import { solveTrace } from './solve';

const PLAIN = fieldOf(1000, 20, () => 0);
const HILLS = fieldOf(1000, 20, (x, y) => 20 * Math.sin(x / 110) * Math.cos(y / 130));
const ENDS: Position[] = [
  [100, 100],
  [900, 700],
];
const FREE = { cellSize: 20, lengthWeight: 0, slopeWeight: 0, turnWeight: 0 };
const BY_LENGTH = { ...FREE, lengthWeight: 1 };

function found(problem: TraceProblem): TraceFound {
  const result = finish(solveTrace(problem));
  if (result.status !== 'ok') throw new Error(result.reason);
  return result;
}

test.each(['astar', 'dijkstra'] as const)(
  'with every weight at 0, %s gives the shortest route at no cost',
  (algorithm) => {
    const { cost, length } = found(problemOn({ field: HILLS }, ENDS, { ...FREE, algorithm }));
    expect(cost).toBe(0);
    expect(length).toBeCloseTo(found(problemOn({ field: HILLS }, ENDS, BY_LENGTH)).length);
  },
);

test.each<[string, Partial<TraceSettings>, Zone[], number]>([
  ['only slope has a weight', { slopeWeight: 80 }, [], 0],
  ['a zone must be paid for on the way', {}, [boxZone('cost', [490, -10], [510, 1010], 1e6)], 2e7],
])('on a plain where %s, the route is the shortest of the cheapest', (_, weights, zones, optimum) => {
  const { cost, length } = found(problemOn({ field: PLAIN, zones }, ENDS, { ...FREE, ...weights }));
  expect(Math.abs(cost - optimum)).toBeLessThanOrEqual(1e-5 * optimum);
  expect(length).toBeCloseTo(found(problemOn({ field: PLAIN, zones }, ENDS, BY_LENGTH)).length);
});

test('the least of prices still counts for more than any length', () => {
  const zones = [boxZone('cost', [480, -10], [520, 950], 1e-12)];
  const { cost, length } = found(problemOn({ field: PLAIN, zones }, ENDS, FREE));
  expect(cost).toBe(0);
  expect(length).toBeGreaterThan(1400);
  expect(length).toBeLessThan(1500);
});

test('free tunnels are taken no further than they need be', () => {
  const field = fieldOf(1000, 20, (x) => Math.max(0, 100 - Math.abs(x - 500) / 2));
  const tunnels = { ...DEFAULT_SPANS.tunnels, lengthWeight: 0, slopeWeight: 0 };
  const ends: Position[] = [
    [100, 500],
    [900, 500],
  ];
  expect(found(problemOn({ field }, ends, { ...FREE, cellSize: 50, tunnels }))).toMatchObject({
    cost: 0,
    length: 800,
  });
});

test('the preview is as short', () => {
  expect(previewTrace(problemOn({ field: PLAIN }, ENDS, FREE))?.at(-1)?.s).toBeLessThan(1020);
});

test('so is a network, which keeps its branches when it is solved again', () => {
  const problemWith = (weights: Partial<TraceSettings>) => ({
    land: { field: HILLS, zones: [] },
    sites: sitesAt(...ENDS, [200, 800]),
    existing: [],
    method: { trace: { ...DEFAULT_TRACE, ...weights } },
  });
  const free = finish(traceNetwork(problemWith(FREE)));
  expect(free.cost).toBe(0);
  expect(free.length / finish(traceNetwork(problemWith(BY_LENGTH))).length).toBeCloseTo(1, 1);
  expect(finish(traceNetwork(problemWith(FREE), free))).toEqual(free);
});

test('settings that weigh length are left as they are', () => {
  const settings = { ...DEFAULT_TRACE, ...DEFAULT_SPANS };
  expect(withTieBreak(settings, usualRate(settings))).toBe(settings);
});
