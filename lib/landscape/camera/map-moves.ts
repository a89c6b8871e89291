import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { distance3, moved, wayBetween } from '../../geometry/vector';
import type { Airspace } from './airspace';
import { axesOf, standingBack, STRAIGHT_DOWN, type Stance } from './stance';

/** An orbit looks down by at least this, radians. */
const FLATTEST = (-5 * Math.PI) / 180;
/** Radians by which an orbit steepens until it is clear of the ground. */
const CLIMB_STEP = 0.005;
/** Metres: a zoom ends this near to the ground. */
const NEAREST = 12;
/** In terrain sizes: how far a zoom goes out, and how far off the terrain the view may be centred. */
const FARTHEST = 6;
const STRAY = 0.1;
/** Ground farther off than this many times the eye's height is too flat in the picture to take hold of. */
const LONGEST_GRASP = 12;

/** The ground in a direction, or a point in the air where that is sky or close to the horizon. */
export function grasp(airspace: Airspace, eye: Point3, direction: Point3): Point3 {
  const ground = airspace.pick(eye, direction);
  const longest = LONGEST_GRASP * Math.max(NEAREST, eye.z - airspace.surfaceAt(eye));
  return ground && distance3(eye, ground) <= longest ? ground : moved(eye, direction, longest);
}

/** Slides the eye so that what was seen in direction `from`, at the level of `held`, is seen in direction `to`. */
export function pan(airspace: Airspace, stance: Stance, held: Point3, from: Point3, to: Point3): Stance {
  const drop = Math.max(NEAREST, Math.abs(stance.eye.z - held.z));
  const reach = ({ z }: Point3): number => drop / Math.max(-z, 1 / LONGEST_GRASP);
  const { x, y } = moved(moved(stance.eye, from, reach(from)), to, -reach(to));
  return moveEye(airspace, stance, { x, y, z: stance.eye.z });
}

/** Multiplies the distance to `held`, which keeps its place in the picture. */
export function zoom(airspace: Airspace, stance: Stance, held: Point3, factor: number): Stance {
  const gap = distance3(held, stance.eye);
  const allowed = clamp(factor, Math.min(1, NEAREST / gap), Math.max(1, (FARTHEST * airspace.size) / gap));
  if (allowed > 1 && stance.eye.z > airspace.range.max + FARTHEST * airspace.size) return stance;
  return moveEye(airspace, stance, moved(held, wayBetween(held, stance.eye), allowed));
}

/** Goes round `pivot`, which is in the middle of the picture, by these radians. It climbs over what is in the way. */
export function orbit(airspace: Airspace, stance: Stance, pivot: Point3, turn: number, tilt: number): Stance {
  const [heading, radius] = [stance.heading + turn, distance3(pivot, stance.eye)];
  const wanted = clamp(stance.pitch + tilt, STRAIGHT_DOWN, Math.max(FLATTEST, stance.pitch));
  for (let pitch = wanted; pitch >= STRAIGHT_DOWN; pitch -= CLIMB_STEP) {
    const next = standingBack(pivot, radius, { heading, pitch });
    if (airspace.admit(next.eye) === next.eye) return next;
  }
  return stance;
}

function moveEye(airspace: Airspace, stance: Stance, wanted: Point3): Stance {
  const { ahead } = axesOf(stance);
  // A rough middle of the picture, which unlike the true one never jumps from a ridge to the land behind it.
  const middleFrom = (eye: Point3): Point3 =>
    moved(eye, ahead, Math.max(0, eye.z - airspace.surfaceAt(eye)) / Math.max(-ahead.z, 1 / LONGEST_GRASP));
  const back = airspace.tether(middleFrom(wanted), middleFrom(stance.eye), STRAY * airspace.size);
  return { ...stance, eye: airspace.admit(moved(wanted, back, 1), stance.eye) };
}
