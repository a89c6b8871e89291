import { describe, expect, test } from 'vitest';
import { valley } from '../../../testing/ground';
import { inputFor, level, roadAlong, straight } from '../../../testing/roads';
import { power } from '../../geometry/power';
import { finish } from '../../jobs/job';
import type { Zone } from '../../land';
import { hydrologyOf } from '../../terrain/water/hydrology';
import { headwaterOf } from './headwater';
import { intensityOver, timeOfConcentration } from './runoff';
import { waterWarnings } from './warnings';

test('a power by square roots is the engine’s own, to nine figures', () => {
  for (const [base, exponent] of [
    [1000, 0.77],
    [0.05, -0.385],
    [2.5, 1.33],
    [7, 2],
    [0.3, 1 / 3],
  ])
    expect(power(base, exponent) / base ** exponent).toBeCloseTo(1, 7);
});

describe('the formulas', () => {
  test('Kirpich’s time for 1,000 m at 5 % is 12.6 minutes', () => {
    expect(timeOfConcentration(1000, 50)).toBeCloseTo(12.6, 1);
  });

  test('an hour’s storm has the rainfall that was given, and a shorter one is heavier, down to ten minutes', () => {
    expect([60, 10, 2].map((minutes) => Math.round(intensityOver(minutes, 40)))).toEqual([40, 110, 110]);
  });

  test('HDS-5’s example of a 2.134 m box has its published water level of 33.93 m', () => {
    const wingwalls = { k: 0.061, m: 0.75, c: 0.04, y: 0.8, loss: 0.5 };
    const { depth, control } = headwaterOf(
      { shape: 'box', span: 2.134, rise: 2.134 },
      { flow: 16.99, slope: 0.05 },
      76.2,
      wingwalls,
    );
    expect(control).toBe('inlet');
    expect(Math.abs(30.48 + depth - 33.93)).toBeLessThan(0.04);
  });

  test('a 1.2 m pipe at 1 % with 1.5 m³/s has 0.993 m of headwater, and its outlet governs where it is long and flat', () => {
    const pipe = { shape: 'pipe', span: 1.2, rise: 1.2 } as const;
    expect(headwaterOf(pipe, { flow: 1.5, slope: 0.01 }, 20)).toEqual({
      depth: expect.closeTo(0.993, 3),
      control: 'inlet',
    });
    expect(headwaterOf(pipe, { flow: 1.5, slope: 0.001 }, 100).control).toBe('outlet');
  });
});

describe('a crossing', () => {
  const works = { rainfall: 120, leastCatchment: 5 };
  const over = (height) => straight([0, 20], [480, height], [520, height], [1000, 20]);
  const crossingOf = (height, setting = {}) => {
    const road = roadAlong(over(height), {
      ground: valley,
      works,
      standard: { maxCut: 99, maxGrade: 20 },
      ...setting,
    });
    expect(road.crossings).toHaveLength(1);
    return {
      ...road.crossings[0],
      road,
      rules: road.breaches.map(({ rule }) => rule).filter((rule) => !/K$/.test(rule)),
    };
  };

  test('has the catchment above it, and a culvert that passes its flood with cover and freeboard', () => {
    const { s, kind, catchment, isPartial, flow, culvert, freeboard, cost, road, rules } = crossingOf(4);
    expect([Math.round(s), kind, isPartial, rules]).toEqual([500, 'culvert', true, []]);
    expect(catchment).toBeGreaterThan(45);
    expect(catchment).toBeLessThan(50);
    expect(flow).toBeGreaterThan((0.3 * 120 * catchment) / 360);
    expect(culvert.headwater).toBeLessThanOrEqual(1.2 * culvert.rise);
    expect(Math.min(culvert.cover, freeboard)).toBeGreaterThanOrEqual(0.6);
    expect(culvert.length).toBeCloseTo(8 + 3 * (4 - culvert.rise));
    expect(cost).toBeCloseTo(road.quantities.costs.culvert + road.quantities.costs.headwall);
  });

  test('under less fill is lower and dearer, and under none breaks a rule', () => {
    const [high, low, none] = [3.5, 1.9, 0.3].map((height) => crossingOf(height));
    expect(low.culvert.rise).toBeLessThan(high.culvert.rise);
    expect(low.rules).toEqual([]);
    expect(none.rules).toEqual(['culvertCover']);
  });

  test('of a small stream may lie below its bed, at a price', () => {
    const [raised, dropped] = [2, 0.2].map((height) =>
      crossingOf(height, { works: { ...works, rainfall: 10 } }),
    );
    expect([raised.culvert.drop, dropped.rules]).toEqual([0, []]);
    expect(dropped.culvert.cover).toBeGreaterThanOrEqual(0.6 - 1e-9);
    expect(dropped.road.quantities.costs.outfall).toBeGreaterThan(0);
  });

  test('is a ford only on a slow road, at the bed, with a price for fords', () => {
    const kindOf = (height, designSpeed, ford) =>
      crossingOf(height, {
        works: { ...works, rainfall: 40 },
        prices: { ford },
        standard: { maxCut: 99, designSpeed },
      }).kind;
    expect([
      kindOf(0.1, 20, 100),
      kindOf(0.1, 50, 100),
      kindOf(3, 20, 100),
      kindOf(0.1, 20, undefined),
    ]).toEqual(['ford', 'culvert', 'culvert', 'culvert']);
  });

  test('is a bridge with freeboard where that is cheaper, or where no culvert passes the flood', () => {
    for (const setting of [
      { prices: { culvert: 50_000 } },
      { works: { ...works, rainfall: 500, runoff: 1 } },
    ]) {
      const { kind, freeboard, rules } = crossingOf(8, setting);
      expect([kind, rules]).toEqual(['bridge', []]);
      expect(freeboard).toBeGreaterThan(0.6);
    }
  });

  const mapped = (width): Zone => ({
    name: 'Beck',
    rule: 'water',
    width,
    headroom: 3,
    geometry: {
      type: 'LineString',
      coordinates: [
        [515, -200],
        [515, 400],
      ],
    },
  });

  test('of a mapped stream is where the map has it, with the terrain’s catchment, and needs no bridge', () => {
    const { s, zone, kind, catchment, road } = crossingOf(6, { zones: [mapped(2)], prices: { tunnel: 1e6 } });
    expect([Math.round(s), zone, kind, road.structures]).toEqual([515, 0, 'culvert', []]);
    expect(catchment).toBeGreaterThan(45);
  });

  test('of a mapped river is a bridge, and so is a stream’s with no rainfall', () => {
    expect(crossingOf(8, { zones: [mapped(15)] }).kind).toBe('bridge');
    expect(
      roadAlong(over(8), { ground: valley, zones: [mapped(2)] }).structures.map(({ kind }) => kind),
    ).toContain('bridge');
  });
});

describe('a warning', () => {
  const warningsOf = (setting, line = level(0)) => {
    const [{ land }, road] = [inputFor(line, setting), roadAlong(line, setting)];
    return waterWarnings(land, finish(hydrologyOf(land.field)), [{ points: road.stations, road }], 20).map(
      ({ message }) => message,
    );
  };

  test('tells of a road on a lake, and not of a bridge over it', () => {
    const ground = (x, y) => Math.max(0, 0.05 * (Math.hypot(x - 500, y) - 150));
    expect(warningsOf({ ground })[0]).toMatch(
      /^30\d m of road lies on what looks like a lake: 7 ha of dead level ground at 0 m\.$/,
    );
    expect(warningsOf({ ground }, level(19)).join()).not.toContain('lake');
  });

  test('tells of a stream with no culvert, until there is a rainfall', () => {
    expect(warningsOf({ ground: valley })).toEqual([
      expect.stringMatching(/^A stream of \d+ ha is crossed with no culvert/),
    ]);
    expect(warningsOf({ ground: valley, works: { rainfall: 30 } })).toEqual([]);
  });
});
