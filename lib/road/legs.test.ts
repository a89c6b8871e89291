import { expect, test } from 'vitest';
import { demandsAlong } from './legs';

test('a leg’s rule holds between its via points’ tolerances, and not on their edges', () => {
  const leg = { structure: 'bridge' as const };
  const waypoints = [0, 200, 300, 500].map((x) => ({ x, y: 0, leg: x === 200 ? leg : undefined }));
  const line = Array.from({ length: 101 }, (_, index) => ({ x: 5 * index, y: 0 }));
  const demands = demandsAlong(waypoints, line);
  const bridged = line.filter((_, index) => demands[index].structure).map(({ x }) => x);
  expect(bridged).toEqual([230, 235, 240, 245, 250, 255, 260, 265, 270]);
});
