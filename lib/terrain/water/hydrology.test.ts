import { expect, test } from 'vitest';
import { fieldOf } from '../../../testing/roads';
import { seeds } from '../../../testing/seeds';
import { ringArea } from '../../geometry/clip';
import { finish } from '../../jobs/job';
import { DEFAULT_SIMPLEX } from '../../scenario/records/generator';
import { generateSimplex } from '../generators/simplex';
import { catchmentOf } from './catchment';
import { flowOf, HOLE, OUT } from './flow';
import { hydrologyOf } from './hydrology';
import { lakesOf } from './lakes';
import { accumulate } from './stream-network';

const hills = (seed) => generateSimplex({ ...DEFAULT_SIMPLEX, seed, size: 3000, relief: 200, samples: 129 });

test.each(seeds(4, 20))('all rain leaves the terrain, through pits, flats and holes, seed %i', (seed) => {
  const field = hills(seed);
  field.heights = field.heights.map((height, at) => (at % 997 < 3 ? NaN : Math.round(height / 5) * 5 - 100));
  const flow = finish(flowOf(field));
  const counts = accumulate(field, flow);
  const leaving = counts.reduce(
    (sum, count, sample) => (flow.directions[sample] === OUT ? sum + count : sum),
    0,
  );
  expect(leaving).toBe(field.heights.filter((height) => !Number.isNaN(height)).length);
  expect(flow.directions.filter((direction) => direction > HOLE)).toHaveLength(0);
});

test('a dam across a valley does not stop its stream', () => {
  const floor = (x, y) => 0.2 * Math.abs(x - 500) + 0.03 * y;
  const [open, dammed] = [floor, (x, y) => floor(x, y) + (y === 0 ? 4 : 0)].map((ground) =>
    Math.max(...finish(hydrologyOf(fieldOf(ground))).streams.catchment),
  );
  expect(dammed / open).toBeCloseTo(1, 1);
});

test.each(seeds(3, 10))('a catchment’s outline holds its area, seed %i', (seed) => {
  const field = hills(seed);
  const { streams, samples, directions } = finish(hydrologyOf(field));
  const node = streams.catchment.indexOf(Math.max(...streams.catchment));
  const area = ringArea(catchmentOf(field, directions, samples[node]).map(([x, y]) => ({ x, y })));
  expect(area / 10_000 / streams.catchment[node]).toBeCloseTo(1, 1);
});

test('a dead level basin is a lake, and neither a plain, a plateau nor a slope in whole metres is', () => {
  const round = (x, y) => Math.hypot(x - 500, y - 100);
  const [lake, ...others] = [
    (x, y) => Math.max(7, 0.05 * round(x, y)),
    () => 0,
    (x, y) => Math.min(7, 20 - 0.05 * round(x, y)),
    (x) => Math.round(x / 150),
    (x, y) => Math.round(round(x, y) / 150),
  ].map((ground) => lakesOf(fieldOf(ground)));
  expect(lake).toMatchObject([{ level: 7, area: expect.closeTo(6.15, 0) }]);
  expect(others).toEqual([[], [], [], []]);
});
