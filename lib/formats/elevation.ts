import { blaming } from '../input-error';
import { perObject } from '../per-object';
import { WGS84, type Transformer } from '../terrain/crs';
import { terrainFromRaster, type OnProgress } from '../terrain/from-raster';
import { planImport } from '../terrain/import-plan';
import { cutToHold, previewImport, type ImportPreview } from '../terrain/import-preview';
import { mosaic, type Tile } from '../terrain/mosaic';
import { heldRaster, type OnShare, type RasterSource } from '../terrain/raster';
import { layoutOf, VERTICAL_UNITS, type ImportedTerrain } from '../terrain/terrain';
import { shiftWarnings } from './crs/datum-shift';
import { crsNamed, NO_REFERENCE, type Reference } from './crs/identify';
import { fittedFrame } from './crs/local-fit';
import { readPrj } from './crs/prj';
import { transformerFor } from './crs/transformer';
import { withHeights } from './elevation/choose-format';
import type { Decoder, ElevationFormat, ElevationOverrides, Source } from './elevation/format';
import { groundLayerOf } from './elevation/layers';
import { datasetOf, type Dataset } from './files/gdal-dataset';
import {
  checkHeldSize,
  openFiles,
  sideFileOf,
  stemOf,
  subjectOf,
  type GivenFile,
  type OpenFile,
} from './files/given-files';
import { readAuxiliary, type Band } from './raster/aux-xml';
import { decodeLooseText } from './text';

export type { ElevationOverrides };

interface FileCache {
  dataset?: Promise<Dataset>;
  decoded?: Promise<unknown>;
}

/** Reads an elevation file, or several: tiles, their side files, and zips of them. Errors name the file and the cause. */
export function readElevation(
  given: GivenFile | readonly GivenFile[],
  overrides: ElevationOverrides = {},
): Promise<ImportedTerrain> {
  return new Elevation([given].flat()).read(overrides);
}

/** Elevation files that are being imported. It keeps what it has decoded, so that another choice reads only headers. */
export class Elevation {
  private opened?: Promise<OpenFile[]>;
  private readonly cacheOf = perObject<OpenFile, FileCache>(() => ({}));
  private held?: { key: string; values: Promise<Float32Array> };

  constructor(
    private readonly files: readonly GivenFile[],
    private readonly onProgress?: OnProgress,
  ) {}

  read(overrides: ElevationOverrides): Promise<ImportedTerrain> {
    return this.withSource(overrides, async (source, transformer, notes) => {
      const isHeld = this.held && !cutToHold(source).isRough;
      const raster = isHeld ? heldRaster({ ...source, values: await this.hold(source, overrides) }) : source;
      const terrain = await terrainFromRaster(raster, transformer, overrides, this.onProgress);
      const frame = await fittedFrame(layoutOf(terrain));
      return { ...terrain, frame, notes: [...notes, ...terrain.notes] };
    });
  }

  preview(overrides: ElevationOverrides): Promise<ImportPreview> {
    return this.withSource(overrides, async (source, transformer, notes) => {
      const values = await this.hold(source, overrides);
      const preview = await previewImport(source, values, transformer, overrides, this.onProgress);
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
    work: (source: RasterSource, transformer: Transformer, notes: Set<string>) => Promise<Result>,
  ): Promise<Result> {
    const { files, onProgress } = this;
    const subject = subjectOf(files);
    return blaming(`${subject} cannot be used as terrain.`, async () => {
      const opened = await (this.opened ??= openFiles(files, (share) => onProgress?.('Opening', share)));
      const notes = new Set<string>();
      const crs = overrides.crs ? await crsNamed(overrides.crs) : undefined;
      const { format, chosen } = await withHeights(opened, notes);
      if (!format.isReadInParts) checkHeldSize(chosen.reduce((sum, { size }) => sum + size, 0));

      const rasters: Tile[] = [];
      for (const [index, file] of chosen.entries()) {
        const lead = file.name === subject ? '' : `In ${file.name}:`;
        const onShare: OnShare = (share) => onProgress?.('Reading', (index + share) / chosen.length);
        const cache = this.cacheOf(file);
        const source: Source = {
          ...file,
          overrides,
          crs,
          ...(await blaming(lead, () => sideFilesOf(file, opened))),
          dataset: () => (cache.dataset ??= datasetOf(file, opened)),
          note: (sentence) => void notes.add(sentence),
          decodeOnce<Result>(decode: Decoder<Result>) {
            if (!cache.decoded) onShare(0);
            cache.decoded ??= file.bytes().then((bytes) => decode(bytes, onShare));
            return cache.decoded as Promise<Result>;
          },
        };
        const raster = await blaming(lead, () => readRaster(format, source));
        const read: RasterSource['read'] = (cut, onShare) => blaming(lead, () => raster.read(cut, onShare));
        rasters.push({ name: file.name, raster: { ...raster, read } });
      }
      const tiles = await groundLayerOf(rasters, (sentence) => notes.add(sentence));
      if (tiles.length > 1) notes.add(`${tiles.length} tiles were joined.`);
      const joined = mosaic(tiles, () => notes.add('Tiles whose cells differ were resampled to the finest.'));
      const transformer = await transformerFor([joined.crs, WGS84]);
      for (const warning of await shiftWarnings(joined.crs, planImport(joined, transformer, overrides)))
        notes.add(warning);
      return work(joined, transformer, notes);
    });
  }
}

async function sideFilesOf(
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
async function readRaster(format: ElevationFormat, source: Source): Promise<RasterSource> {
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
