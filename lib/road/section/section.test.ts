import { describe, expect, test } from 'vitest';
import { bends, inputFor, level, roadAlong } from '../../../testing/roads';
import { desirableBank } from '../bank';
import { nearestTo } from '../figures/along-line';
import { edgeLinesOf } from './edge-lines';
import { superelevationOf } from './superelevation';
import { typicalSection } from './typical-section';

const BANKED = {
  designSpeed: 60,
  crown: 2,
  maxSuperelevation: 6,
  sideFriction: 0.17,
  maxRelativeGradient: 0.6,
  width: 10,
};
const LEFT_TURN = bends(0, [500, 0, 125, 50], [800, 300]);
const standardOf = (standard) => inputFor(level(0), { standard }).standard;
const middleOf = ({ stations }) =>
  stations
    .filter(({ curvature }) => curvature !== 0)
    .toSorted((a, b) => Math.abs(b.curvature) - Math.abs(a.curvature))[2];

describe('superelevation', () => {
  test('Method 5 gives the published banks', () => {
    const standard = standardOf({ designSpeed: 80, maxSuperelevation: 8, sideFriction: 0.14 });
    [7.57, 5.76, 3.37].forEach((bank, index) =>
      expect(desirableBank(standard, [300, 500, 1000][index])).toBeCloseTo(bank, 1),
    );
  });

  test('a curve is one plane that falls to its inside, and a straight has its crown', () => {
    const road = roadAlong(LEFT_TURN, { standard: BANKED });
    expect(road.stations[0]).toMatchObject({ leftCrossfall: -2, rightCrossfall: -2 });
    expect(middleOf(road).leftCrossfall).toBeCloseTo(-6, 1);
    expect(middleOf(road).rightCrossfall).toBeCloseTo(6, 1);
    expect(road.breaches).toEqual([]);
  });

  test('the runoff lies in a clothoid, and without one, two thirds of it lie on the straight', () => {
    const runoffOf = (alignment) => {
      const { plan } = roadAlong(alignment, { standard: BANKED }).elements;
      const [{ from, fullFrom }] = superelevationOf(standardOf(BANKED), plan);
      return [plan[1].s - from, fullFrom - plan[1].s].map(Math.round);
    };
    expect(runoffOf(LEFT_TURN)).toEqual([0, 50]);
    expect(runoffOf(bends(0, [500, 0, 125], [800, 300]))).toEqual([33, 17]);
  });

  test('reverse curves with no room for their runoff are a finding', () => {
    const road = roadAlong(bends(0, [300, 0, 125], [375, 75, 125], [900, 75]), { standard: BANKED });
    expect(road.breaches.map(({ rule }) => rule)).toEqual([
      expect.stringMatching(/superelevation|maxRelativeGradient/),
    ]);
  });

  test('a standard without it leaves the stations as they were', () => {
    expect(Object.keys(roadAlong(LEFT_TURN).stations[0]).filter((key) => /^(left|right)/.test(key))).toEqual(
      [],
    );
  });
});

describe('the template', () => {
  const cutAt = (depth, standard) =>
    roadAlong(level(-depth), { standard: { width: 8, ...standard } }).stations[9].cut;

  test('a crown, a ditch and a bench are each dug', () => {
    expect(cutAt(4, {})).toBeCloseTo(8 * 4 + 16, 6);
    // Each half falls by 0.1 m, and its slope begins so much lower.
    expect(cutAt(4, { crown: 2.5 })).toBeCloseTo(8 * 4.05 + 4.1 ** 2, 6);
    // Down at 1 : 1.5 for 0.75 m, level for 0.5 m, and up from 4.5 m deep.
    expect(cutAt(4, { ditchDepth: 0.5, ditchWidth: 0.5 })).toBeCloseTo(
      32 + 2 * (0.75 * 4.25 + 0.5 * 4.5) + 4.5 ** 2,
      6,
    );
    expect(cutAt(9, { benchHeight: 6, benchWidth: 2 })).toBeCloseTo(8 * 9 + 81 + 2 * 2 * 3, 6);
  });

  test('an embankment has no ditch', () => {
    expect(roadAlong(level(3), { standard: { ditchDepth: 0.5 } }).cost).toBe(roadAlong(level(3)).cost);
  });

  test('a curve is widened on its inside by the offtracking in each lane, and that is paved', () => {
    const alignment = bends(0, [500, 0, 30], [500, 300]);
    const [plain, widened] = [{}, { wheelbase: 10, lanes: 2 }].map((standard) =>
      roadAlong(alignment, { standard }),
    );
    expect(middleOf(widened).leftWidening).toBeCloseTo(2 * (30 - Math.sqrt(800)), 6);
    expect(middleOf(widened).rightWidening).toBe(0);
    const added = widened.stations.reduce(
      (sum, { leftWidening }) => sum + leftWidening * widened.stations[1].s,
      0,
    );
    expect(widened.quantities.pavement - plain.quantities.pavement).toBeCloseTo(added, 3);
  });

  test('a single lane gets its turnouts on the side that is cheaper to widen', () => {
    const standard = { width: 4, lanes: 1, turnoutSpacing: 300 };
    const road = roadAlong(level(0), { standard, spacing: 2, ground: (_, y) => Math.max(0, y - 2) * 0.6 });
    expect(road.turnouts.map(({ side }) => side)).toEqual(['right', 'right', 'right']);
    const places = [0, ...road.turnouts.map(({ from, to }) => (from + to) / 2), 1000];
    places.slice(1).forEach((s, index) => expect(s - places[index]).toBeLessThanOrEqual(300));
    expect(nearestTo(road.stations, places[1]).rightWidening).toBe(3);
    expect(roadAlong(level(0), { standard: { ...standard, lanes: 2 } }).turnouts).toBeUndefined();
  });

  const FULL = { width: 9, lanes: 2, laneWidth: 3.5, crown: 2, ditchDepth: 0.5, benchHeight: 8 };

  test('its picture shows every part', () => {
    const parts = typicalSection(standardOf(FULL)).built.map(({ part }) => part);
    expect(parts.join(' ')).toBe('toe bench bench ditch shoulder lanes centreline lanes shoulder toe');
  });

  test('its edges run along the road', () => {
    const input = inputFor(level(-2), { standard: FULL });
    const lines = edgeLinesOf(
      input.land.field,
      input.standard,
      roadAlong(level(-2), { standard: FULL }).stations,
    );
    const at = ({ part, points }) => [
      part,
      Number(points[5].y.toFixed(2)),
      Number(points[5].z.toFixed(2)) + 0,
    ];
    expect(lines.map(at).filter(([, y]) => y > 0)).toEqual([
      ['lanes', 3.5, -2.07],
      ['shoulder', 4.5, -2.09],
      ['ditch', 5.25, -2.59],
      ['toe', 7.84, 0],
    ]);
  });
});
