import type { Point, Point3 } from '../../geometry/point';

export interface WaterCorner extends Point3 {
  /** Metres of water that its colour shows. */
  depth: number;
}

/** Three corners for each triangle. */
export interface WaterSurface {
  /** East and north of the origin, and up. */
  positions: Float32Array<ArrayBuffer>;
  depths: Float32Array<ArrayBuffer>;
}

export function surfaceOf(origin: Point, triangles: readonly WaterCorner[][]): WaterSurface {
  const corners = triangles.flat();
  return {
    positions: Float32Array.from(corners.flatMap(({ x, y, z }) => [x - origin.x, y - origin.y, z])),
    depths: Float32Array.from(corners, ({ depth }) => depth),
  };
}

export function trianglesOf<Corner>([a, b, c, d]: Corner[]): Corner[][] {
  return [
    [a, b, c],
    [a, c, d],
  ];
}
