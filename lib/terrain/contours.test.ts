import { expect, test } from 'vitest';
import { fieldOf } from '@/testing/roads';
import { distance } from '../geometry/point';
import { contoursOf } from './contours';

test("a cone's contour is a whole circle, and a hole takes out only its own part", () => {
  const lengthAt50 = (isHole: (x: number) => boolean): number =>
    contoursOf(
      fieldOf((x, y) => (isHole(x) ? NaN : Math.hypot(x - 500, y - 100) / 4)),
      25,
    )
      .get(50)
      .reduce((sum, [from, to]) => sum + distance(from, to), 0);
  expect(lengthAt50(() => false) / (400 * Math.PI)).toBeCloseTo(1, 2);
  expect(lengthAt50((x) => x > 500) / (200 * Math.PI)).toBeCloseTo(1, 2);
});
