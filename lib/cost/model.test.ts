import { describe, expect, test } from 'vitest';
import { inputFor, level, ridgeOf, roadAlong } from '../../testing/roads';
import { withTerm } from '../../testing/cost-terms';
import { solveDesign } from '../solvers';
import { billOf } from './bill';

async function designed(setting) {
  const result = await solveDesign({ ...inputFor(level(0), setting), effort: 'draft', alternatives: 0 });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

describe('a term that is added to the list', () => {
  test('is off, and in no result, while its price is absent', () => {
    const before = roadAlong(level(-6));
    withTerm({ basis: 'cut' });
    expect(roadAlong(level(-6))).toEqual(before);
  });

  test('by depth is measured, priced and billed', () => {
    withTerm({ basis: 'cut', rate: (price) => ({ atDepth: (depth) => price * depth }) });
    const road = roadAlong(level(-6), { prices: { trial: 2 } });
    const volume = 1000 * 6 * (8 + 6);
    expect(road.cost - roadAlong(level(-6)).cost).toBeCloseTo(2 * 6 * volume, 3);
    expect(billOf(road).at(-1)).toEqual({
      key: 'trial',
      label: 'Trial',
      isWeight: false,
      unit: 'm³',
      quantity: expect.closeTo(volume, 3),
      cost: expect.closeTo(2 * 6 * volume, 3),
    });
  });

  test('by depth turns a deep cutting into a tunnel', () => {
    withTerm({
      basis: 'length',
      kinds: ['road'],
      rate: (price) => ({ atDepth: (depth) => (depth > 15 ? price : 0) }),
    });
    const structures = (trial) => roadAlong(level(0), { ground: ridgeOf(20), prices: { trial } }).structures;
    expect(structures(0)).toEqual([]);
    expect(structures(40_000)).toEqual([{ kind: 'tunnel', from: 452.5, to: 547.5 }]);
  });

  test('by depth makes the search keep its cuttings shallow', async () => {
    withTerm({ basis: 'cut', rate: (price) => ({ atDepth: (depth) => price * Math.max(0, depth) }) });
    const deepest = async (trial) => {
      const { stations } = await designed({ ground: ridgeOf(24), prices: { trial } });
      return Math.max(...stations.map(({ ground, z }) => ground - z));
    };
    expect(await deepest(100)).toBeLessThan((await deepest(0)) / 2);
  });

  test('by station is priced at each station', () => {
    withTerm({ basis: 'fill', rate: (price) => ({ at: ({ s = 0 }) => (price * s) / 1000 }) });
    const { costs, fill } = roadAlong(level(2), { prices: { trial: 10 } }).quantities;
    expect(costs.trial).toBeCloseTo(5 * fill, 3);
  });

  test('by station makes the search move its earthworks to where they are cheap', async () => {
    const waypoints = [0, 1000].map((x) => ({ x, y: 0 }));
    const ground = (x) => 30 * Math.max(0, Math.min(1, (x - 450) / 100));
    withTerm({ basis: 'fill', rate: (price) => ({ at: ({ s = 1000 }) => (s < 500 ? price : 0) }) });
    const fillOf = async (trial) =>
      (await designed({ ground, waypoints, prices: { trial } })).quantities.fill;
    expect(await fillOf(200)).toBeLessThan((await fillOf(0)) / 2);
  });

  // Its rate has no slope, so only the corridor search can find the way round.
  test('by place sends the search round the dear ground', async () => {
    const isDear = ({ x, y }) => Math.abs(x - 500) < 100 && y < 120;
    withTerm({ basis: 'formation', rate: (price) => ({ at: (place) => (isDear(place) ? price : 0) }) });
    expect((await designed({ prices: { trial: 0 } })).length).toBeCloseTo(1000, 0);
    const road = await designed({ prices: { trial: 2000 } });
    expect(road.stations.filter(isDear).length).toBeLessThan(3);
    expect(road.length).toBeLessThan(1100);
  });
});
