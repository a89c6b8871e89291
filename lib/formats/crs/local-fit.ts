import type { Box } from '../../geometry/segment';
import { epsgCodeOf, isBuiltIn, isGeographic, utmZoneAt, WGS84, type Crs } from '../../terrain/crs';
import { boundsUnder } from '../../terrain/resample';
import type { Frame, TerrainLayout } from '../../terrain/terrain';
import { tiePointsOver } from '../../terrain/tie-points';
import { datumShiftOf } from './datum-shift';
import { transformerFor } from './transformer';

/** The fit reaches past its box by this share of the longer side, and by these metres. */
const MARGIN = { share: 0.1, metres: 200 };

/** Adds a local fit to each system of a terrain that the page could not compute without one. */
export async function fittedFrame({ grid, frame }: TerrainLayout): Promise<Frame> {
  const { crs, sourceCrs } = frame;
  if (!crs) return frame;
  const transformer = await transformerFor([crs, sourceCrs]);
  const fitted = (system: Crs): Promise<Crs> => {
    const { least, most } = boundsUnder(grid, transformer(crs, system));
    return fittedOver(system, { west: least.x, south: least.y, east: most.x, north: most.y });
  };
  const own = await fitted(crs);
  return {
    ...frame,
    crs: own,
    sourceCrs: sourceCrs?.name === crs.name ? own : sourceCrs && (await fitted(sourceCrs)),
  };
}

/** `box` is in the system's metres. A system stays as it is where it needs no fit, or PROJ cannot reach the box. */
export async function fittedOver(given: Crs, { west, south, east, north }: Box): Promise<Crs> {
  if (isBuiltIn(given) || isGeographic(given)) return given;
  const crs = { ...given, local: undefined };
  const transformer = await transformerFor([crs, WGS84]);
  const place = transformer(crs, WGS84)({ x: (west + east) / 2, y: (south + north) / 2 });
  if (!Number.isFinite(place.x + place.y)) return given;
  const utm = utmZoneAt(place.x, place.y);
  const margin = MARGIN.metres + MARGIN.share * Math.max(east - west, north - south);
  const box = { west: west - margin, south: south - margin, east: east + margin, north: north + margin };
  const ties = tiePointsOver(box, transformer(crs, utm));
  if (!Number.isFinite(ties.residual)) return given;
  return { ...crs, local: { utm: epsgCodeOf(utm) ?? 0, ties, shift: await datumShiftOf(crs, place) } };
}
