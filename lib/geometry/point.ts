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

/** The point in plan that lies `share` of the way from `a` to `b`. */
export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function between3(a: Point3, b: Point3, share: number): Point3 {
  const { x, y } = between(a, b, share);
  return { x, y, z: a.z + (b.z - a.z) * share };
}

/** A pointer is no more exact than this, and people read these numbers. */
export function toDecimetre({ x, y }: Point): Point {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 };
}

export function toCentimetre({ x, y }: Point): Point {
  return { x: Math.round(100 * x) / 100, y: Math.round(100 * y) / 100 };
}

export function toMillimetre({ x, y }: Point): Point {
  return { x: Math.round(1000 * x) / 1000, y: Math.round(1000 * y) / 1000 };
}

/** The plan length of straight lines through the points. */
export function lengthThrough(points: readonly Point[]): number {
  return points.reduce((sum, point, index) => sum + distance(points[Math.max(0, index - 1)], point), 0);
}
