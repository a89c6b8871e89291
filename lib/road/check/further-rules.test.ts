import { describe, expect, test } from 'vitest';
import { bends, level, ridgeOf, roadAlong, straight } from '../../../testing/roads';
import { departureFrom, findingsOf, openFindings } from './departures';

/** Each turns 45°: an arc of 58.5 m between clothoids of 20 m, and one of 157.1 m. */
const REVERSE = bends(0, [300, 0, 100, 20], [420, 120, 200], [900, 120]);
const SAME_HAND = bends(0, [300, 0, 100], [400, 100, 100], [400, 380]);
const ROOF = straight([0, 0], [500, 15, 120], [1000, 0]);
const onRoof = (x) => 15 - 0.03 * Math.abs(x - 500);
const DIP = straight([0, 0], [500, -10, 200], [1000, 0]);

test.each([
  ['minCurveLength', REVERSE, {}, 98, 99, 98.54],
  ['minArcLength', REVERSE, {}, 58, 59, 58.54],
  ['minTangentReverse', REVERSE, {}, 35, 36, 35.38],
  ['minTangentSame', SAME_HAND, {}, 58, 59, 58.58],
  ['maxRadiusRatio', REVERSE, {}, 2, 1.9, 2],
  ['maxClothoidRatio', REVERSE, {}, 0.45, 0.44, 0.45],
  ['minClothoidRatio', REVERSE, { standard: { spirals: true, maxClothoidRadius: 150 } }, 0.44, 0.45, 0.45],
  ['clothoidTime', REVERSE, { standard: { spirals: true, maxClothoidRadius: 150 } }, 1.4, 1.5, 20],
  ['minVerticalCurve', ROOF, { ground: onRoof }, 120, 121, 120],
  ['minGrade', straight([0, -3], [1000, -5]), {}, 0.2, 0.3, 0.2],
] as const)(
  '%s is kept at one limit, and broken at a stricter',
  (rule, alignment, setting, kept, broken, value) => {
    const plan = alignment.plan.map((point) => ({ ...point, clothoid: point.clothoid ?? 0 }));
    const breachesAt = (limit) =>
      roadAlong({ ...alignment, plan }, { ...setting, standard: { ...setting['standard'], [rule]: limit } })
        .breaches;
    expect(breachesAt(kept)).toEqual([]);
    expect(breachesAt(broken)).toMatchObject([{ rule, value: expect.closeTo(value, 1) }]);
  },
);

test('the mean grade is taken over its length', () => {
  const rulesOver = (meanGradeLength) =>
    roadAlong(ROOF, { ground: onRoof, standard: { maxMeanGrade: 2, meanGradeLength } }).breaches.map(
      ({ rule }) => rule,
    );
  expect(rulesOver(400)).toContain('maxMeanGrade');
  expect(rulesOver(700)).toEqual([]);
});

test('a road on the surface may be level', () => {
  expect(roadAlong(level(0), { standard: { minGrade: 0.5 } }).breaches).toEqual([]);
});

test('a tunnel may have a summit, but no low point', () => {
  const breachesOf = (alignment) =>
    roadAlong(alignment, { ground: ridgeOf(120), standard: { drainedTunnels: true } }).breaches;
  expect(breachesOf(straight([0, 0], [500, 10, 200], [1000, 0]))).toEqual([]);
  expect(breachesOf(DIP)).toMatchObject([{ rule: 'drainedTunnels', from: expect.closeTo(500, -1) }]);
});

test('a radius just over the hairpin’s does not dodge its grade limit', () => {
  const rulesAt = (radius, fullGradeRadius) => {
    const { plan, profile } = bends(0, [500, 0, radius], [500, 300]);
    const climbing = { plan, profile: profile.map((point) => ({ ...point, z: 0.08 * point.s })) };
    const standard = { minRadius: 15, maxHairpinGrade: 6, hairpinRadius: 30, fullGradeRadius, maxFill: 100 };
    return roadAlong(climbing, { standard }).breaches.map(({ rule }) => rule);
  };
  expect([rulesAt(30.5, undefined), rulesAt(30.5, 60), rulesAt(50, 60)]).toEqual([
    [],
    ['maxHairpinGrade'],
    [],
  ]);
});

describe('a departure', () => {
  const standard = { minRadius: 110 };
  const withRadius = (radius, start = 0, rules = standard) => {
    const { plan, profile } = bends(0, [300, 0, radius], [420, 120, 100], [900, 120]);
    return roadAlong({ plan: plan.with(0, { ...plan[0], x: start }), profile }, { standard: rules });
  };
  const road = withRadius(90);
  const departure = departureFrom(road, road.breaches[0], 'A rock face.');

  test('covers its own breach, and no other of the same rule', () => {
    expect(findingsOf(road, [departure]).map((finding) => finding.departure)).toEqual([departure, undefined]);
  });

  test('holds where the line gets better, or its stations shift', () => {
    for (const changed of [withRadius(95), withRadius(90, -80)])
      expect(openFindings(changed, [departure])).toHaveLength(1);
  });

  test('lapses where the line gets worse, or the limit changes', () => {
    for (const changed of [withRadius(85), withRadius(90, 0, { minRadius: 120 })])
      expect(openFindings(changed, [departure])).toHaveLength(2);
  });
});
