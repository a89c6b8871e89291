import { InputError, isInputError } from '../input-error';
import { terrainFromRaster } from '../terrain/from-raster';
import { mosaic } from '../terrain/mosaic';
import type { Raster } from '../terrain/raster';
import { VERTICAL_UNITS, type ImportedTerrain } from '../terrain/terrain';
import { ASCII_GRID } from './elevation/ascii-grid';
import { BIL, HGT } from './elevation/binary-grids';
import type { ElevationFormat, ElevationOverrides, Source } from './elevation/format';
import { HEIGHTMAP } from './elevation/heightmap';
import { XYZ } from './elevation/xyz';
import { crsNamed } from './geo-keys';
import { isTiff, readGeoTiff } from './geotiff';
import { crsFromPrj } from './prj';
import { decodeLooseText } from './text';
import { isZip, unzip, type NamedBytes } from './zip';

export type { ElevationOverrides };

const GEOTIFF: ElevationFormat = {
  name: 'GeoTIFF',
  matches: ({ bytes }) => isTiff(bytes),
  read: ({ bytes, crs }) => readGeoTiff(bytes, crs),
};

/** Those with no header come first, since their heights could begin with anything. The rest go by their content. */
const FORMATS = [HGT, BIL, HEIGHTMAP, GEOTIFF, ASCII_GRID, XYZ];
/** What describes another file, though it may look like one with heights. */
const SIDE_FILE = /\.(hdr|prj|ovr|xml|tfw|stx|aux|html?|md|pdf)$/i;

export const MAX_ELEVATION_BYTES = 2 ** 30;

export interface ElevationFile {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** Finds a file in the same folder, where there is one. */
  beside?(extension: string): Promise<Uint8Array | undefined>;
}

/** Reads an elevation file, or several: tiles, their side files, and zips of them. Errors name the file and the cause. */
export async function readElevation(
  given: ElevationFile | readonly ElevationFile[],
  overrides: ElevationOverrides = {},
): Promise<ImportedTerrain> {
  const files = [given].flat();
  const subject = files.length === 1 ? files[0].name : `The set of ${files.length} files`;
  return blaming(`${subject} cannot be used as terrain.`, async () => {
    const opened = await open(files);
    const notes = new Set<string>();
    const crs = overrides.crs ? crsNamed(overrides.crs) : undefined;
    const tiles: { name: string; raster: Raster }[] = [];
    for (const { file, format } of withHeights(opened, notes)) {
      const source = {
        ...file,
        overrides,
        crs,
        sideText: sideTextOf(file, opened),
        note: (sentence: string) => void notes.add(sentence),
      };
      const raster = await blaming(file.name === subject ? '' : `In ${file.name}:`, () =>
        readRaster(format, source),
      );
      tiles.push({ name: file.name, raster });
    }
    if (tiles.length > 1) notes.add(`${tiles.length} tiles were joined.`);
    const terrain = terrainFromRaster(mosaic(tiles));
    return { ...terrain, notes: [...notes, ...terrain.notes] };
  });
}

type OpenFile = NamedBytes & Pick<ElevationFile, 'beside'>;

async function open(files: readonly ElevationFile[]): Promise<OpenFile[]> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size === 0) throw new InputError('It is empty.');
  if (size > MAX_ELEVATION_BYTES) throw new InputError('It is larger than the limit of 1 GB.');
  const opened: OpenFile[] = [];
  for (const file of files) {
    const bytes = await file.bytes();
    opened.push(...(isZip(bytes) ? unzip(bytes) : [{ name: file.name, bytes, beside: file.beside }]));
    if (opened.reduce((sum, each) => sum + each.bytes.length, 0) > MAX_ELEVATION_BYTES) {
      throw new InputError('Unpacked, it is larger than the limit of 1 GB.');
    }
  }
  return opened;
}

/** Where there are several formats, only the best is read: the others are previews and notes on it. */
function withHeights(
  files: readonly OpenFile[],
  notes: Set<string>,
): { file: OpenFile; format: ElevationFormat }[] {
  const candidates = files.filter(({ name }) => !SIDE_FILE.test(name));
  const formatOf = (file: OpenFile): ElevationFormat | undefined =>
    FORMATS.find(({ matches }) => matches(file));
  const found = new Set(candidates.map(formatOf));
  const format = [GEOTIFF, HGT, BIL, ASCII_GRID, XYZ, HEIGHTMAP].find((each) => found.has(each));
  if (!format) {
    const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      [GEOTIFF, ...FORMATS.filter((each) => each !== GEOTIFF)].map(({ name }) => name),
    );
    throw new InputError(`It is not a ${names}.`);
  }
  const skipped = candidates.filter((file) => formatOf(file) !== format).map(({ name }) => name);
  if (skipped.length > 0)
    notes.add(`Skipped: ${skipped.slice(0, 5).join(', ')}${skipped.length > 5 ? ' and more' : ''}.`);
  return candidates.filter((file) => formatOf(file) === format).map((file) => ({ file, format }));
}

function sideTextOf(file: OpenFile, others: readonly OpenFile[]): Source['sideText'] {
  const stem = file.name.replace(/\.\w+$/, '');
  return async (extension) => {
    const wanted = `${stem}.${extension}`.toLowerCase();
    const bytes =
      others.find(({ name }) => name.toLowerCase() === wanted)?.bytes ?? (await file.beside?.(extension));
    return bytes && decodeLooseText(bytes);
  };
}

async function readRaster(format: ElevationFormat, source: Source): Promise<Raster> {
  const raster = await format.read(source);
  const prj = (source.crs ?? raster.crs) ? undefined : await source.sideText('prj');
  const { verticalUnit } = source.overrides;
  return {
    ...raster,
    crs: source.crs ?? (prj ? crsFromPrj(prj) : raster.crs),
    verticalUnit: verticalUnit ? VERTICAL_UNITS[verticalUnit] : raster.verticalUnit,
  };
}

async function blaming<Result>(lead: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${lead} ${error.message}`.trim(), { cause: error }) : error;
  }
}
