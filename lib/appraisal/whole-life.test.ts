import { expect, test } from 'vitest';
import { hump, WORKED_OPTIONS, WORKED_TRAFFIC } from '../../testing/worked-appraisal';
import type { Estimate } from '../cost';
import { COST_PARTS, presentValueFactor, trafficCosts, wholeLifeOf, worksOf } from './whole-life';

const [pass, tunnel] = WORKED_OPTIONS;

test('a yearly sum is worth what the annuity formulas say, paid at the end of each year', () => {
  expect(presentValueFactor(1, 4)).toBeCloseTo(1 / 1.04, 12);
  expect(presentValueFactor(30, 4)).toBeCloseTo((1 - 1.04 ** -30) / 0.04, 10);
  expect(presentValueFactor(30, 4, 1.5)).toBeCloseTo((1 - (1.015 / 1.04) ** 30) / 0.025, 10);
  // Where those formulas divide by zero.
  expect(presentValueFactor(30, 0)).toBe(30);
  expect(presentValueFactor(30, 4, 4)).toBeCloseTo(30 / 1.04, 10);
});

test('the whole-life cost is the sum of its parts', () => {
  const life = wholeLifeOf(tunnel, WORKED_TRAFFIC);
  expect(COST_PARTS.filter((part) => !(life[part] > 0))).toEqual([]);
  expect(life.total).toBeCloseTo(life.works + life.upkeep + life.time + life.fuel + life.carbon, 4);
});

test('with no traffic, there are just the works, their carbon and the upkeep', () => {
  const given = { ...WORKED_TRAFFIC, traffic: 0, discountRate: 0 };
  expect(wholeLifeOf({ ...tunnel, deck: 100 }, given)).toMatchObject({
    works: 80e6,
    upkeep: 30 * (3000 * 8 * 1.5 + 2500 * 250 + 100 * 25),
    carbon: 15_000 * 150,
    tonnes: 15_000,
    time: 0,
    fuel: 0,
  });
});

test('today’s road costs no works and none of their carbon, but its upkeep and its traffic', () => {
  const [asNew, today] = [pass, { ...pass, isExisting: true }].map((each) =>
    wholeLifeOf(each, WORKED_TRAFFIC),
  );
  expect(today).toMatchObject({ works: 0, upkeep: asNew.upkeep, time: asNew.time, fuel: asNew.fuel });
  expect(asNew.tonnes - today.tonnes).toBeCloseTo(2000, 6);
  expect(asNew.total - today.total).toBeCloseTo(9e6 + 2000 * 150, 4);
});

test('hours and litres are counted over all the years, and not discounted', () => {
  const costs = trafficCosts(pass, { ...WORKED_TRAFFIC, growth: 0, lorryShare: 0 });
  const trips = 30 * 365 * 3000;
  expect(costs.hours).toBeCloseTo((trips * 9) / 30, 3);
  expect(costs.litres).toBeCloseTo(trips * pass.car.litres, 3);
});

test('a heavier lorry burns more, whichever mass was asked for last', () => {
  const { lorry } = hump('Pass', 9000, 6, 0, 9e6, 2000);
  const [light, heavy, again] = [10, 40, 10].map(lorry);
  expect(heavy.litres).toBeGreaterThan(2 * light.litres);
  expect(again).toEqual(light);
});

test('a rate that is off moves its own line, with the add-ons on it', () => {
  const lines = [
    { key: 'cut', cost: 600 },
    { key: 'tunnel', cost: 400 },
  ];
  const option = { ...pass, estimate: { works: 1000, total: 1500, lines } as Estimate };
  expect(worksOf(option)).toBe(1500);
  expect(worksOf(option, { rates: { tunnel: 50, bridge: 900 } })).toBeCloseTo(1.5 * (600 + 600), 9);
  expect(worksOf(hump('Free', 100, 0, 0, 0, 0), { rates: { cut: 50 } })).toBe(0);
});
