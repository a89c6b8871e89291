// In this code a heading is in radians anticlockwise from east, and a bearing in degrees clockwise from north.
import type { Point } from './point';
import { atan2, cos, sin } from './trig';

/** The same angle within [−π, π]. */
export function wrapAngle(radians: number): number {
  return radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI));
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** From 0 up to 360. */
export function toBearing(heading: number): number {
  return (((90 - toDegrees(heading)) % 360) + 360) % 360;
}

export function fromBearing(bearing: number): number {
  return toRadians(90 - bearing);
}

export function headingOf(from: Point, to: Point): number {
  return atan2(to.y - from.y, to.x - from.x);
}

export function ahead({ x, y }: Point, heading: number, length: number): Point {
  return { x: x + length * cos(heading), y: y + length * sin(heading) };
}
