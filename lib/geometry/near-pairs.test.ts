import { expect } from 'vitest';
import { seeds, testSeeds } from '../../testing/seeds';
import { eachNearPair } from './near-pairs';
import { seededRandom } from './random';

testSeeds('the pairs on a winding line are those that trying every pair gives', seeds(10, 100), (seed) => {
  const random = seededRandom(seed);
  const [x, y, s] = [[0], [0], [0]];
  for (let at = 0, heading = 0; at < 300; at++, heading += 0.1 + random() - 0.5) {
    const step = 1 + 9 * random();
    x.push(x[at] + step * Math.cos(heading));
    y.push(y[at] + step * Math.sin(heading));
    s.push(s[at] + step);
  }
  const [reach, apart] = [40, 30];
  const isNear = (a, b) => s[b] - s[a] > apart && Math.hypot(x[b] - x[a], y[b] - y[a]) <= reach;
  const expected = [...s.keys()].flatMap((a) => [...s.keys()].filter((b) => isNear(a, b)).map((b) => [a, b]));
  const found = [];
  eachNearPair(x, y, s, reach, apart, (a, b) => found.push([a, b]));
  expect(expected.length).toBeGreaterThan(100);
  expect(found).toEqual(expected);
});
