import { expect, test } from 'vitest';
import { fieldOf } from '@/testing/roads';
import { heightAt } from './height-field';
import { croppedGrid, fillSmallHoles } from './mend';

const plane = (x, y) => 0.1 * x + 0.2 * y;

test('a crop falls on the samples of the grid', () => {
  const grid = croppedGrid(fieldOf(plane), { west: 25, east: 50, south: 10 });
  expect(grid).toMatchObject({ west: 200, south: -140, columns: 31, rows: 55 });
  expect(() => croppedGrid(grid, { west: 60, east: 60 })).toThrow('leaves nothing');
});

test('a small hole in a plane is filled by that plane, and a large one or one at the edge is left', () => {
  const isHole = (x, y) => Math.hypot(x - 200, y - 100) < 80 || Math.hypot(x - 700, y - 100) < 200 || x < -80;
  const field = fieldOf((x, y) => (isHole(x, y) ? NaN : plane(x, y)));
  expect(fillSmallHoles(field)).toBe(1);
  expect(heightAt(field, 220, 90)).toBeCloseTo(plane(220, 90), 2);
  expect([heightAt(field, 700, 100), heightAt(field, -95, 0)]).toEqual([NaN, NaN]);
});
