import { expect, test } from 'vitest';
import { between, distance } from '../../geometry/point';
import type { BuiltLine } from './built-line';
import { linesApart } from './overlap';

function lineFrom([x, y], [toX, toY], z = 0, kind = 'road'): BuiltLine {
  const [from, to] = [
    { x, y },
    { x: toX, y: toY },
  ];
  const points = Array.from({ length: 201 }, (_, step) => {
    const place = between(from, to, step / 200);
    return { ...place, z, s: distance(from, place), kind };
  });
  return { points, width: 8, cutSlope: 1, fillSlope: 1.5, isPaved: true };
}

const MAIN = lineFrom([0, 0], [1000, 0]);
const ACROSS = [
  [500, -400],
  [500, 400],
] as const;

test.each([
  ['far away', true, lineFrom([0, 200], [1000, 200])],
  ['alongside', true, lineFrom([0, 20], [1000, 20])],
  ['alongside, too far below for a slope', false, lineFrom([0, 20], [1000, 20], -15)],
  ['on the same ground', false, lineFrom([0, 0], [1000, 0])],
  ['short, and wholly on the other', false, lineFrom([400, 0], [500, 0])],
  ['parting only slowly', false, lineFrom([0, 0], [1000, 30])],
  ['going on from its end', true, lineFrom([1000, 0], [1800, 300])],
  ['branching from its middle', true, lineFrom([500, 0], [1200, 200])],
  ['ending high above its middle', false, lineFrom([500, 0], [500, 600], 12)],
  ['crossing', false, lineFrom(...ACROSS)],
  ['crossing on an embankment', false, lineFrom(...ACROSS, 12)],
  ['crossing on a bridge', true, lineFrom(...ACROSS, 12, 'bridge')],
  ['crossing in a tunnel', true, lineFrom(...ACROSS, -20, 'tunnel')],
])('a second line %s is built: %s', (_, isBuilt, line) => {
  expect(linesApart([MAIN, line])).toEqual(isBuilt ? [MAIN, line] : [MAIN]);
  expect(linesApart([line, MAIN])).toEqual(isBuilt ? [line, MAIN] : [line]);
});

test('a line that is left out keeps no other out', () => {
  const beyond = lineFrom([0, 200], [1000, 200]);
  expect(linesApart([MAIN, lineFrom(...ACROSS), beyond])).toEqual([MAIN, beyond]);
});

test('every branch of a network is built', () => {
  const network = Array.from({ length: 40 }, (_, at) => [
    lineFrom([500 * at, 0], [500 * at + 500, 0]),
    lineFrom([500 * at, 0], [500 * at + 300, 600]),
  ]).flat();
  expect(linesApart(network)).toHaveLength(80);
});
