import { expect, test } from 'vitest';
import { level, roadAlong } from '../../testing/roads';
import { distance } from '../geometry/point';
import { InputError } from '../input-error';

const at = (x: number, y: number, radius = 0) => ({ x, y, radius });

test.each([79, 4])(
  'with a least radius of %d m, stations are close enough to follow a curve',
  (minRadius) => {
    const plan = [at(0, 0), at(203, 0, minRadius), at(203, 300)];
    const { stations, length } = roadAlong({ ...level(0), plan }, { standard: { minRadius } });
    expect(stations.at(-1)).toMatchObject({ s: expect.closeTo(length, 9), y: expect.closeTo(300, 9) });
    stations.slice(1).forEach((station, before) => {
      const step = station.s - stations[before].s;
      expect(step).toBeLessThanOrEqual(5);
      expect(distance(station, stations[before]) / step).toBeGreaterThan(0.985);
    });
  },
);

test('a line with too few points, no length or no end in sight is bad input', () => {
  for (const plan of [[at(0, 0)], [at(5, 5), at(5, 5)], [at(0, 0), at(1e6, 0)]]) {
    expect(() => roadAlong({ ...level(0), plan })).toThrow(InputError);
  }
});
