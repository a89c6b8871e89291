import type { Point } from '../../geometry/point';

/** It stands on the middle of its front, and reaches `depth` along the unit vector `inward`. */
export interface Rectangle {
  front: Point;
  inward: Point;
  width: number;
  depth: number;
}

/** Metres. Neighbours share a side, and rounding must not make that an overlap. */
const SLACK = 1e-3;

/** The point that lies `behind` the front, and `aside` from its middle. */
export function pointIn({ front, inward }: Rectangle, behind: number, aside = 0): Point {
  return {
    x: front.x + inward.x * behind - inward.y * aside,
    y: front.y + inward.y * behind + inward.x * aside,
  };
}

export function cornersOf(rectangle: Rectangle): Point[] {
  const { width, depth } = rectangle;
  return [
    pointIn(rectangle, 0, width / 2),
    pointIn(rectangle, 0, -width / 2),
    pointIn(rectangle, depth, -width / 2),
    pointIn(rectangle, depth, width / 2),
  ];
}

/**
 * How deep the rectangle can be before it comes within `margin` of a segment or a convex outline. Below 0 where that
 * reaches past its front, and Infinity where it is never in the way.
 */
export function depthBefore(
  { front, inward, width }: Rectangle,
  outline: readonly Point[],
  margin: number,
): number {
  const half = width / 2 + margin - SLACK;
  let [nearest, furthest] = [Infinity, -Infinity];
  for (let side = outline.length === 2 ? 1 : 0; side < outline.length; side++) {
    const a = outline[side];
    const b = outline[(side + 1) % outline.length];
    const asideA = (a.y - front.y) * inward.x - (a.x - front.x) * inward.y;
    const asideB = (b.y - front.y) * inward.x - (b.x - front.x) * inward.y;
    if (Math.min(asideA, asideB) >= half || Math.max(asideA, asideB) <= -half) continue;
    const behindA = (a.x - front.x) * inward.x + (a.y - front.y) * inward.y;
    const behindB = (b.x - front.x) * inward.x + (b.y - front.y) * inward.y;
    // Only the part of the side that is abreast of the rectangle counts.
    const gradient = (behindB - behindA) / (asideB - asideA);
    const first =
      Math.abs(asideA) > half ? behindA + gradient * (Math.sign(asideA) * half - asideA) : behindA;
    const last = Math.abs(asideB) > half ? behindB + gradient * (Math.sign(asideB) * half - asideB) : behindB;
    nearest = Math.min(nearest, first, last);
    furthest = Math.max(furthest, first, last);
  }
  return furthest <= -margin ? Infinity : nearest - margin;
}
