import { InputError, isInputError, listInWords } from '../../input-error';
import { isVectorName } from '../file-types';
import { datasetOf, withDataset } from '../files/gdal-dataset';
import { sideFileOf, someOf, type OpenFile } from '../files/given-files';
import { decodeLooseText } from '../text';
import { unreadableAmong } from '../unreadable';
import { ASCII_GRID } from './ascii-grid';
import { BIL, HGT } from './binary-grids';
import { BUILT_TERRAIN } from './built-terrain';
import type { ElevationFormat } from './format';
import { GDAL_RASTER, GEOPACKAGE } from './gdal-raster';
import { GEOTIFF } from './geotiff-grid';
import { HEIGHTMAP } from './heightmap';
import { XYZ } from './xyz';

/** Those with no header come first, since their heights could begin with anything. Most others go by their content. */
const FORMATS = [HGT, BIL, HEIGHTMAP, GEOTIFF, BUILT_TERRAIN, ASCII_GRID, XYZ, GEOPACKAGE, GDAL_RASTER];
/** The best first. */
const PREFERRED = [GEOTIFF, HGT, BIL, ASCII_GRID, GDAL_RASTER, XYZ, GEOPACKAGE, HEIGHTMAP, BUILT_TERRAIN];
/** What describes another file, though it may look like one with heights. */
const SIDE_FILE = /\.(hdr|prj|ovr|msk|xml|tfw|tiff?w|wld|stx|aux|rrd|ige|rdc|sgrd|gri|html?|md|pdf)$/i;
/** The other files of a format that is a folder. */
const FOLDER_PART = /(\.(adf|ddf|gdb\w+|atx|spx|freelist|horizon)|[/\\](gdb|timestamps))$/i;
/** A larger file of no known kind is not read whole just to be refused. */
const MOST_TRIED_BYTES = 2 ** 27;
const MOST_TRIED_FILES = 8;

/** Where there are several formats, only the best is read: the others are previews and notes on it. */
export async function withHeights(
  files: readonly OpenFile[],
  notes: Set<string>,
): Promise<{ format: ElevationFormat; chosen: OpenFile[] }> {
  const candidates = files.filter(({ name }) => !SIDE_FILE.test(name));
  const formats = new Map<OpenFile, ElevationFormat | undefined>();
  for (const file of candidates) formats.set(file, await formatOf(file, files));
  const format = PREFERRED.find((each) => [...formats.values()].includes(each));
  if (!format) return { format: GDAL_RASTER, chosen: [await knownToGdal(candidates, files)] };

  const skipped = candidates
    .filter((file) => formats.get(file) !== format && !FOLDER_PART.test(file.name))
    .map(({ name }) => name);
  if (skipped.length > 0) notes.add(`Skipped: ${someOf(skipped)}.`);
  return { format, chosen: candidates.filter((file) => formats.get(file) === format) };
}

async function formatOf(file: OpenFile, others: readonly OpenFile[]): Promise<ElevationFormat | undefined> {
  // ENVI's samples may have any name, ESRI's among them.
  if (/(\.(bil|flt|raw|dat|bin|envi)|(^|[/\\])[^./\\]+)$/i.test(file.name)) {
    const header = await sideFileOf(file, others)('hdr');
    if (header && /^\s*ENVI\b/.test(decodeLooseText(header.subarray(0, 64)))) return GDAL_RASTER;
  }
  const format = FORMATS.find(({ matches }) => matches(file.opening));
  // A .grd may be Surfer's, which GDAL reads, or GMT's netCDF.
  return format === GDAL_RASTER && unreadableAmong([file.opening]) ? undefined : format;
}

/** GDAL reads far more formats than are worth listing. Throws where it knows none of the files either. */
async function knownToGdal(candidates: readonly OpenFile[], files: readonly OpenFile[]): Promise<OpenFile> {
  const refusal = unreadableAmong((candidates.length > 0 ? candidates : files).map(({ opening }) => opening));
  if (refusal) throw refusal;
  const tried = candidates.filter(({ name, size }) => !isVectorName(name) && size <= MOST_TRIED_BYTES);
  for (const file of tried.slice(0, MOST_TRIED_FILES)) {
    const isKnown = await withDataset(await datasetOf(file, files), 'raster', () => true).catch(
      (error: unknown) => {
        if (!isInputError(error)) throw error;
      },
    );
    if (isKnown) return file;
  }
  const names = [GEOTIFF, HGT, BIL, ASCII_GRID, XYZ, HEIGHTMAP, GDAL_RASTER].map(({ name }) => name);
  throw new InputError(`It is not a ${listInWords(names, 'or')}.`);
}
