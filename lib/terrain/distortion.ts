import { toRadians } from '../geometry/angle';
import type { Point, Point3 } from '../geometry/point';
import { cross, dot, moved, ORIGIN, wayBetween } from '../geometry/vector';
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
  ].map((next) => moved(ORIGIN, wayBetween(here, geocentric(toDegrees(next))), 1 / STEP));
  const mean = (dot(perX, perX) + dot(perY, perY)) / 2;
  const spread = Math.hypot((dot(perX, perX) - dot(perY, perY)) / 2, dot(perX, perY));
  const [least, most] = [1 / Math.sqrt(mean + spread), 1 / Math.sqrt(mean - spread)];
  return {
    scaleError: Math.max(most - 1, 1 - least),
    anisotropy: most / least - 1,
    isMirrored: dot(cross(perX, perY), here) < 0,
    isUpsideDown: perY.z < 0,
  };
}

/** `where` names the grid, such as "in EPSG:3857". Without its full stop. */
export function scaleErrorInWords(where: string, scaleError: number): string {
  return `Lengths ${where} are up to ${Number((100 * scaleError).toPrecision(2))} % from those on the ground`;
}

function geocentric({ x, y }: Point): Point3 {
  const [longitude, latitude] = [toRadians(x), toRadians(y)];
  const radius = SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
  return {
    x: radius * Math.cos(latitude) * Math.cos(longitude),
    y: radius * Math.cos(latitude) * Math.sin(longitude),
    z: radius * (1 - ECCENTRICITY_SQUARED) * Math.sin(latitude),
  };
}
