import { expect, test } from 'vitest';
import { box, level, ridgeOf, roadAlong, straight, type Setting } from '../../testing/roads';
import type { Alignment } from './alignment/alignment';

function structuresOn(alignment: Alignment, setting: Setting) {
  const { structures, breaches } = roadAlong(alignment, setting);
  expect(breaches).toEqual([]);
  return structures;
}

const river = (west: number, east: number) => box('water', [west, east], [-99, 99]);

test('a tunnel begins at the depth at which it costs less than the cutting', () => {
  const under = (tunnel: number) => structuresOn(level(0), { ground: ridgeOf(20), prices: { tunnel } });
  expect(under(30_000)).toEqual([]);
  // A cutting 15.2 m deep costs this much, and the ridge is that high from 452 m to 548 m.
  expect(under(15 * 15.2 * (8 + 15.2))).toEqual([{ kind: 'tunnel', from: 452.5, to: 547.5 }]);
  // Even a free tunnel needs its 10 m of cover.
  expect(under(0)).toEqual([{ kind: 'tunnel', from: 397.5, to: 602.5 }]);
});

test('a valley is bridged where bridges are cheap, and filled where they are dear', () => {
  const over = (bridge: number) => structuresOn(level(0), { ground: ridgeOf(-16), prices: { bridge } });
  expect(over(3000)).toEqual([]);
  // At 10.2 m, a metre of embankment and a metre of bridge cost the same.
  const even = (10 * 10.2 * (8 + 1.5 * 10.2)) / (8 * (1 + 10.2 / 50));
  expect(over(even)).toEqual([{ kind: 'bridge', from: 427.5, to: 572.5 }]);
});

test('past the deepest cutting and the highest embankment there is a structure, whatever it costs', () => {
  const prices = { tunnel: 1e7, bridge: 1e7 };
  expect(structuresOn(level(0), { ground: ridgeOf(50), prices })).toEqual([
    { kind: 'tunnel', from: 402.5, to: 597.5 },
  ]);
  expect(structuresOn(level(0), { ground: ridgeOf(-36), prices })).toEqual([
    { kind: 'bridge', from: 402.5, to: 597.5 },
  ]);
});

test('a stretch too steep for a tunnel stays a cutting', () => {
  const setting = (grade: number) => ({
    ground: (x: number) => grade * x + ridgeOf(20)(x),
    prices: { tunnel: 0 },
  });
  expect(structuresOn(straight([0, 0], [1000, 50]), setting(0.05))).toHaveLength(1);
  expect(structuresOn(straight([0, 0], [1000, 60]), setting(0.06))).toEqual([]);
});

test.each([1, 501, 998])('a ditch at %d m gets a bridge of the least length', (x) => {
  const [{ kind, from, to }, ...others] = structuresOn(level(1), { zones: [river(x, x + 0.1)] });
  expect([kind, others]).toEqual(['bridge', []]);
  expect(from <= x && x <= to).toBe(true);
  expect(to - from).toBeGreaterThanOrEqual(20);
  expect(to - from).toBeLessThan(25);
});

test('two bridges that nearly touch are joined', () => {
  const bridges = (gap: number) =>
    structuresOn(level(1), { zones: [river(400, 450), river(450 + gap, 550)] });
  expect([bridges(25).length, bridges(50).length]).toEqual([1, 2]);
});

test('water below the water level is bridged, and a zone to avoid is passed beneath', () => {
  const [bridge] = structuresOn(level(0), { ground: ridgeOf(-8), waterLevel: -4 });
  expect(bridge).toEqual({ kind: 'bridge', from: 402.5, to: 597.5 });
  const zones = [box('avoid', [470, 530], [-99, 99])];
  expect(structuresOn(level(0), { ground: ridgeOf(20), zones })).toMatchObject([{ kind: 'tunnel' }]);
});
