import type { Point } from '../../geometry/point';
import { atan2, cos, sin } from '../../geometry/trig';

/** Radians anticlockwise from east. */
export function headingOf(from: Point, to: Point): number {
  return atan2(to.y - from.y, to.x - from.x);
}

export function ahead({ x, y }: Point, heading: number, length: number): Point {
  return { x: x + length * cos(heading), y: y + length * sin(heading) };
}

/** A plan is stored to the centimetre, so it is made to the centimetre. */
export function toCentimetre({ x, y }: Point): Point {
  return { x: Math.round(100 * x) / 100, y: Math.round(100 * y) / 100 };
}

/** How far along ab, from 0 to 1, the segment cd crosses it. */
export function crossingShare(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const share = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const otherShare = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  return share >= 0 && share <= 1 && otherShare >= 0 && otherShare <= 1 ? share : undefined;
}

/** The cosine of the angle between ab and cd. */
export function alignment(a: Point, b: Point, c: Point, d: Point): number {
  const [x, y, u, v] = [b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y];
  return (x * u + y * v) / Math.sqrt((x * x + y * y) * (u * u + v * v));
}
