import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { moved } from '../../geometry/vector';
import type { Airspace } from './airspace';
import { axesOf, STRAIGHT_DOWN, type Stance } from './stance';

/** Seconds of travel in each direction. `up` is the world's, whichever way the camera faces. */
export type Thrust = Record<'ahead' | 'right' | 'up', number>;

/** Metres a second at the ground. Higher up, the speed grows with the height. */
const SLOWEST = 15;
const SPEED_BY_HEIGHT = 0.6;
/** In terrain sizes: how far beside and above the terrain a flight may go. */
const STRAY = 0.5;
const CEILING = 2;
/** Seconds. Short steps cannot jump a ridge, and make a flight the same at any frame rate. */
const LONGEST_STEP = 0.05;
const SKYWARD: Point3 = { x: 0, y: 0, z: 1 };

export function fly(airspace: Airspace, stance: Stance, thrust: Thrust): Stance {
  const { ahead, right } = axesOf(stance);
  const steps = Math.ceil(Math.hypot(thrust.ahead, thrust.right, thrust.up) / LONGEST_STEP);
  const ceiling = Math.max(stance.eye.z, airspace.range.max + CEILING * airspace.size);
  let { eye } = stance;
  for (let step = 0; step < steps; step++) {
    const stride = (SLOWEST + SPEED_BY_HEIGHT * airspace.clearanceAt(eye)) / steps;
    const level = moved(moved(eye, ahead, stride * thrust.ahead), right, stride * thrust.right);
    const wanted = moved(level, SKYWARD, Math.min(stride * thrust.up, ceiling - level.z));
    eye = airspace.admit(moved(wanted, airspace.tether(wanted, eye, STRAY * airspace.size), 1), eye);
  }
  return { ...stance, eye };
}

/** Turns the head by these radians. */
export function lookRound<Facing extends Omit<Stance, 'eye'>>(
  facing: Facing,
  turn: number,
  tilt: number,
): Facing {
  const pitch = clamp(facing.pitch + tilt, STRAIGHT_DOWN, -STRAIGHT_DOWN);
  return { ...facing, heading: facing.heading + turn, pitch };
}
