import { expect, test } from 'vitest';
import { FLOATS_PER_TREE } from './tiles';
import { FLOATS_PER_PAGE, TreePages, TREES_PER_PAGE } from './tree-pages';

const treesOf = (count: number, value = 1) => new Float32Array(count * FLOATS_PER_TREE).fill(value);
const tile = (column: number) => ({ column, row: -3 });

test('planting a tile again a hundred times loses no page, and leaves no old tree', () => {
  const pages = new TreePages(4);
  for (let change = 0; change < 100; change++) pages.store(tile(0), treesOf(200 - change, 7));
  expect(pages.store(tile(0), treesOf(3 * TREES_PER_PAGE)).count).toBe(3 * TREES_PER_PAGE);
  const [page] = pages.store(tile(0), treesOf(1, 5)).pages;
  const floats = pages.floats.subarray(page * FLOATS_PER_PAGE, (page + 1) * FLOATS_PER_PAGE);
  expect([...floats.filter(Boolean)]).toEqual([...treesOf(1, 5)]);
});

test.each([0, 100])('on a long flight past stands of %d trees, those unused longest make room', (count) => {
  const pages = new TreePages(32);
  for (let column = 0; column < 200; column++) {
    pages.beginFrame();
    pages.use(tile(0));
    expect(pages.store(tile(column), treesOf(count)).count).toBe(count);
  }
  expect(pages.size).toBeLessThanOrEqual(32);
  expect([0, 1, 199].map((column) => pages.use(tile(column)) !== undefined)).toEqual([true, false, true]);
});

test('stands in use are never dropped: a newcomer is thinned', () => {
  const pages = new TreePages(4);
  const first = pages.store(tile(0), treesOf(3 * TREES_PER_PAGE));
  expect(pages.store(tile(1), treesOf(3 * TREES_PER_PAGE)).count).toBe(TREES_PER_PAGE);
  expect(pages.use(tile(0))).toBe(first);
});
