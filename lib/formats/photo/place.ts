import type { Box } from '../../geometry/segment';
import { InputError } from '../../input-error';
import { conversion, WGS84, type Crs } from '../../terrain/crs';
import { overlapOf, type PictureSource, type PlacedPicture } from '../../terrain/drape';
import type { Grid } from '../../terrain/height-field';
import type { Placement } from '../../terrain/raster';
import type { Projection } from '../../terrain/resample';
import type { Frame } from '../../terrain/terrain';

/** The terrain that a photo is for, without its heights. */
export interface Ground {
  grid: Grid;
  frame: Frame;
}

export interface ReferencedPicture extends PictureSource {
  placement: Placement;
  crs: Crs | null;
}

export interface Placing {
  picture: PlacedPicture;
  box: Box;
  /** What was assumed. */
  note?: string;
}

/** Null where it misses the terrain. One that names no system is tried in the terrain's, and then in degrees. */
export function place(source: ReferencedPicture, { grid, frame }: Ground): Placing | null {
  const systems = source.crs || !frame.crs ? [source.crs] : [frame.sourceCrs ?? frame.crs, frame.crs, WGS84];
  for (const crs of systems) {
    const picture = { ...source, projection: projectionOf(crs, frame.crs) };
    const box = overlapOf(picture, grid);
    if (!box) continue;
    if (!frame.crs)
      return {
        picture,
        box,
        note: "The terrain has no coordinate system, so the photo's coordinates were taken as they are.",
      };
    if (source.crs) return { picture, box };
    return { picture, box, note: `It names no coordinate system, so it was read in ${crs?.name}.` };
  }
  return null;
}

export function missesTerrain({ placement: { origin }, crs }: ReferencedPicture): InputError {
  const corner = [origin.x, origin.y].map((value) => Number(value.toPrecision(7))).join(', ');
  const advice = crs ? ` in ${crs.name}.` : ', and it names no coordinate system. Give one.';
  return new InputError(`It lies outside the terrain: its first pixel is at ${corner}${advice}`);
}

function projectionOf(file: Crs | null, ground: Crs | null): Projection {
  const unit = file?.unit ?? 1;
  const [toGround, toFile] = [conversion(file, ground), conversion(ground, file)];
  return {
    toGround: ({ x, y }) => toGround({ x: x * unit, y: y * unit }),
    toFile(point) {
      const { x, y } = toFile(point);
      return { x: x / unit, y: y / unit };
    },
  };
}
