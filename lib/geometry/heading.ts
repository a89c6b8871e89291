import type { Point } from './point';
import { atan2, cos, sin } from './trig';

/** Radians anticlockwise from east. */
export function headingOf(from: Point, to: Point): number {
  return atan2(to.y - from.y, to.x - from.x);
}

export function ahead({ x, y }: Point, heading: number, length: number): Point {
  return { x: x + length * cos(heading), y: y + length * sin(heading) };
}
