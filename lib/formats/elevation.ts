import { InputError, isInputError } from '../input-error';
import { terrainFromRaster } from '../terrain/from-raster';
import { VERTICAL_UNITS, type ImportedTerrain, type VerticalUnit } from '../terrain/terrain';
import { crsNamed } from './geo-keys';
import { isTiff, readGeoTiff } from './geotiff';

/** Told apart by their content, since names and extensions lie. */
const FORMATS = [{ name: 'GeoTIFF', matches: isTiff, read: readGeoTiff }];

export const MAX_ELEVATION_BYTES = 2 ** 30;

/** What the user knows better than the file. */
export interface ElevationOverrides {
  crs?: string;
  verticalUnit?: VerticalUnit;
}

export interface ElevationFile {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
}

/** Reads an elevation file. Its errors name the file and the cause. */
export async function readElevation(
  file: ElevationFile,
  overrides: ElevationOverrides = {},
): Promise<ImportedTerrain> {
  try {
    if (file.size === 0) throw new InputError('It is empty.');
    if (file.size > MAX_ELEVATION_BYTES) throw new InputError('It is larger than the limit of 1 GB.');
    const bytes = await file.bytes();
    const format = FORMATS.find(({ matches }) => matches(bytes));
    if (!format) throw new InputError(`It is not a ${FORMATS.map(({ name }) => name).join(' or ')} file.`);
    const raster = await format.read(bytes, overrides.crs ? crsNamed(overrides.crs) : undefined);
    if (overrides.verticalUnit) raster.verticalUnit = VERTICAL_UNITS[overrides.verticalUnit];
    return terrainFromRaster(raster);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`${file.name} cannot be used as terrain. ${error.message}`, { cause: error });
  }
}
