import { describe, expect, test } from 'vitest';
import { DEFAULT_STANDARD } from '../presets';
import { completeStandard, spiralLengthOf } from '../standard';
import type { Alignment, PlanPoint } from './alignment';
import {
  insertPlanPoint,
  insertProfilePoint,
  movePlanPoint,
  moveProfilePoint,
  removePlanPoint,
  removeProfilePoint,
  setCurveLength,
  setRadius,
} from './edit-alignment';
import { layPlan, planAt, stationOfCurve } from './plan';
import { layProfile, profileAt } from './profile';

const ZIGZAG = [0, 1, 2, 3, 4, 5, 6].map((i) => ({ x: 1000 * i, y: 300 * (i % 2), radius: i % 6 ? 200 : 0 }));
const HAIRPIN: PlanPoint[] = [
  { x: 0, y: 0, radius: 0 },
  { x: 600, y: 0, radius: 30, hairpin: true },
  { x: 600, y: 60, radius: 30 },
  { x: 0, y: 60, radius: 0 },
];

describe.each([false, true])('with spirals %s', (spirals) => {
  const standard = completeStandard({ ...DEFAULT_STANDARD, spirals });
  const lay = ({ plan }: Pick<Alignment, 'plan'>) => layPlan(plan, spiralLengthOf(standard));
  const lineOn = (plan: PlanPoint[]): Alignment => {
    const { length } = lay({ plan });
    const profile = [0, 0.1, 0.5, 0.9, 1].map((share, index) => ({
      s: share * length,
      z: 100 + 4 * (index % 2),
      length: index % 4 ? 100 : 0,
    }));
    return { plan, profile };
  };

  test('a moved plan point leaves the profile over the same ground before and after the change', () => {
    const line = lineOn(ZIGZAG);
    const moved = movePlanPoint(line, standard, 3, { x: 3000, y: 1200 });
    const gain = lay(moved).length - lay(line).length;
    expect(gain).toBeGreaterThan(800);
    const shifts = moved.profile.map(({ s }, index) => s - line.profile[index].s);
    [0, 0, gain / 2, gain, gain].forEach((shift, index) => expect(shifts[index]).toBeCloseTo(shift, 6));
    const placeOf = (of: Alignment) => planAt(lay(of).elements, of.profile[3].s);
    expect(placeOf(moved).x).toBeCloseTo(placeOf(line).x, 6);
    expect(moved.profile.map(({ z }) => z)).toEqual(line.profile.map(({ z }) => z));
  });

  test('a point that is put back where it was changes nothing', () => {
    const line = lineOn(ZIGZAG);
    expect(movePlanPoint(line, standard, 2, ZIGZAG[2])).toEqual(line);
  });

  test('a new plan point lies on the nearest tangent, and removing it gives the old line', () => {
    const line = lineOn(ZIGZAG);
    for (const [s, expected] of [
      [1500, 2],
      [stationOfCurve(ZIGZAG, standard, 2) + 5, 3],
    ]) {
      const { alignment, index } = insertPlanPoint(line, standard, s);
      expect(index).toBe(expected);
      expect(lay(alignment).length).toBeCloseTo(lay(line).length, 6);
      expect(removePlanPoint(alignment, standard, index).plan).toEqual(ZIGZAG);
    }
    expect(() => insertPlanPoint(line, standard, 0)).toThrow('a point here already');
  });

  test('a new point never parts a hairpin, and removing half of one leaves an ordinary curve', () => {
    const line = lineOn(HAIRPIN);
    const middle = stationOfCurve(HAIRPIN, standard, 2);
    expect(middle).toBeCloseTo(lay(line).length / 2, 6);
    expect([-5, 5].map((off) => insertPlanPoint(line, standard, middle + off).index)).toEqual([1, 3]);
    for (const index of [1, 2]) {
      expect(removePlanPoint(line, standard, index).plan.filter(({ hairpin }) => hairpin)).toEqual([]);
    }
  });

  test('a radius is set on a curve without moving it, and on a hairpin by moving both its points', () => {
    const eased = setRadius(lineOn(ZIGZAG), standard, 2, 500);
    expect(lay(eased).points[2]).toEqual({ ...ZIGZAG[2], radius: 500 });
    expect(eased.profile.at(-1).s).toBeCloseTo(lay(eased).length, 6);

    for (const [index, radius] of [
      [1, 45],
      [2, 18],
    ]) {
      const { points, curves } = lay(setRadius(lineOn(HAIRPIN), standard, index, radius));
      expect(curves).toHaveLength(1);
      expect(curves[0].radius).toBeCloseTo(radius, 6);
      expect(points[1].y + points[2].y).toBeCloseTo(60, 6);
    }
    expect(() => setRadius(lineOn(HAIRPIN), standard, 1, 5000)).toThrow('No hairpin of 5000 m fits');
  });
});

describe('in profile', () => {
  const standard = completeStandard(DEFAULT_STANDARD);
  const line: Alignment = {
    plan: [0, 1000].map((x) => ({ x, y: 0, radius: 0 })),
    profile: [
      { s: 0, z: 0, length: 0 },
      { s: 400, z: 8, length: 30 },
      { s: 1000, z: 8, length: 0 },
    ],
  };

  test('a moved point stays between its neighbours', () => {
    const stationFor = (s: number) => moveProfilePoint(line, standard, 1, { s, z: 8 }).profile[1].s;
    expect([-50, 300, 5000].map(stationFor)).toEqual([1, 300, 999]);
  });

  test('a curve grows to keep its K, as far as it has room, and never shrinks', () => {
    const lengthAt = (s: number, z: number) =>
      moveProfilePoint(line, standard, 1, { s, z }).profile[1].length;
    expect(lengthAt(500, 29)).toBeCloseTo((5.8 + 4.2) * standard.crestK, 9);
    expect(lengthAt(500, -21)).toBeCloseTo((5.8 + 4.2) * standard.sagK, 9);
    expect(lengthAt(20, 8)).toBe(40);
    expect(lengthAt(500, 4)).toBe(30);
  });

  test('a new point changes no level, and removing it gives the old line', () => {
    const { alignment, index } = insertProfilePoint(line, 200);
    expect(index).toBe(1);
    const levelAt = ({ profile }: Alignment, s: number) => profileAt(layProfile(profile, 1000).elements, s).z;
    for (const s of [100, 200, 400]) expect(levelAt(alignment, s)).toBeCloseTo(levelAt(line, s), 9);
    expect(removeProfilePoint(alignment, standard, index)).toEqual(line);
    for (const s of [0, 400.5, 1000])
      expect(() => insertProfilePoint(line, s)).toThrow('a point here already');
  });

  test('a typed length is kept even where it is too short', () => {
    expect(setCurveLength(line, 1, 2).profile[1]).toEqual({ s: 400, z: 8, length: 2 });
  });
});
