import { expect, test } from 'vitest';
import { closestApproach } from '../../geometry/nearest-on-line';
import { keptWithin, nearestTo, placeAt, pointsCovering } from './along-line';
import { levelRange, traceSection } from './long-section';

/** A ridge 50 m high, along x = 100. */
const heights = Float32Array.of(0, 50, 0, 0, 50, 0);
const field = { columns: 3, rows: 2, spacing: 100, west: 0, south: 0, heights };
const section = traceSection(field, [
  { s: 0, x: 0, y: 0, z: 0, kind: 'road' },
  { s: 200, x: 200, y: 0, z: 0, kind: 'tunnel' },
  { s: 300, x: 200, y: 100, z: 3, kind: 'bridge' },
]);

test("a trace's section shows the ground over a tunnel, each move's grade and each turn", () => {
  expect(nearestTo(section.points, 98)).toMatchObject({ s: 100, z: 0, ground: 50, kind: 'tunnel' });
  expect(levelRange(section.points)).toEqual({ low: 0, high: 50 });
  expect(section.grades.map(({ start }) => start)).toEqual([0, 3]);
  expect(section.curvatures).toEqual([{ from: 150, to: 250, start: Math.PI / 200, end: Math.PI / 200 }]);
});

test('a place lies between points, and never beyond the ends', () => {
  expect(placeAt(section.points, 202)).toMatchObject({ s: 202, x: 200, y: 2, kind: 'bridge' });
  expect([-9, 999].map((s) => placeAt(section.points, s).s)).toEqual([0, 300]);
});

test('a reach is covered from end to end, and is kept on the line', () => {
  expect(pointsCovering(section.points, { from: 12, to: 20 }).map(({ s }) => s)).toEqual([10, 15, 20]);
  expect(keptWithin({ from: 250, to: 350 }, 300)).toEqual({ from: 200, to: 300 });
  expect(keptWithin({ from: -50, to: 400 }, 300)).toEqual({ from: 0, to: 300 });
});

test('the closest approach lies between points, and never in a gap', () => {
  expect(closestApproach(section.points, { x: 207, y: 32 })).toEqual({ s: 232, gap: 7 });
  const broken = section.points.map((point) => (point.s > 210 ? null : point));
  expect(closestApproach(broken, { x: 200, y: 32 })).toEqual({ s: 210, gap: 22 });
});
