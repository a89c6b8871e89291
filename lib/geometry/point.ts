/** Metres: x east, y north. */
export interface Point {
  x: number;
  y: number;
}

/** Metres: x east, y north, z up. */
export interface Point3 extends Point {
  z: number;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}
