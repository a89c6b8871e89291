import { expect, test } from 'vitest';
import { junctionNumbers, numberedLike } from './junction-numbers';
import type { Network } from './problem';

/** Each junction is at `x`, and has a branch to the site of that index. */
function networkOf(...junctions: [x: number, site: number][]) {
  const nodes = junctions.flatMap(([x, index]) => [
    { kind: 'junction', x, y: 0 },
    { kind: 'site', x, y: 100, index },
  ]);
  const branches = junctions.map((_, at) => ({ from: 2 * at, to: 2 * at + 1 }));
  return { nodes, branches } as Network;
}
const numbersOf = (network: Network) => junctionNumbers(network).filter(Boolean);
const FIRST = networkOf([0, 0], [100, 1], [200, 2]);

test('junctions count in their order at first', () => expect(numbersOf(FIRST)).toEqual([1, 2, 3]));

test('one that stays keeps its number, in whatever order they are found', () => {
  expect(numbersOf(numberedLike(networkOf([200, 2], [0, 0], [100, 1]), FIRST))).toEqual([3, 1, 2]);
});

test('two that pass each other with their sites do not swap', () => {
  expect(numbersOf(numberedLike(networkOf([10, 1], [90, 0], [200, 2]), FIRST))).toEqual([2, 1, 3]);
});

test('one that goes leaves a gap, which the next new one fills', () => {
  const fewer = numberedLike(networkOf([100, 1], [200, 2]), FIRST);
  expect(numbersOf(fewer)).toEqual([2, 3]);
  expect(numbersOf(numberedLike(networkOf([100, 1], [500, 7], [600, 8], [200, 2]), fewer))).toEqual([
    2, 1, 4, 3,
  ]);
});
