import { toRadians } from '../geometry/angle';
import type { Point } from '../geometry/point';
import type { Transformation } from './crs';

/** How a grid shows the ground at one place. */
export interface Distortion {
  /** The most that a length on the grid is out, in any direction, as a share of the true one. */
  scaleError: number;
  /** How much more it stretches one direction than another, as a share. Zero where circles stay circles. */
  anisotropy: number;
  isMirrored: boolean;
  /** Its y falls towards the north. */
  isUpsideDown: boolean;
}

type Vector = [x: number, y: number, z: number];

/** Of WGS 84. */
const SEMI_MAJOR_AXIS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
/** Metres of grid. */
const STEP = 100;

/** By Tissot's indicatrix. It is worked out in space, since degrees are no measure near a pole. */
export function distortionAt({ x, y }: Point, toDegrees: Transformation): Distortion {
  const here = geocentric(toDegrees({ x, y }));
  const [perX, perY] = [
    { x: x + STEP, y },
    { x, y: y + STEP },
  ].map((next) => geocentric(toDegrees(next)).map((value, axis) => (value - here[axis]) / STEP) as Vector);
  const mean = (dot(perX, perX) + dot(perY, perY)) / 2;
  const spread = Math.hypot((dot(perX, perX) - dot(perY, perY)) / 2, dot(perX, perY));
  const [least, most] = [1 / Math.sqrt(mean + spread), 1 / Math.sqrt(mean - spread)];
  return {
    scaleError: Math.max(most - 1, 1 - least),
    anisotropy: most / least - 1,
    isMirrored: dot(cross(perX, perY), here) < 0,
    isUpsideDown: perY[2] < 0,
  };
}

function geocentric({ x, y }: Point): Vector {
  const [longitude, latitude] = [toRadians(x), toRadians(y)];
  const radius = SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
  return [
    radius * Math.cos(latitude) * Math.cos(longitude),
    radius * Math.cos(latitude) * Math.sin(longitude),
    radius * (1 - ECCENTRICITY_SQUARED) * Math.sin(latitude),
  ];
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
