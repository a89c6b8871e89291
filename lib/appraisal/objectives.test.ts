import { expect, test } from 'vitest';
import { inputFor, level, ridgeOf, roadAlong, straight } from '../../testing/roads';
import { estimateOf } from '../cost';
import { buildRoad, objectiveOf, weigh, type Road } from '../road';
import { solveDesign } from '../solvers';
import { weightsFor, type Objective } from './objectives';
import { optionOf, USUAL_TRAFFIC, wholeLifeOf } from './whole-life';

const input = inputFor(level(0), {
  waypoints: [0, 1000].map((x) => ({ x, y: 100 })),
  ground: ridgeOf(70),
  standard: { minRadius: 25, crestK: 2, sagK: 4, maxGrade: 10, designSpeed: 30 },
});
const trafficOf = (traffic: number) => ({ ...USUAL_TRAFFIC, traffic });

function lifeOf(road: Road, traffic: number) {
  const estimate = estimateOf(road, input.standard.width);
  return wholeLifeOf(
    optionOf({ name: '', isExisting: false, estimate }, road, input.standard),
    trafficOf(traffic),
  );
}

async function roadFor(objective: Objective, traffic: number) {
  const weights =
    objective === 'works'
      ? undefined
      : weightsFor(objective, trafficOf(traffic), input.standard, input.prices);
  const result = await solveDesign({ ...input, weights, effort: 'draft', alternatives: 0 });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

test.each([0, 3, 6, 9])(
  'a road with a grade of %i weighs within 2 percent of its appraised whole-life cost',
  (grade) => {
    const road = roadAlong(straight([0, 0], [1000, 10 * grade]), { ground: (x) => (grade * x) / 100 + 2 });
    const weights = weightsFor('wholeLife', trafficOf(3000), input.standard, input.prices);
    expect(Math.abs((road.cost + weigh(road, weights)) / lifeOf(road, 3000).total - 1)).toBeLessThan(0.02);
  },
);

test('each objective gives the road with the least of its own figure', async () => {
  const [works, quiet, busy, fuel, carbon] = await Promise.all([
    roadFor('works', 0),
    roadFor('wholeLife', 50),
    roadFor('wholeLife', 20_000),
    roadFor('fuel', 50),
    roadFor('carbon', 20_000),
  ]);
  expect([works, quiet, busy, fuel].map(({ quantities }) => quantities.tunnel > 100)).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(works.cost).toBeLessThan(busy.cost);
  expect(lifeOf(quiet, 50).total).toBeLessThan(lifeOf(busy, 50).total);
  expect(lifeOf(busy, 20_000).total).toBeLessThan(lifeOf(works, 20_000).total);
  expect(lifeOf(fuel, 50).litres).toBeLessThan(0.6 * lifeOf(quiet, 50).litres);
  expect(lifeOf(carbon, 20_000).tonnes).toBeLessThan(0.7 * lifeOf(works, 20_000).tonnes);
});

test('with hardly any traffic, the least carbon is that of the works, and so no tunnel', async () => {
  expect((await roadFor('carbon', 5)).quantities.tunnel).toBe(0);
});

test('weights move a line, and are no part of its price', async () => {
  const road = await roadFor('wholeLife', 20_000);
  const locked = buildRoad(input, road.alignment);
  expect(road.cost).toBeCloseTo(locked.cost, 2);
  expect(objectiveOf(road)).toBeGreaterThan(2 * objectiveOf(locked));
});
