import type { Point3 } from '../geometry/point';
import { transformation, WGS84 } from '../terrain/crs';
import { centreOf } from '../terrain/height-field';
import type { Terrain } from '../terrain/terrain';

export interface SunTime {
  /** Of the year, from 1. */
  day: number;
  /** Solar time: the sun is highest at 12. */
  hour: number;
  /** Degrees north. */
  latitude: number;
}

const RADIANS = Math.PI / 180;
const TILT = 23.44 * RADIANS;
const ECCENTRICITY = 0.0167;
const RADIANS_PER_DAY = (2 * Math.PI) / 365.24;

/** The unit vector towards the sun, with x east, y north and z up. */
export function towardsSun({ day, hour, latitude }: SunTime): Point3 {
  // The solstice is 10 days before the year begins, and the Earth is nearest the sun on the 3rd.
  const sinceSolstice =
    RADIANS_PER_DAY * (day + 9.5) + 2 * ECCENTRICITY * Math.sin(RADIANS_PER_DAY * (day - 3));
  const declination = Math.asin(-Math.sin(TILT) * Math.cos(sinceSolstice));
  const hourAngle = (hour - 12) * 15 * RADIANS;
  const polar = Math.sin(declination);
  const meridian = Math.cos(declination) * Math.cos(hourAngle);
  return {
    x: -Math.cos(declination) * Math.sin(hourAngle),
    y: polar * Math.cos(latitude * RADIANS) - meridian * Math.sin(latitude * RADIANS),
    z: polar * Math.sin(latitude * RADIANS) + meridian * Math.cos(latitude * RADIANS),
  };
}

/** Degrees north of a terrain's centre, where it has a place on Earth. */
export function latitudeOf({ field, frame }: Terrain): number | undefined {
  if (!frame.crs) return undefined;
  try {
    const { y } = transformation(frame.crs, WGS84)(centreOf(field));
    return Math.abs(y) <= 90 ? y : undefined;
  } catch {
    // A projection that proj4 does not know leaves the terrain with no place, as having none does.
    return undefined;
  }
}
