import { expect, test } from 'vitest';
import { seededRandom } from './random';
import { atan2, cos, sin, tan } from './trig';

test("they agree with the engine's own to the last few bits", () => {
  const random = seededRandom(1);
  let worst = 0;
  for (let round = 0; round < 50_000; round++) {
    const [x, y] = [400 * (random() - 0.5) ** 3, 400 * (random() - 0.5) ** 3];
    const pairs = [
      [sin(x), Math.sin(x)],
      [cos(x), Math.cos(x)],
      [tan(x), Math.tan(x)],
      [atan2(y, x), Math.atan2(y, x)],
    ];
    worst = Math.max(worst, ...pairs.map(([ours, theirs]) => Math.abs(ours / theirs - 1)));
  }
  expect(worst).toBeLessThan(2e-15);
});

test('the axes are exact, and what is not a number stays so', () => {
  expect([sin(0), cos(0), sin(Math.PI / 2), cos(Math.PI)]).toEqual([0, 1, 1, -1]);
  expect([atan2(0, 0), atan2(0, 2), atan2(-2, 0), atan2(0, -2)]).toEqual([0, 0, -Math.PI / 2, Math.PI]);
  expect([sin(NaN), cos(Infinity), atan2(NaN, 1)]).toEqual([NaN, NaN, NaN]);
});
