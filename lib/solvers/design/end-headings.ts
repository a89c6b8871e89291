import { toRadians, wrapAngle } from '../../geometry/angle';
import { ahead } from '../../geometry/angle';
import type { Point } from '../../geometry/point';
import { perObject } from '../../per-object';
import { covers, type HeightField } from '../../terrain/height-field';
import { lowestGround } from '../../terrain/lowest-ground';
import { endsOf, type DesignInput, type End } from '../../road';

/** An end as the search aims at it. */
export interface AimedEnd extends End {
  /** Radians by which the road may turn aside from `heading`. Given only where the ground sets the heading. */
  leeway?: number;
}

/** Whole degrees, which take in the four that are square to the sides of the terrain and of its holes. */
const DIRECTIONS = 360;
const STEP = toRadians(360 / DIRECTIONS);

/** Whether unknown ground lies within half a road's width of a point. */
export function isNearUnknownGround(field: HeightField, point: Point, width: number): boolean {
  for (let index = 0; index < DIRECTIONS; index++) {
    if (!isKnownBetween(field, point, ahead(point, index * STEP, width / 2))) return true;
  }
  return false;
}

/** Whether a road can set out from a point in a direction with its whole formation on known ground. */
export function canSetOut(field: HeightField, point: Point, direction: number, width: number): boolean {
  const [left, right] = [1, -1].map((side) => ahead(point, direction + Math.PI / 2, (side * width) / 2));
  const corners = [left, right, ahead(right, direction, width / 2), ahead(left, direction, width / 2)];
  return corners.every((corner, index) => isKnownBetween(field, corner, corners[(index + 1) % 4]));
}

/**
 * The widest fan of directions in which a road can set out from a point, by its middle and the radians to either
 * side. Beside the terrain's edge or a hole, those are the ones that lead away. Null where there is none.
 */
export function openDirections(
  field: HeightField,
  point: Point,
  width: number,
): { middle: number; spread: number } | null {
  const isOpen = Array.from({ length: DIRECTIONS }, (_, index) =>
    canSetOut(field, point, index * STEP, width),
  );
  const shut = isOpen.indexOf(false);
  if (shut < 0) return { middle: 0, spread: Math.PI };
  let widest = { count: 0, last: 0 };
  for (let last = shut + 1, count = 0; last < shut + DIRECTIONS; last++) {
    count = isOpen[last % DIRECTIONS] ? count + 1 : 0;
    if (count > widest.count) widest = { count, last };
  }
  const half = (widest.count - 1) / 2;
  return widest.count > 0 ? { middle: wrapAngle((widest.last - half) * STEP), spread: half * STEP } : null;
}

/** The ends, with a heading for one that has none of its own and cannot be left in every direction. */
export const aimedEndsOf = perObject((input: DesignInput): AimedEnd[] =>
  endsOf(input).map((end, index) => {
    const { field } = input.land;
    const { width } = input.standard;
    const ways =
      end.heading === undefined &&
      isNearUnknownGround(field, end, width) &&
      openDirections(field, end, width);
    if (!ways) return end;
    // A little margin is kept, as the descent may end just past a limit.
    return { ...end, heading: ways.middle + index * Math.PI, leeway: 0.95 * ways.spread };
  }),
);

function isKnownBetween(field: HeightField, a: Point, b: Point): boolean {
  return covers(field, a.x, a.y) && covers(field, b.x, b.y) && !Number.isNaN(lowestGround(field, a, b));
}
