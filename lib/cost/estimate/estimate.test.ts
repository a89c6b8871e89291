import { expect, test } from 'vitest';
import { level, roadAlong } from '../../../testing/roads';
import { terrainSpread } from '../../road';
import { inputFor } from '../../../testing/roads';
import { worksCost } from '../bill';
import { estimateOf } from './estimate';

/** 8,000 m² of pavement at 70, and nothing else. */
const FLAT = roadAlong(level(0), { prices: { length: 500 } });

test('the works leave the weights out, and list them apart', () => {
  const { works, total, weights } = estimateOf(FLAT, 8);
  expect([FLAT.cost, worksCost(FLAT), works, total]).toEqual([1_060_000, 560_000, 560_000, 560_000]);
  expect(weights).toMatchObject([{ key: 'length', cost: 500_000 }]);
});

test('add-ons are of the works, and the contingency of both', () => {
  const { additions, total } = estimateOf(FLAT, 8, {
    addOns: [
      { name: 'Site', percent: 10 },
      { name: 'Design', percent: 5 },
    ],
    contingency: 20,
  });
  expect(additions.map(({ cost }) => cost)).toEqual([56_000, 28_000, 128_800]);
  expect(total).toBe(772_800);
});

test('the range of one rate is that of its triangle', () => {
  const { range } = estimateOf(FLAT, 8, { rates: [{ id: 'pavement', low: -10, high: 40 }] });
  const expected = {
    p10: -10 + Math.sqrt(0.1 * 50 * 10),
    p50: 40 - Math.sqrt(0.5 * 50 * 40),
    p90: 40 - Math.sqrt(0.1 * 50 * 40),
  };
  for (const level of ['p10', 'p50', 'p90'])
    expect(Math.abs(100 * (range[level] / 560_000 - 1) - expected[level])).toBeLessThan(0.5);
});

test('with certain rates, only the terrain’s error gives a range, and more error more', () => {
  const setting = { ground: (x) => 2 * Math.sin(x / 80) };
  const [road, { land, standard }] = [roadAlong(level(0), setting), inputFor(level(0), setting)];
  const rates = ['pavement', 'cut', 'fill'].map((id) => ({ id, low: 0, high: 0 }));
  const widths = [0, 0.5, 2].map((error) => {
    const { range } = estimateOf(road, 8, { rates }, terrainSpread(land.field, standard, [road], error));
    return range.p90 - range.p10;
  });
  expect(widths[0]).toBe(0);
  expect(widths[1]).toBeGreaterThan(0.005 * road.cost);
  expect(widths[2]).toBeGreaterThan(3 * widths[1]);
});

test('carbon is each quantity times its factor, and a bridge’s is for its deck', () => {
  const bridged = roadAlong(level(30));
  const rates = [
    { id: 'pavement', carbon: 20 },
    { id: 'bridge', carbon: 300 },
  ];
  expect(estimateOf(bridged, 8, { rates }).carbon).toBeCloseTo(8000 * 320);
});
