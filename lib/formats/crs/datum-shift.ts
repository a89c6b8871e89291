import type { Gdal } from '../../gdal/gdal';
import { loadGdal } from '../../gdal/load';
import type { Point } from '../../geometry/point';
import type { Box } from '../../geometry/segment';
import { isBuiltIn, isSameSystem, WGS84, type Crs, type DatumShift } from '../../terrain/crs';
import { centreOf } from '../../terrain/height-field';
import type { TerrainLayout } from '../../terrain/terrain';
import { datumOf, geographicBaseOf, isNameless, queryRegistry } from './proj';
import { shiftInWords } from './shift-in-words';
import { knownToProj, transformerFor } from './transformer';

/** Datums on these ellipsoids that need no shift have none listed. */
const GEOCENTRIC = /\+(ellps=(GRS80|WGS84)|datum=(WGS84|NAD83))\b/;

/** What to tell the user of moving between a system and a terrain's own: one sentence, or none where there is no doubt. */
export async function shiftWarnings(
  other: Crs | null,
  { grid, frame: { crs } }: TerrainLayout,
): Promise<string[]> {
  if (!other || !crs || isSameSystem(other, crs)) return [];
  const place = (await transformerFor([crs, WGS84]))(crs, WGS84)(centreOf(grid));
  return shiftInWords(await datumShiftOf(other, place), await datumShiftOf(crs, place));
}

/** Undefined for WGS 84, and for what cannot be told from it. */
export async function datumShiftOf(crs: Crs, place: Point): Promise<DatumShift | undefined> {
  if (isBuiltIn(crs)) return undefined;
  if (crs.local) return crs.local.shift;
  const gdal = await loadGdal();
  const json = knownToProj(gdal, crs)?.json;
  if (!json) return undefined;
  const base = geographicBaseOf(json);
  const datum = datumOf(json);
  if (datum.startsWith('World Geodetic System 1984')) return undefined;

  const shifts = shiftsFrom(gdal, datum).filter((shift) => holdsAt(shift, place));
  const best = (usesGrid: boolean): number =>
    Math.min(...shifts.filter(({ grid }) => Boolean(grid) === usesGrid).map(({ accuracy }) => accuracy));
  const name = shifts[0]?.name ?? (isNameless(base.name) ? 'its own datum' : base.name);
  if (shifts.length === 0 && GEOCENTRIC.test(crs.definition)) return undefined;
  // A shift that the file supplies is used as it is.
  if (json.source_crs) return { datum: name ?? datum, accuracy: 0, needsGrid: false };
  // PROJ takes the most accurate shift that it can make.
  const accuracy = Number.isFinite(best(false)) ? best(false) : null;
  return { datum: name ?? datum, accuracy, needsGrid: best(true) < best(false) };
}

interface RegisteredShift extends Box {
  /** Of the datum's geographic system, which is shorter than the datum's own. */
  name: string;
  accuracy: number;
  /** 1 where it takes a grid. */
  grid: number;
}

function holdsAt({ west, south, east, north }: Box, { x, y }: Point): boolean {
  return y >= south && y <= north && (west <= east ? x >= west && x <= east : x >= west || x <= east);
}

/** The registry's shifts from a datum to WGS 84, and its grids to ETRS89, which is within a metre of that. */
function shiftsFrom(gdal: Gdal, datum: string): RegisteredShift[] {
  return queryRegistry(
    gdal,
    `SELECT crs.name AS name, CAST(IFNULL(shift.accuracy, 999) AS REAL) AS accuracy,
       CAST(shift.table_name = 'grid_transformation' OR EXISTS (
         SELECT 1 FROM concatenated_operation_step AS step
         JOIN grid_transformation AS g ON g.auth_name = step.step_auth_name AND g.code = step.step_code
         WHERE step.operation_auth_name = shift.auth_name AND step.operation_code = shift.code
       ) AS INTEGER) AS grid,
       west_lon AS west, south_lat AS south, east_lon AS east, north_lat AS north
     FROM geodetic_datum AS datum
     JOIN geodetic_crs AS crs ON crs.datum_auth_name = datum.auth_name AND crs.datum_code = datum.code
     JOIN coordinate_operation_view AS shift
       ON shift.source_crs_auth_name = crs.auth_name AND shift.source_crs_code = crs.code
     JOIN usage ON usage.object_table_name = shift.table_name
       AND usage.object_auth_name = shift.auth_name AND usage.object_code = shift.code
     JOIN extent ON extent.auth_name = usage.extent_auth_name AND extent.code = usage.extent_code
     WHERE REPLACE(datum.name, ' ensemble', '') = ? AND NOT shift.deprecated AND shift.target_crs_auth_name = 'EPSG'
       AND (shift.target_crs_code = 4326 OR (shift.target_crs_code = 4258 AND shift.table_name = 'grid_transformation'))`,
    [datum],
  );
}
