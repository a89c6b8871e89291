import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { moved } from '../../geometry/vector';
import { placeAt, type BuiltLine } from '../../road';
import { axesOf, lookingAt, type Stance } from './stance';

/** Metres above the road. */
export const EYE_HEIGHT = 1.6;
/** Metres of road, behind and ahead, between which the driver faces. The chord smooths the line's corners. */
const BEHIND = 4;
const AHEAD = 14;
/** A road narrower than this has one lane, m. */
const TWO_LANES = 5;

export function lengthOf({ points }: BuiltLine): number {
  return points[points.length - 1].s;
}

/** At station `s`, in the middle of the right-hand lane. */
export function driverAt(line: BuiltLine, s: number): Stance {
  const at = (station: number): Point3 => placeAt(line.points, clamp(station, 0, lengthOf(line)));
  const { heading, pitch } = lookingAt(at(s - BEHIND), at(s + AHEAD));
  const { right } = axesOf(lookingAt(at(s - BEHIND), at(s + BEHIND)));
  const { x, y, z } = moved(at(s), right, line.width < TWO_LANES ? 0 : line.width / 4);
  return { eye: { x, y, z: z + EYE_HEIGHT }, heading, pitch };
}
