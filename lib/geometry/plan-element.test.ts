import { expect, test } from 'vitest';
import { curvatureAlong, elementAt, poseAlong, type PlanElement } from './plan-element';

/** C and S of argument πt²/2, by their power series (Abramowitz and Stegun, 7.3.11 and 7.3.13). */
function fresnel(t: number) {
  const sums = [0, 0];
  for (let n = 0, power = t; n < 80; n++) {
    sums[n % 2] += ((n % 4 < 2 ? 1 : -1) * power) / (2 * n + 1);
    power *= (Math.PI * t * t) / 2 / (n + 1);
  }
  return { x: sums[0], y: sums[1] };
}

function element(length: number, startCurvature: number, endCurvature: number, pose = {}): PlanElement {
  return { type: 'clothoid', s: 0, x: 0, y: 0, heading: 0, length, startCurvature, endCurvature, ...pose };
}

test('the unit clothoid ends at the tabulated C(1) and S(1)', () => {
  for (const { x, y } of [fresnel(1), poseAlong(element(1, 0, Math.PI), 1)]) {
    expect(x).toBeCloseTo(0.7798934, 7);
    expect(y).toBeCloseTo(0.4382591, 7);
  }
});

test.each([
  [15, 11],
  [79, 28],
  [437, 56],
  [20, 150],
])('a clothoid to a radius of %d m in %d m follows the Fresnel integrals', (radius, length) => {
  const scale = Math.sqrt(Math.PI * radius * length);
  for (const side of [1, -1]) {
    for (const along of [0, 0.3 * length, length]) {
      const pose = poseAlong(element(length, 0, side / radius), along);
      const { x, y } = fresnel(along / scale);
      expect(pose.x).toBeCloseTo(scale * x, 7);
      expect(pose.y).toBeCloseTo(side * scale * y, 7);
      expect(pose.heading).toBeCloseTo((side * along ** 2) / (2 * radius * length), 12);
    }
  }
});

test('a clothoid that unwinds retraces the one that wound up', () => {
  const start = { x: 400_000, y: 4_700_000, heading: 2 };
  const end = poseAlong(element(60, 0, 1 / 40, start), 60);
  const unwinding = element(60, -1 / 40, 0, { ...end, heading: end.heading + Math.PI });
  const back = poseAlong(unwinding, 60);
  expect(Math.hypot(back.x - start.x, back.y - start.y)).toBeLessThan(1e-7);
  expect(back.heading).toBeCloseTo(2 + Math.PI, 12);
  expect(curvatureAlong(unwinding, 45)).toBeCloseTo(-1 / 160, 12);
});

test('an arc follows its circle, and a tangent its heading', () => {
  const quarter = poseAlong(element(100, -1 / 50, -1 / 50), 25 * Math.PI);
  expect([quarter.x, quarter.y, quarter.heading]).toEqual(
    [50, -50, -Math.PI / 2].map((n) => expect.closeTo(n, 9)),
  );
  const ahead = poseAlong(element(10, 0, 0, { heading: Math.atan2(3, 4) }), 5);
  expect([ahead.x, ahead.y]).toEqual([expect.closeTo(4, 9), expect.closeTo(3, 9)]);
});

test('a station at a joint belongs to the later element, and one beyond an end to the nearest', () => {
  const elements = [{ s: 0 }, { s: 10 }, { s: 30 }];
  expect([-1, 9.9, 10, 30, 99].map((s) => elementAt(elements, s).s)).toEqual([0, 0, 10, 30, 30]);
});
