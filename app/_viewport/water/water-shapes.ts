import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  LinearFilter,
  RGFormat,
  ShapeUtils,
  Vector2,
} from 'three';
import { distance, type Point, type Point3 } from '@/lib/geometry/point';
import { beside, mitresOf } from '@/lib/landscape/road/built-line';
import type { Zone } from '@/lib/routing/land';
import { depthOf, heightAt, widthOf, type HeightField } from '@/lib/terrain/height-field';
import type { View } from '../view';

const DEPTH_MAP_SIDE = 512;
/** Metres at which the depth map is full. */
export const DEEPEST = 40;
const MOST_TRIANGLES = 40_000;
/** Metres by which a zone's water lies over the ground. */
const FILM = 0.25;

/** The depth of the sea in red, and in green whether the ground is known. */
export function depthMap(field: HeightField, level: number): DataTexture {
  const side = DEPTH_MAP_SIDE;
  const pixels = new Uint8ClampedArray(2 * side * side);
  for (let at = 0; at < side * side; at++) {
    const [u, v] = [((at % side) + 0.5) / side, (Math.floor(at / side) + 0.5) / side];
    const depth = level - heightAt(field, field.west + u * widthOf(field), field.south + v * depthOf(field));
    pixels[2 * at] = (255 * depth) / DEEPEST;
    pixels[2 * at + 1] = Number.isNaN(depth) ? 0 : 255;
  }
  const texture = new DataTexture(new Uint8Array(pixels.buffer), side, side, RGFormat);
  return Object.assign(texture, { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true });
}

/** The sea's surface, and its four sides just within the terrain's. */
export function seaShape(view: View, level: number): BufferGeometry {
  const { field, range } = view.landscape;
  const inset = view.size / 20_000;
  const [west, south] = [field.west + inset, field.south + inset];
  const [east, north] = [field.west + widthOf(field) - inset, field.south + depthOf(field) - inset];
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ].map(([x, y]) => ({ x, y, z: level }));
  const sides = corners.map((from, index) => {
    const to = corners[(index + 1) % 4];
    return [{ ...from, z: range.min }, { ...to, z: range.min }, to, from];
  });
  return shapeOf(view, [corners, ...sides].flatMap(trianglesOf));
}

/** Rivers and lakes, laid on the ground in triangles about as fine as the terrain's. */
export function zoneWaterShape(view: View, zones: readonly Zone[]): BufferGeometry {
  const { field } = view.landscape;
  let triangles = zones.flatMap(flatTriangles);
  for (
    let longest = view.size;
    longest > field.spacing && triangles.length < MOST_TRIANGLES / 3;
    longest /= 1.5
  ) {
    triangles = triangles.flatMap((triangle) => split(triangle, longest));
  }
  const onGround = triangles.map((triangle) =>
    triangle.map(({ x, y }) => ({ x, y, z: heightAt(field, x, y) + FILM })),
  );
  return shapeOf(
    view,
    onGround.filter((triangle) => triangle.every(({ z }) => !Number.isNaN(z))),
  );
}

function flatTriangles({ geometry, width = 0 }: Zone): Point[][] {
  if (geometry.type === 'Polygon') {
    const [outline, ...holes] = geometry.coordinates.map((ring) =>
      ring.slice(1).map(([x, y]) => new Vector2(x, y)),
    );
    const faces = ShapeUtils.triangulateShape(outline, holes);
    const corners = [outline, ...holes].flat();
    return faces.map((face) => face.map((index) => corners[index]));
  }
  const points = geometry.coordinates.map(([x, y]) => ({ x, y, z: 0 }));
  const mitres = mitresOf(points);
  const bank = (index: number, side: number): Point =>
    beside(points[index], mitres[index], (side * width) / 2);
  return points
    .slice(1)
    .flatMap((_, index) =>
      trianglesOf([bank(index, -1), bank(index + 1, -1), bank(index + 1, 1), bank(index, 1)]),
    );
}

/** Halves the longest side, where that is too long. Its neighbour is then split at the same point. */
function split(triangle: Point[], longest: number): Point[][] {
  const lengths = triangle.map((corner, index) => distance(corner, triangle[(index + 1) % 3]));
  const first = lengths.indexOf(Math.max(...lengths));
  if (lengths[first] <= longest) return [triangle];
  const [a, b, c] = [0, 1, 2].map((step) => triangle[(first + step) % 3]);
  const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  return [
    [a, middle, c],
    [middle, b, c],
  ];
}

function trianglesOf<Corner>([a, b, c, d]: Corner[]): Corner[][] {
  return [
    [a, b, c],
    [a, c, d],
  ];
}

function shapeOf(view: View, triangles: Point3[][]): BufferGeometry {
  const positions = Float32Array.from(triangles.flat().flatMap((corner) => view.toScene(corner)));
  return new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
}
