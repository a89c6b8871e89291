import { closestApproach } from '../geometry/nearest-on-line';
import { onTerrain } from '../landscape/drape';
import type { RoutePoint } from '../road';
import type { HeightField } from '../terrain/height-field';
import type { ScreenPointer } from './tool-state';

/** Pixels from a line within which the pointer is on it. */
export const REACH = 10;
/** A line is thinned to about this many points before it is searched. */
const MOST_POINTS = 1500;

/** The station at which a line comes nearest to the pointer on the screen, and how near, in pixels. */
export function approach(
  field: HeightField,
  points: readonly RoutePoint[],
  pointer: ScreenPointer,
): { s: number; gap: number } {
  const stride = Math.ceil(points.length / MOST_POINTS);
  const onScreen = points
    .filter((_, index) => index % stride === 0 || index === points.length - 1)
    .map((point) => {
      const at = pointer.toScreen(onTerrain(field, point));
      return at && { ...at, s: point.s };
    });
  return closestApproach(onScreen, pointer.pixel);
}
