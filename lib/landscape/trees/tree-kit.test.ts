import { expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { growSkeleton } from './grow';
import { frameOf, SHAPES } from './species';
import { makeTreeKit } from './tree-kit';
import { modelTree } from './tree-model';

const kit = makeTreeKit();

test.each(SHAPES.map((shape, index) => ({ shape, index })))(
  'shape $index branches out to fill its crown',
  ({ shape }) => {
    const joints = growSkeleton(shape, seededRandom(1));
    expect(joints[0].tips).toBeGreaterThan(40);
    expect(Math.max(...joints.map(({ z }) => z))).toBeGreaterThan(0.85);
    expect(Math.max(...joints.map(({ x, y }) => Math.hypot(x, y)))).toBeGreaterThan(0.6 * shape.crownRadius);
  },
);

test('a model repeats from its seed', () => {
  expect(modelTree(SHAPES[0], 1).positions).toEqual(kit.models[0].positions);
  expect(modelTree(SHAPES[0], 2).positions).not.toEqual(kit.models[0].positions);
});

test('every model is small, and fits the frame of its pictures', () => {
  for (const [index, { positions, normals, indices }] of kit.models.entries()) {
    const { halfWidth, top } = frameOf(SHAPES[index]);
    expect(indices.length / 3).toBeLessThan(2000);
    expect(normals.every(Number.isFinite)).toBe(true);
    // The corners of a spray are bare, and may stand out a little.
    expect(positions.every((value, at) => Math.abs(value) < 0.06 + (at % 3 === 2 ? top : halfWidth))).toBe(
      true,
    );
  }
});

test('each picture shows a tree on a clear ground', () => {
  const { pixels, height } = kit.portraits;
  const side = height / 2;
  const covered = new Array<number>(2 * SHAPES.length).fill(0);
  for (let at = 0; at < pixels.length / 4; at++) {
    const row = Math.floor(at / (side * side * SHAPES.length));
    covered[row * SHAPES.length + (Math.floor(at / side) % SHAPES.length)] +=
      pixels[4 * at + 3] / 255 / side ** 2;
  }
  expect(Math.min(...covered)).toBeGreaterThan(0.15);
  expect(Math.max(...covered)).toBeLessThan(0.75);
});
