import { expect, test } from 'vitest';
import { box, inputFor, level, type Setting } from '../../../../testing/roads';
import { finish } from '../../../jobs/job';
import { nearBest } from './near-best';

const waypoints = [0, 1000].map((x) => ({ x, y: 100 }));

function mapOf(setting: Setting) {
  const map = finish(nearBest(inputFor(level(0), { waypoints, standard: { minRadius: 25 }, ...setting })));
  return (x: number, y: number) =>
    map.excess[
      Math.round((y - map.south) / map.spacing) * map.columns + Math.round((x - map.west) / map.spacing)
    ];
}

test('on a plain, a place is as much dearer as the way through it is longer', () => {
  const excessAt = mapOf({});
  for (const aside of [0, 120, 250]) {
    const longer = 100 * (Math.hypot(500, aside) / 500 - 1);
    // A lattice of 16 directions is up to 2.8 % longer than a straight line.
    expect(excessAt(500, 100 + aside)).toBeGreaterThan(longer - 0.5);
    expect(excessAt(500, 100 + aside)).toBeLessThan(longer + 3.5);
  }
});

test('at a gap in a barrier the choice is forced, and before it is free', () => {
  const excessAt = mapOf({
    zones: [box('avoid', [480, 520], [-300, 80]), box('avoid', [480, 520], [120, 500])],
  });
  expect([excessAt(500, 100), excessAt(500, 200)]).toEqual([0, Infinity]);
  expect(excessAt(250, 200)).toBeLessThan(7);
});

test('there is no map where there is no way', () => {
  const input = inputFor(level(0), {
    waypoints: [{ ...waypoints[0], leg: { structure: 'none' } }, waypoints[1]],
    zones: [box('water', [400, 600], [-300, 500])],
  });
  expect(finish(nearBest(input))).toBeUndefined();
});
