import { expect, test } from 'vitest';
import { seededRandom } from '../../../geometry/random';
import type { Building } from '../../../towns';
import { cornersOf, type Face, type Material } from './face';
import {
  above,
  all,
  choose,
  detail,
  faces,
  grounded,
  grow,
  nothing,
  paint,
  repeat,
  REST,
  subdivide,
  turned,
  when,
} from './operations';
import { roof } from './roof';
import { pointIn, type Derivation, type Rule, type Shape } from './shape';
import { block, panel } from './terminals';

const PLAIN: Material = { surface: 'plain', colour: 0 };
/** Its front faces south. */
const BOX: Shape = {
  origin: { x: 0, y: 0, z: 0 },
  right: { x: 1, y: 0 },
  width: 10,
  height: 6,
  depth: 4,
  index: 0,
  count: 1,
  palette: { wall: PLAIN, roof: PLAIN, trim: PLAIN },
};

function derivationOf(seed = 1): Derivation {
  return { building: { floors: 2 } as Building, foot: -3, random: seededRandom(seed), faces: [] };
}

/** The shapes that reach the rule which `ruleWith` is given. */
function shapesOf(ruleWith: (keep: Rule) => Rule, derivation = derivationOf()): Shape[] {
  const shapes: Shape[] = [];
  ruleWith((shape) => void shapes.push(shape))(BOX, derivation);
  return shapes;
}

function facesOf(rule: Rule): Face[] {
  const derivation = derivationOf();
  rule(BOX, derivation);
  return derivation.faces;
}

/** By the divergence theorem. It is right only if the faces close a solid and all look outwards. */
function volumeOf(solid: Face[]): number {
  const triangles = solid.map(cornersOf).flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);
  return triangles.reduce(
    (sum, [a, b, c]) =>
      sum +
      (a.x * (b.y * c.z - b.z * c.y) + a.y * (b.z * c.x - b.x * c.z) + a.z * (b.x * c.y - b.y * c.x)) / 6,
    0,
  );
}

const spans = (shapes: Shape[]) => shapes.map(({ origin, width }) => [origin.x, width]);

test('subdivide gives metres first, and shares out the rest', () => {
  const pieces = shapesOf((keep) => subdivide('width', [REST, keep], [2, keep], [{ share: 3 }, keep]));
  expect(spans(pieces)).toEqual([
    [0, 2],
    [2, 2],
    [4, 6],
  ]);
});

test('sizes that do not fit shrink together, and leave nothing to share', () => {
  const pieces = shapesOf((keep) => subdivide('width', [15, keep], [REST, keep], [5, keep]));
  expect(spans(pieces)).toEqual([
    [0, 7.5],
    [7.5, 2.5],
  ]);
});

test('height runs up, and depth away from the front', () => {
  const [upper] = shapesOf((keep) => subdivide('height', [REST, nothing], [1, keep]));
  const [rear] = shapesOf((keep) => subdivide('depth', [REST, nothing], [1, keep]));
  expect([upper.origin, rear.origin]).toEqual([
    { x: 0, y: 0, z: 5 },
    { x: 0, y: 3, z: 0 },
  ]);
});

test('repeat fills a shape with equal numbered pieces, and with one at least', () => {
  const pieces = shapesOf((keep) => repeat('width', 2.7, keep));
  expect(spans(pieces)).toEqual([0, 2.5, 5, 7.5].map((x) => [x, 2.5]));
  expect(pieces.map(({ index, count }) => `${index}/${count}`)).toEqual(['0/4', '1/4', '2/4', '3/4']);
  expect(spans(shapesOf((keep) => repeat('width', 99, keep)))).toEqual([[0, 10]]);
});

test('the four facades go round the box, each ending where the next begins', () => {
  const facades = shapesOf((keep) => faces({ front: keep, sides: keep }));
  expect(facades.map(({ width, depth }) => `${width}×${depth}`)).toEqual(['10×0', '4×0', '10×0', '4×0']);
  facades.forEach((facade, side) =>
    expect(pointIn(facade, facade.width, 0, 0)).toEqual(facades[(side + 1) % 4].origin),
  );
  expect(shapesOf((keep) => faces({ front: nothing, sides: nothing, back: keep }))).toEqual([facades[2]]);
});

test('a condition sees the shape and the building', () => {
  const kept = shapesOf((keep) =>
    repeat(
      'width',
      2,
      when(({ index }, { floors }) => index < floors, nothing, keep),
    ),
  );
  expect(kept.map(({ index }) => index)).toEqual([2, 3, 4]);
});

test('choices follow their weights and their seed', () => {
  const chosen = (seed: number) =>
    spans(
      shapesOf(
        (keep) => repeat('width', 0.005, choose([1, keep], [0, all(keep, keep)], [3, nothing])),
        derivationOf(seed),
      ),
    );
  expect(chosen(1).length / 2000).toBeCloseTo(0.25, 1);
  expect(chosen(1)).toEqual(chosen(1));
  expect(chosen(1)).not.toEqual(chosen(2));
});

test('paint is picked once for all that lies under it, and an unpainted part is an error', () => {
  const door = [1, 2, 3, 4].map((colour): Material => ({ surface: 'door', colour }));
  const colours = (rule: Rule) => new Set(facesOf(rule).map(({ material }) => material.colour)).size;
  expect(colours(paint({ door }, repeat('width', 0.2, panel('door'))))).toBe(1);
  expect(colours(repeat('width', 0.2, paint({ door }, panel('door'))))).toBe(4);
  expect(() => facesOf(panel('door'))).toThrow('No rule has painted the door.');
});

test('detail is derived only where it is wanted', () => {
  expect(shapesOf(detail)).toEqual([]);
  expect(shapesOf(detail, { ...derivationOf(), detail: derivationOf() })).toEqual([BOX]);
});

test('shapes grow, vanish, stack, reach the ground and turn', () => {
  expect(spans(shapesOf((keep) => grow('width', 1, -3, keep)))).toEqual([[-1, 8]]);
  expect(shapesOf((keep) => grow('width', -6, -6, keep))).toEqual([]);
  expect(shapesOf((keep) => above(2, keep))).toMatchObject([{ origin: { z: 6 }, height: 2 }]);
  expect(shapesOf(grounded)).toMatchObject([{ origin: { z: -3 }, height: 9 }]);
  expect(shapesOf(turned)).toMatchObject([{ origin: { x: 10, y: 0 }, width: 4, depth: 10 }]);
});

test('a block is closed, and its faces look outwards', () => {
  expect(volumeOf(facesOf(grow('width', 1, 0, grow('depth', 1, 0, grounded(block('wall'))))))).toBeCloseTo(
    11 * 5 * 9,
  );
});

test.each([
  {
    isHipped: false,
    ridge: [
      [0, 2],
      [10, 2],
    ],
  },
  {
    isHipped: true,
    ridge: [
      [2, 2],
      [8, 2],
    ],
  },
])('the slopes of a roof meet at one ridge (hipped: $isHipped)', ({ isHipped, ridge }) => {
  const corners = facesOf(roof({ pitch: 1, overhang: 0, isHipped })).flatMap(cornersOf);
  const top = Math.max(...corners.map(({ z }) => z));
  const ends = corners.filter(({ z }) => z > top - 0.01).map(({ x, y }) => [x, y].map(Math.round).join());
  expect(top).toBeCloseTo(8.2);
  expect(new Set(ends)).toEqual(new Set(ridge.map(String)));
});
