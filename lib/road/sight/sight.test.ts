import { expect, test } from 'vitest';
import { bends, inputFor, roadAlong, straight } from '../../../testing/roads';
import { sightDiagram } from './sight-diagram';

const STANDARD = { designSpeed: 80, minRadius: 200, width: 8, sightDistance: 130 };
const curveAt = (z: number) => bends(z, [500, 0, 250], [700, 350]);
const most = (stations, key) => Math.max(...stations.map((station) => station[key]));

function leastSight(alignment, standard, ground = undefined) {
  const input = inputFor(alignment, { standard, ground });
  const { points } = sightDiagram(
    input.land.field,
    input.standard,
    roadAlong(alignment, { standard, ground }).stations,
  );
  return ['toGoal', 'toStart'].map((way) => Math.min(...points.map((point) => point[way])));
}

test('over a crest a driver sees the root of 658 K', () => {
  const crest = straight([0, 0], [500, 20, 160], [1000, 0]);
  const ground = (x) => 20 - 0.04 * Math.abs(x - 500) - 2;
  for (const seen of leastSight(crest, { designSpeed: 80 }, ground))
    expect(seen / Math.sqrt(658 * 20)).toBeCloseTo(1, 1);
  const rules = roadAlong(crest, { standard: { ...STANDARD, crestK: 10 }, ground }).breaches.map(
    ({ rule }) => rule,
  );
  expect(rules).toEqual(['sightDistance', 'sightDistance']);
});

test('in a cutting, the inner lane sees less, unless it has its berm', () => {
  const [inOuter, inInner] = leastSight(curveAt(-6), { ...STANDARD, sightDistance: undefined });
  // The line may pass 2 m of lane, and the 0.84 m by which the slope leans back at its height.
  expect(inInner / (2 * 248 * Math.acos(1 - 2.84 / 248))).toBeCloseTo(1, 1);
  expect(inOuter).toBeGreaterThan(inInner + 30);
  expect(Math.min(...leastSight(curveAt(-6), STANDARD))).toBeGreaterThanOrEqual(130);
});

test('a berm is as wide as the middle ordinate needs, on the inside alone, and is dug and paid for', () => {
  const road = roadAlong(curveAt(-6), { standard: STANDARD });
  const ordinate = 248 * (1 - Math.cos(130 / 500));
  expect(most(road.stations, 'leftBerm') - (ordinate - 2 - 0.84)).toBeGreaterThan(0);
  expect(most(road.stations, 'leftBerm') - (ordinate - 2 - 0.84)).toBeLessThan(0.2);
  expect(most(road.stations, 'rightBerm')).toBe(0);
  const bare = roadAlong(curveAt(-6), { standard: { ...STANDARD, sightDistance: undefined } });
  const dug = road.stations.reduce((sum, { leftBerm }) => sum + 6 * leftBerm * road.stations[1].s, 0);
  expect(road.quantities.cut - bare.quantities.cut).toBeCloseTo(dug, 0);
  expect(road.breaches).toEqual([]);
});

test('a line that grazes the low edge of a bank ends the search for a berm', () => {
  // Over this crest, lines of sight pass the pavement's edge at every height.
  const standard = { ...STANDARD, crestK: 1, maxSuperelevation: 12, sideFriction: 0 };
  for (let rise = 2; rise < 12; rise += 0.25) {
    const { plan, profile } = curveAt(-12);
    const crest = { plan, profile: profile.toSpliced(1, 0, { s: 480, z: rise - 12, length: 40 }) };
    expect(most(roadAlong(crest, { standard }).stations, 'leftBerm')).toBeLessThan(9);
  }
});

test('an embankment needs no berm, and a tunnel costs more by the share that its berm adds', () => {
  expect(most(roadAlong(curveAt(4), { standard: STANDARD }).stations, 'leftBerm')).toBe(0);
  const [bare, bermed] = [undefined, 130].map((sightDistance) =>
    roadAlong(curveAt(-60), { standard: { ...STANDARD, sightDistance } }),
  );
  const mean =
    bermed.stations.reduce((sum, { leftBerm }) => sum + leftBerm, 0) / (bermed.stations.length - 1);
  expect(mean).toBeGreaterThan(1);
  expect(bermed.quantities.costs.tunnel / bare.quantities.costs.tunnel).toBeCloseTo(1 + mean / 8, 6);
});

test('a ridge of natural ground inside a bend is cut back, though the road is not in a cutting', () => {
  const { x, y } = roadAlong(curveAt(0)).stations.find(({ heading }) => heading > 0.5);
  const knoll = (east, north) => Math.max(0, 4 - Math.hypot(east - x + 4.5, north - y - 8));
  const road = roadAlong(curveAt(0), { standard: STANDARD, spacing: 2, ground: knoll });
  expect(most(road.stations, 'leftBerm')).toBeGreaterThan(3);
  expect(road.breaches).toEqual([]);
});
