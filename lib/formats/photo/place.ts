import type { Box } from '../../geometry/segment';
import { InputError } from '../../input-error';
import { projectionBetween, WGS84, type Crs } from '../../terrain/crs';
import { overlapOf, type PictureSource, type PlacedPicture } from '../../terrain/drape';
import type { Placement } from '../../terrain/raster';
import type { TerrainLayout } from '../../terrain/terrain';
import { shiftWarnings } from '../crs/datum-shift';
import { transformerFor } from '../crs/transformer';

export interface ReferencedPicture extends PictureSource {
  placement: Placement;
  crs: Crs | null;
}

export interface Placing {
  picture: PlacedPicture;
  box: Box;
  /** What was assumed, and how far off it may lie. */
  notes: string[];
}

/** Null where it misses the terrain. One that names no system is tried in the terrain's, and then in degrees. */
export async function place(
  source: ReferencedPicture,
  { grid, frame }: TerrainLayout,
): Promise<Placing | null> {
  const systems = source.crs || !frame.crs ? [source.crs] : [frame.sourceCrs ?? frame.crs, frame.crs, WGS84];
  for (const crs of systems) {
    const transformer = await transformerFor([crs, frame.crs]);
    const projection = projectionBetween(crs, frame.crs, transformer, source.placement.origin.x);
    const picture = { ...source, projection };
    const box = overlapOf(picture, grid);
    if (!box) continue;
    const notes = await shiftWarnings(crs, { grid, frame });
    if (!frame.crs)
      notes.push("The terrain has no coordinate system, so the photo's coordinates were taken as they are.");
    else if (!source.crs) notes.unshift(`It names no coordinate system, so it was read in ${crs?.name}.`);
    return { picture, box, notes };
  }
  return null;
}

export function missesTerrain({ placement: { origin }, crs }: ReferencedPicture): InputError {
  const corner = [origin.x, origin.y].map((value) => Number(value.toPrecision(7))).join(', ');
  const advice = crs ? ` in ${crs.name}.` : ', and it names no coordinate system. Give one.';
  return new InputError(`It lies outside the terrain: its first pixel is at ${corner}${advice}`);
}
