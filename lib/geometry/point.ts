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

/** A pointer is no more exact than this, and people read these numbers. */
export function toDecimetre({ x, y }: Point): Point {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 };
}

/** The plan length of straight lines through the points. */
export function lengthThrough(points: readonly Point[]): number {
  return points.reduce((sum, point, index) => sum + distance(points[Math.max(0, index - 1)], point), 0);
}
