import { expect, test } from 'vitest';
import { hump, WORKED_OPTIONS, WORKED_TRAFFIC, workedFigures } from '../../testing/worked-appraisal';
import { appraise, baseOf, bestOf } from './appraise';
import { assess } from './assess';

const [pass, tunnel] = WORKED_OPTIONS;
const today = hump('Today', 12_000, 6, 0, 100e6, 3000, true);

test('the worked appraisal gives what a spreadsheet makes of docs/worked-appraisal.csv', () => {
  expect(workedFigures()).toMatchObject({
    'Whole-life cost': [expect.closeTo(196_808_907.64, 2), expect.closeTo(148_941_225.46, 2)],
    'Net present value': [expect.closeTo(47_867_682.17, 2)],
    'Benefit-cost ratio': [expect.closeTo(1.594168, 6)],
    'Break-even, vehicles a day': [expect.closeTo(1898.582, 3)],
  });
});

test('the base is today’s road, or else the cheapest to build', () => {
  expect([baseOf([tunnel, pass]), baseOf([tunnel, pass, today])]).toEqual([1, 2]);
});

test('a net present value is the whole-life cost that an option saves on the base', () => {
  const appraised = appraise([pass, tunnel, today], WORKED_TRAFFIC);
  const base = appraised[2];
  expect(base).toMatchObject({ benefit: 0, cost: 0, netPresentValue: 0, benefitCostRatio: undefined });
  for (const { total, netPresentValue, benefitCostRatio, benefit, cost } of appraised.slice(0, 2)) {
    expect(netPresentValue).toBeCloseTo(base.total - total, 4);
    expect(benefitCostRatio).toBe(benefit / cost);
  }
});

test('an option that saves more upkeep than it costs has no benefit-cost ratio', () => {
  const [short] = appraise([hump('Short', 1000, 0, 0, 1000, 1), today], WORKED_TRAFFIC);
  expect(short.cost).toBeLessThan(0);
  expect(short.netPresentValue).toBeGreaterThan(short.benefit);
  expect(short.benefitCostRatio).toBeUndefined();
});

test('more traffic pays for more works', () => {
  const bestAt = (traffic: number) => bestOf([today, pass, tunnel], { ...WORKED_TRAFFIC, traffic });
  expect([10, 1000, 5000].map(bestAt)).toEqual([0, 1, 2]);
});

test('an assessment does not depend on the order of its options', () => {
  const [forth, back] = [
    assess([today, pass, tunnel], WORKED_TRAFFIC),
    assess([tunnel, pass, today], WORKED_TRAFFIC),
  ];
  expect([forth.base, forth.best, back.base, back.best]).toEqual([0, 2, 2, 0]);
  expect(back.options.toReversed()).toEqual(forth.options);
});

test('a lone option is the base and the best, at any traffic', () => {
  expect(assess([pass], WORKED_TRAFFIC)).toMatchObject({
    base: 0,
    best: 0,
    options: [{ netPresentValue: 0, chance: 1, breakEven: undefined }],
    reigns: [{ option: 0, from: 0 }],
  });
});
