import { expect, test } from 'vitest';
import { PLAIN } from '../../testing/scenarios';
import { heightAt } from '../terrain/height-field';
import { lineOfExisting, linesOfBranches } from './network-lines';

const { field } = PLAIN;

test('no two roads that meet lie in one plane', () => {
  const z = heightAt(field, 50, 50);
  const nodes = [
    [50, 50],
    [10, 50],
    [90, 50],
    [50, 90],
  ].map(([x, y]) => ({ kind: 'site', x, y, z }));
  const branches = [1, 2, 3].map((to) => ({
    from: 0,
    to,
    points: [nodes[0], nodes[to]].map((node, end) => ({ ...node, s: 40 * end, kind: 'road' })),
  }));
  const lines = linesOfBranches({ nodes, branches }, { field, zones: [] }, {});
  const existing = lineOfExisting(
    field,
    [
      [50, 50],
      [50, 10],
    ],
    0,
  );
  const levels = [...lines, existing].map(({ points }) => points[0].z - z).sort((a, b) => a - b);
  for (const [index, level] of levels.slice(1).entries()) expect(level - levels[index]).toBeGreaterThan(0.02);
  expect(levels.at(-1)).toBeLessThan(0.1);
});

test('an existing road is built only where there is ground', () => {
  const { points } = lineOfExisting(
    field,
    [
      [-500, 50],
      [60, 50],
    ],
    0,
  );
  expect(points.every(({ x, y, z }) => z === heightAt(field, x, y))).toBe(true);
  expect(points.at(-1)).toMatchObject({ x: 60, y: 50 });
  expect(
    lineOfExisting(
      field,
      [
        [-500, -500],
        [-400, -500],
      ],
      0,
    ),
  ).toBeUndefined();
});
