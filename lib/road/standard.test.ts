import { expect, test } from 'vitest';
import { DEFAULT_STANDARD } from './presets';
import { completeStandard, gradeLimit, limitsAt, spiralLengthOf, tunnelGradeLimit } from './standard';

// Speed, least radius, grade limit, crest K and sag K, written out so that they share no code with the formulas.
test.each([
  [20, 15, 14, 1, 3],
  [30, 21, 12, 2, 6],
  [40, 43, 10, 4, 9],
  [50, 79, 9, 7, 13],
  [60, 123, 8, 11, 18],
  [70, 184, 7, 17, 23],
  [80, 252, 6, 26, 30],
  [90, 336, 6, 39, 38],
  [100, 437, 5, 52, 45],
  [110, 560, 5, 74, 55],
  [120, 756, 4, 95, 63],
])(
  '%d km/h gives R %d m, %d percent, crest K %d and sag K %d',
  (speed, minRadius, maxGrade, crestK, sagK) => {
    expect(limitsAt(speed)).toEqual({ minRadius, maxGrade, crestK, sagK });
  },
);

test('no limit loosens as the speed rises, between the rows of the table and beyond them', () => {
  for (let speed = 5; speed < 160; speed++) {
    const [slower, faster] = [limitsAt(speed), limitsAt(speed + 1)];
    for (const key of ['minRadius', 'crestK', 'sagK'])
      expect(faster[key]).toBeGreaterThanOrEqual(slower[key]);
    expect(faster.maxGrade).toBeLessThanOrEqual(slower.maxGrade);
  }
  expect(limitsAt(45).maxGrade).toBe(9.5);
});

test('a limit that is written wins over the design speed', () => {
  const standard = completeStandard({ ...DEFAULT_STANDARD, minRadius: 30, sagK: undefined });
  expect(standard).toMatchObject({ minRadius: 30, maxGrade: 9, crestK: 7, sagK: 13 });
});

test('hairpins and tunnels lower the grade limit, and never raise it', () => {
  const plain = completeStandard({ ...DEFAULT_STANDARD, minRadius: 20 });
  const eased = { ...plain, maxHairpinGrade: 6 };
  expect(gradeLimit(plain, 1 / 20)).toBe(9);
  expect([1 / 20, -1 / 40, 1 / 41, 0].map((curvature) => gradeLimit(eased, curvature))).toEqual([6, 6, 9, 9]);
  expect(gradeLimit({ ...eased, hairpinRadius: 25 }, 1 / 30)).toBe(9);
  expect(gradeLimit({ ...eased, maxGrade: 4 }, 1 / 20)).toBe(4);
  expect([plain, { ...plain, maxGrade: 3 }].map(tunnelGradeLimit)).toEqual([5, 3]);
});

test('a clothoid is two seconds of travel, where the standard has them', () => {
  const standard = completeStandard({ ...DEFAULT_STANDARD, designSpeed: 90 });
  expect([standard, { ...standard, spirals: true }].map(spiralLengthOf)).toEqual([0, 50]);
});
