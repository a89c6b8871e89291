import { transformation, WGS84 } from '../terrain/crs';
import { centreOf } from '../terrain/height-field';
import type { Terrain } from '../terrain/terrain';

/** Degrees north of a terrain's centre, where it has a place on Earth. This loads proj4; `towardsSun` does not. */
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
