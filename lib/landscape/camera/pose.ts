import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { dot, moved, unit, wayBetween } from '../../geometry/vector';
import type { Ray } from '../../terrain/pick';

export interface Facing {
  /** Radians clockwise from north. */
  heading: number;
  /** Radians above the horizon. */
  pitch: number;
}

/** Where a camera stands and which way it faces. It never rolls. */
export interface CameraPose extends Facing {
  eye: Point3;
}

/** A pose as links and teammates get it: two points, in the terrain's metres. */
export interface Viewpoint {
  eye: Point3;
  target: Point3;
}

/** Half the picture's width and height, one metre in front of the eye. */
export interface Lens {
  halfWidth: number;
  halfHeight: number;
}

export interface Size {
  width: number;
  height: number;
}

type Axes = Record<'ahead' | 'right' | 'up', Point3>;

export const STRAIGHT_DOWN = -Math.PI / 2;
/** The pitch of the first view. */
export const OBLIQUE = (-48 * Math.PI) / 180;
/** Degrees from the top of the picture to its bottom. */
export const FIELD_OF_VIEW = { map: 35, eyeLevel: 55 };

/** Metres from which a plan's lines of sight come. */
const ABOVE_ALL = 50_000;

export function lensOf(fieldOfView: number, { width, height }: Size): Lens {
  const halfHeight = Math.tan((fieldOfView * Math.PI) / 360);
  return { halfWidth: (halfHeight * width) / height, halfHeight };
}

export function axesOf({ heading, pitch }: Facing): Axes {
  const [east, north, rise, run] = [Math.sin(heading), Math.cos(heading), Math.sin(pitch), Math.cos(pitch)];
  return {
    ahead: { x: east * run, y: north * run, z: rise },
    right: { x: north, y: -east, z: 0 },
    up: { x: -east * rise, y: -north * rise, z: run },
  };
}

/** Straight down, north is at the top. */
export function lookingAt(eye: Point3, target: Point3): CameraPose {
  const { x, y, z } = wayBetween(eye, target);
  return { eye, heading: Math.atan2(x, y), pitch: Math.atan2(z, Math.hypot(x, y)) };
}

export function standingBack(target: Point3, metres: number, facing: Facing): CameraPose {
  return { ...facing, eye: moved(target, axesOf(facing).ahead, -metres) };
}

/** Turns the head by these radians. */
export function turned<Turned extends Facing>(facing: Turned, turn: number, tilt: number): Turned {
  const pitch = clamp(facing.pitch + tilt, STRAIGHT_DOWN, -STRAIGHT_DOWN);
  return { ...facing, heading: facing.heading + turn, pitch };
}

/** Converts between the ground's metres and pixels from the picture's top left corner. */
export class Projection {
  private readonly axes: Axes;
  /** Pixels. */
  readonly focalLength: number;

  /** With `planDistance` it is orthographic: everything has the scale that a thing so many metres off would have. */
  constructor(
    readonly pose: CameraPose,
    readonly fieldOfView: number,
    readonly size: Size,
    readonly planDistance?: number,
  ) {
    this.axes = axesOf(pose);
    this.focalLength = size.height / 2 / lensOf(fieldOfView, size).halfHeight;
  }

  /** Null behind the camera. */
  toPixel(point: Point3): Point | null {
    const offset = wayBetween(this.pose.eye, point);
    const scale = this.metresPerPixel(point);
    if (!(scale > 0)) return null;
    const { axes, size } = this;
    return {
      x: size.width / 2 + dot(offset, axes.right) / scale,
      y: size.height / 2 - dot(offset, axes.up) / scale,
    };
  }

  /** The line of sight through a pixel. */
  rayAt(pixel: Point): Ray {
    const { axes, size, focalLength, pose, planDistance } = this;
    const aside = moved(axes.ahead, axes.right, (pixel.x - size.width / 2) / focalLength);
    const ahead = moved(aside, axes.up, (size.height / 2 - pixel.y) / focalLength);
    if (planDistance === undefined) return { origin: pose.eye, direction: unit(ahead) };
    return {
      origin: moved(moved(pose.eye, ahead, planDistance), axes.ahead, -ABOVE_ALL),
      direction: axes.ahead,
    };
  }

  /** Negative behind the camera. */
  metresPerPixel(point: Point3): number {
    return (this.planDistance ?? dot(wayBetween(this.pose.eye, point), this.axes.ahead)) / this.focalLength;
  }

  /** Whether a point is within the picture, though a hill may hide it. */
  shows(point: Point3): boolean {
    const at = this.toPixel(point);
    return !!at && at.x >= 0 && at.y >= 0 && at.x <= this.size.width && at.y <= this.size.height;
  }
}
