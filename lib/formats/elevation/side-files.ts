import type { RasterSource } from '../../terrain/raster';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import { NO_REFERENCE, type Reference } from '../crs/identify';
import { readPrj } from '../crs/prj';
import { stemOf } from '../files/file-names';
import { sideFileOf, type OpenFile } from '../files/given-files';
import { readAuxiliary, type Band } from '../raster/aux-xml';
import { decodeLooseText } from '../text';
import type { ElevationFormat, Source } from './format';

export async function sideFilesOf(
  file: OpenFile,
  others: readonly OpenFile[],
): Promise<Pick<Source, 'side' | 'sideText' | 'auxiliary'>> {
  const side = sideFileOf(file, others);
  const extension = file.name.slice(stemOf(file.name).length + 1);
  return {
    side,
    sideText: (wanted) => side(wanted).then((bytes) => bytes && decodeLooseText(bytes)),
    auxiliary: readAuxiliary(await side(`${extension}.aux.xml`)),
  };
}

/** Reads a file's header. Precedence: the user's overrides, its .aux.xml, its own header, its .prj. */
export async function readRaster(format: ElevationFormat, source: Source): Promise<RasterSource> {
  const raster = await format.read(source);
  const { auxiliary, overrides } = source;
  const beside = await referenceBeside(source, raster);
  const verticalUnit = auxiliary.verticalUnit ?? raster.verticalUnit ?? beside.verticalUnit;
  return {
    ...raster,
    crs: source.crs ?? beside.crs ?? raster.crs,
    verticalUnit: overrides.verticalUnit ? VERTICAL_UNITS[overrides.verticalUnit] : verticalUnit,
    read: format.readsAuxiliary ? raster.read : withBand(raster.read, auxiliary),
  };
}

async function referenceBeside(
  { crs, auxiliary, sideText }: Source,
  raster: RasterSource,
): Promise<Reference> {
  const text = auxiliary.wkt ?? (raster.crs ? undefined : await sideText('prj'));
  if (!text) return NO_REFERENCE;
  // With a system of the user's, only the unit of height is wanted, and a .prj that cannot be read is no fault.
  return crs ? readPrj(text).catch(() => NO_REFERENCE) : readPrj(text);
}

function withBand(read: RasterSource['read'], { noData, scale = 1, offset = 0 }: Band): RasterSource['read'] {
  if (noData === undefined && scale === 1 && offset === 0) return read;
  const hole = Math.fround(noData ?? NaN);
  return async (cut, onShare) =>
    (await read(cut, onShare)).map((value) => (value === hole ? NaN : value * scale + offset));
}
