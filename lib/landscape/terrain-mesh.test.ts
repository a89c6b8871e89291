import { expect, test } from 'vitest';
import { paintRelief } from './relief-map';
import { buildTerrainMesh } from './terrain-mesh';

const fieldOf = (columns, rows, height) => ({
  columns,
  rows,
  spacing: 2,
  west: 500_000,
  south: 4_000_000,
  heights: Float32Array.from({ length: columns * rows }, (_, i) =>
    height(i % columns, Math.floor(i / columns)),
  ),
});

test('a large terrain is thinned, and still reaches its far corner', () => {
  const { positions } = buildTerrainMesh(fieldOf(1000, 702, (column) => column)).surface;
  expect(positions.length / 3).toBeLessThan(100_000);
  expect([...positions.slice(0, 3), ...positions.slice(-3)]).toEqual([-999, -701, 0, 999, 701, 999]);
});

test('a hole gets no triangles and no colour', () => {
  const field = fieldOf(5, 5, (column, row) => (column === 2 && row === 2 ? NaN : 10));
  const { positions, indices } = buildTerrainMesh(field).surface;
  expect(indices.length / 3).toBe(32 - 6);
  expect(indices).not.toContain(12);
  expect(positions.every(Number.isFinite)).toBe(true);
  const { pixels } = paintRelief(field, 64);
  expect([pixels[3], pixels[4 * 12 + 3]]).toEqual([255, 0]);
});

test('ground below the water level is painted blue', () => {
  const { pixels } = paintRelief(
    fieldOf(5, 5, (column) => column / 10),
    64,
    0.25,
  );
  const isBlue = (column) => pixels[4 * column + 2] > pixels[4 * column + 1];
  expect([0, 1, 2, 3, 4].map(isBlue)).toEqual([true, true, true, false, false]);
});
