import type { Point, Point3 } from '../../geometry/point';
import { moved, wayBetween } from '../../geometry/vector';

/** Where a camera stands and which way it faces. It never rolls. */
export interface Stance {
  eye: Point3;
  /** Radians clockwise from north. */
  heading: number;
  /** Radians above the horizon. */
  pitch: number;
}

/** Half the picture's width and height, one metre in front of the eye. */
export interface Lens {
  halfWidth: number;
  halfHeight: number;
}

export const STRAIGHT_DOWN = -Math.PI / 2;

export function lensOf(fieldOfView: number, aspect: number): Lens {
  const halfHeight = Math.tan((fieldOfView * Math.PI) / 360);
  return { halfWidth: halfHeight * aspect, halfHeight };
}

export function axesOf({ heading, pitch }: Omit<Stance, 'eye'>): Record<'ahead' | 'right' | 'up', Point3> {
  const [east, north, rise, run] = [Math.sin(heading), Math.cos(heading), Math.sin(pitch), Math.cos(pitch)];
  return {
    ahead: { x: east * run, y: north * run, z: rise },
    right: { x: north, y: -east, z: 0 },
    up: { x: -east * rise, y: -north * rise, z: run },
  };
}

/** Straight down, north is at the top. */
export function lookingAt(eye: Point3, target: Point3): Stance {
  const { x, y, z } = wayBetween(eye, target);
  return { eye, heading: Math.atan2(x, y), pitch: Math.atan2(z, Math.hypot(x, y)) };
}

export function standingBack(target: Point3, metres: number, facing: Omit<Stance, 'eye'>): Stance {
  return { ...facing, eye: moved(target, axesOf(facing).ahead, -metres) };
}

/** The direction of a spot in the picture, which runs from −1 to 1 to the right and upwards. */
export function directionOf(stance: Stance, lens: Lens, spot: Point): Point3 {
  const { ahead, right, up } = axesOf(stance);
  const { x, y, z } = moved(moved(ahead, right, spot.x * lens.halfWidth), up, spot.y * lens.halfHeight);
  const length = Math.hypot(x, y, z);
  return { x: x / length, y: y / length, z: z / length };
}
