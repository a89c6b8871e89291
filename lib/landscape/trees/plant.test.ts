import { expect, test } from 'vitest';
import { distance } from '../../geometry/point';
import type { Zone } from '../../land';
import { climateOf, moistureAt } from '../biome';
import { ShapedGround, type BuiltLine } from '../../road';
import { packTrees, plantTrees, type Habitat, type Tree } from './plant';
import { poissonDiscs } from './poisson-disc';
import { SHAPES } from './species';
import { boxOfTile, FLOATS_PER_TREE, TILE_SIZE } from './tiles';

const SIDE = 97;
const WHOLE = { west: -480, south: -480, east: 480, north: 480 };

/** Four tiles each way, about the origin. */
function habitatOf(
  heightAt: (x: number, y: number) => number,
  lines: BuiltLine[] = [],
  zones: Zone[] = [],
): Habitat {
  const heights = Float32Array.from({ length: SIDE * SIDE }, (_, at) =>
    heightAt(10 * (at % SIDE) - 480, 10 * Math.floor(at / SIDE) - 480),
  );
  const field = { columns: SIDE, rows: SIDE, spacing: 10, west: -480, south: -480, heights };
  return { ground: new ShapedGround(field, lines), zones, climate: climateOf({ min: 0, max: 2000 }, 0) };
}

const level = (height: number) => () => height;
const byTile = (habitat: Habitat) =>
  [1, -2, 0, -1].flatMap((column) =>
    [0, -1, 1, -2].flatMap((row) => plantTrees(habitat, boxOfTile({ column, row }))),
  );
const inOrder = (trees: Tree[]) => [...trees].sort((a, b) => a.x - b.x);

test('tiles planted one by one are the forest planted at once', () => {
  const habitat = habitatOf((x) => 500 + x / 5);
  const whole = plantTrees(habitat, WHOLE);
  expect(whole.length).toBeGreaterThan(1000);
  expect(inOrder(byTile(habitat))).toEqual(inOrder(whole));
});

test('spacing holds across the edges of tiles', () => {
  const trees = inOrder(byTile(habitatOf(level(100))));
  const tileOf = ({ x, y }: Tree) => `${Math.floor(x / TILE_SIZE)} ${Math.floor(y / TILE_SIZE)}`;
  const pairs = trees.flatMap((tree, index) =>
    trees
      .slice(index + 1, index + 600)
      .filter((other) => distance(tree, other) < 32)
      .map((other) => ({ tree, other })),
  );
  expect(pairs.filter(({ tree, other }) => tileOf(tree) !== tileOf(other)).length).toBeGreaterThan(500);
  expect(
    pairs.filter(({ tree, other }) => distance(tree, other) < Math.min(tree.radius, other.radius)),
  ).toEqual([]);
});

test('the room that a tree needs follows moisture × cos slope', () => {
  const trees = plantTrees(
    habitatOf((x) => 600 + 0.6 * x),
    WHOLE,
  ).filter(({ x, y }) => moistureAt(x, y) > 0.3);
  const scales = trees.map(({ x, y, radius }) => radius * moistureAt(x, y) * Math.cos(Math.atan(0.6)));
  expect(Math.min(...scales)).toBeCloseTo(4.2, 2);
  expect(Math.max(...scales)).toBeCloseTo(4.2, 2);
});

test('discs of half the radius are about four times as many', () => {
  const count = (radius: number) =>
    poissonDiscs({ west: 0, south: 0, east: 400, north: 400 }, 4, () => radius).length;
  expect(count(10) / count(20)).toBeGreaterThan(3);
  expect(count(10) / count(20)).toBeLessThan(4.3);
});

test('broadleaf trees grow low down, conifers high up, both between, and none above the tree line', () => {
  const speciesAt = (height: number) =>
    new Set(plantTrees(habitatOf(level(height)), WHOLE).map(({ shape }) => SHAPES[shape].species));
  const { coniferLine, treeLine } = habitatOf(level(0)).climate;
  expect(speciesAt(50)).toEqual(new Set(['broadleaf']));
  expect(speciesAt(coniferLine)).toEqual(new Set(['broadleaf', 'conifer']));
  expect(speciesAt(treeLine - 150)).toEqual(new Set(['conifer']));
  expect(speciesAt(treeLine + 1)).toEqual(new Set());
});

test('a road clears its formation and its slopes, and moves no other tree', () => {
  const points = Array.from({ length: 97 }, (_, at) => ({
    s: 10 * at,
    x: 10 * at - 480,
    y: 0,
    z: 110,
    kind: 'road' as const,
  }));
  const line = { points, width: 8, cutSlope: 1, fillSlope: 1.5, isPaved: true };
  const before = byTile(habitatOf(level(100)));
  const after = byTile(habitatOf(level(100), [line]));
  const toe = 4 + 10 * 1.5;
  expect(before.some(({ y }) => Math.abs(y) < toe)).toBe(true);
  expect(after.some(({ y }) => Math.abs(y) < toe)).toBe(false);
  expect(after.filter(({ y }) => Math.abs(y) > 25)).toEqual(before.filter(({ y }) => Math.abs(y) > 25));
});

test('no tree stands under water, in a river, in a hole or off the terrain', () => {
  const river: Zone = {
    name: 'River',
    rule: 'water',
    width: 40,
    geometry: {
      type: 'LineString',
      coordinates: [
        [-500, 0],
        [500, 0],
      ],
    },
  };
  const around = { west: -600, south: -600, east: 600, north: 600 };
  const trees = plantTrees(
    habitatOf((x, y) => (y > 300 ? NaN : 30 + x / 10), [], [river]),
    around,
  );
  const barred = [({ x }: Tree) => x < -300, ({ y }: Tree) => Math.abs(y) < 20, ({ y }: Tree) => y > 300];
  const unhindered = plantTrees(habitatOf(level(100)), around);
  expect(trees.length).toBeGreaterThan(500);
  expect(barred.map((isThere) => unhindered.some(isThere))).toEqual([true, true, true]);
  expect(barred.map((isThere) => trees.some(isThere))).toEqual([false, false, false]);
  expect(trees.every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= 480)).toBe(true);
  expect(packTrees(trees, { x: 0, y: 0 }).every(Number.isFinite)).toBe(true);
});

test('a packed tree keeps its shape and its zone', () => {
  const reserve: Zone = {
    name: 'Reserve',
    rule: 'avoid',
    width: 300,
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, -500],
        [0, 500],
      ],
    },
  };
  const trees = plantTrees(habitatOf(level(500), [], [reserve]), WHOLE);
  const packed = packTrees(trees, { x: 0, y: 0 });
  const wholeParts = (offset: number) =>
    trees.map((_, index) => Math.floor(packed[FLOATS_PER_TREE * index + offset]));
  expect(wholeParts(4)).toEqual(trees.map(({ shape }) => shape));
  expect(wholeParts(5)).toEqual(trees.map(({ x }) => (Math.abs(x) <= 150 ? 1 : 0)));
});
