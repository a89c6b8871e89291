import { blaming, InputError } from '../input-error';
import { terrainFromRaster, type OnProgress } from '../terrain/from-raster';
import { cutToHold, previewImport, type ImportPreview } from '../terrain/import-preview';
import { mosaic } from '../terrain/mosaic';
import { heldRaster, type RasterSource } from '../terrain/raster';
import { VERTICAL_UNITS, type ImportedTerrain } from '../terrain/terrain';
import { ASCII_GRID } from './elevation/ascii-grid';
import { BIL, HGT } from './elevation/binary-grids';
import { BUILT_TERRAIN } from './elevation/built-terrain';
import { checkHeldSize, openFiles, type ElevationFile, type OpenFile } from './elevation/files';
import type { ElevationFormat, ElevationOverrides, Source } from './elevation/format';
import { HEIGHTMAP } from './elevation/heightmap';
import { XYZ } from './elevation/xyz';
import { stemOf, subjectOf } from './file-names';
import { crsNamed } from './geo-keys';
import { isTiff, openGeoTiff } from './geotiff';
import { crsFromPrj } from './prj';
import { decodeLooseText } from './text';

export type { ElevationFile, ElevationOverrides };

const GEOTIFF: ElevationFormat = {
  name: 'GeoTIFF',
  isReadInParts: true,
  matches: ({ bytes }) => isTiff(bytes),
  read: (source) => openGeoTiff(source, source.crs),
};

/** Those with no header come first, since their heights could begin with anything. The rest go by their content. */
const FORMATS = [HGT, BIL, HEIGHTMAP, GEOTIFF, BUILT_TERRAIN, ASCII_GRID, XYZ];
/** The best first. */
const USERS_FORMATS = [GEOTIFF, HGT, BIL, ASCII_GRID, XYZ, HEIGHTMAP];
/** What describes another file, though it may look like one with heights. */
const SIDE_FILE = /\.(hdr|prj|ovr|xml|tfw|stx|aux|html?|md|pdf)$/i;

/** Reads an elevation file, or several: tiles, their side files, and zips of them. Errors name the file and the cause. */
export function readElevation(
  given: ElevationFile | readonly ElevationFile[],
  overrides: ElevationOverrides = {},
): Promise<ImportedTerrain> {
  return new Elevation([given].flat()).read(overrides);
}

/** Elevation files that are being imported. It keeps what it has decoded, so that another choice reads only headers. */
export class Elevation {
  private opened?: Promise<OpenFile[]>;
  private readonly decoded = new Map<OpenFile, Promise<unknown>>();
  private held?: { key: string; values: Promise<Float32Array> };

  constructor(
    private readonly files: readonly ElevationFile[],
    private readonly onProgress?: OnProgress,
  ) {}

  read(overrides: ElevationOverrides): Promise<ImportedTerrain> {
    return this.withSource(overrides, async (source, notes) => {
      const isHeld = this.held && !cutToHold(source).isRough;
      const raster = isHeld ? heldRaster({ ...source, values: await this.hold(source, overrides) }) : source;
      const terrain = await terrainFromRaster(raster, overrides, this.onProgress);
      return { ...terrain, notes: [...notes, ...terrain.notes] };
    });
  }

  preview(overrides: ElevationOverrides): Promise<ImportPreview> {
    return this.withSource(overrides, async (source, notes) => {
      const preview = await previewImport(
        source,
        await this.hold(source, overrides),
        overrides,
        this.onProgress,
      );
      preview.summary.notes.unshift(...notes);
      return preview;
    });
  }

  private hold(source: RasterSource, overrides: ElevationOverrides): Promise<Float32Array> {
    // Only a picture's settings change the values that a source gives.
    const key = [overrides.width, overrides.minHeight, overrides.maxHeight, overrides.encoding].join();
    if (this.held?.key !== key) {
      const values = source.read(cutToHold(source), (share) =>
        this.onProgress?.('Reading the heights', share),
      );
      this.held = { key, values };
    }
    return this.held.values;
  }

  private withSource<Result>(
    overrides: ElevationOverrides,
    work: (source: RasterSource, notes: Set<string>) => Promise<Result>,
  ): Promise<Result> {
    const { files, onProgress } = this;
    const subject = subjectOf(files);
    return blaming(`${subject} cannot be used as terrain.`, async () => {
      const opened = await (this.opened ??= openFiles(files, (share) => onProgress?.('Opening', share)));
      const notes = new Set<string>();
      const crs = overrides.crs ? crsNamed(overrides.crs) : undefined;
      const { format, chosen } = withHeights(opened, notes);
      if (!format.isReadInParts) checkHeldSize(chosen.reduce((sum, { size }) => sum + size, 0));

      const tiles: { name: string; raster: RasterSource }[] = [];
      for (const [index, file] of chosen.entries()) {
        const source: Source = {
          ...file,
          overrides,
          crs,
          sideText: sideTextOf(file, opened),
          note: (sentence) => void notes.add(sentence),
          decodeOnce: (decode) =>
            this.decodeOnce(file, decode, (share) =>
              onProgress?.('Reading', (index + share) / chosen.length),
            ),
        };
        const lead = file.name === subject ? '' : `In ${file.name}:`;
        const raster = await blaming(lead, () => readRaster(format, source));
        const read: RasterSource['read'] = (cut, onShare) => blaming(lead, () => raster.read(cut, onShare));
        tiles.push({ name: file.name, raster: { ...raster, read } });
      }
      if (tiles.length > 1) notes.add(`${tiles.length} tiles were joined.`);
      return work(mosaic(tiles), notes);
    });
  }

  private decodeOnce<Result>(
    file: OpenFile,
    decode: (bytes: Uint8Array<ArrayBuffer>, onShare: (share: number) => void) => Result | Promise<Result>,
    onShare: (share: number) => void,
  ): Promise<Result> {
    if (!this.decoded.has(file)) {
      onShare(0);
      this.decoded.set(
        file,
        file.bytes().then((bytes) => decode(bytes, onShare)),
      );
    }
    return this.decoded.get(file) as Promise<Result>;
  }
}

/** Where there are several formats, only the best is read: the others are previews and notes on it. */
function withHeights(
  files: readonly OpenFile[],
  notes: Set<string>,
): { format: ElevationFormat; chosen: OpenFile[] } {
  const candidates = files.filter(({ name }) => !SIDE_FILE.test(name));
  const formatOf = ({ opening }: OpenFile): ElevationFormat | undefined =>
    FORMATS.find(({ matches }) => matches(opening));
  const found = new Set(candidates.map(formatOf));
  const format = [...USERS_FORMATS, BUILT_TERRAIN].find((each) => found.has(each));
  if (!format) {
    const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      USERS_FORMATS.map(({ name }) => name),
    );
    throw new InputError(`It is not a ${names}.`);
  }
  const skipped = candidates.filter((file) => formatOf(file) !== format).map(({ name }) => name);
  if (skipped.length > 0)
    notes.add(`Skipped: ${skipped.slice(0, 5).join(', ')}${skipped.length > 5 ? ' and more' : ''}.`);
  return { format, chosen: candidates.filter((file) => formatOf(file) === format) };
}

function sideTextOf(file: OpenFile, others: readonly OpenFile[]): Source['sideText'] {
  const stem = stemOf(file.name);
  return async (extension) => {
    const wanted = `${stem}.${extension}`.toLowerCase();
    const side = others.find(({ name }) => name.toLowerCase() === wanted);
    checkHeldSize(side?.size ?? 0);
    const bytes = await (side ? side.bytes() : file.beside?.(extension));
    return bytes && decodeLooseText(bytes);
  };
}

async function readRaster(format: ElevationFormat, source: Source): Promise<RasterSource> {
  const raster = await format.read(source);
  const prj = (source.crs ?? raster.crs) ? undefined : await source.sideText('prj');
  const { verticalUnit } = source.overrides;
  return {
    ...raster,
    crs: source.crs ?? (prj ? crsFromPrj(prj) : raster.crs),
    verticalUnit: verticalUnit ? VERTICAL_UNITS[verticalUnit] : raster.verticalUnit,
  };
}
