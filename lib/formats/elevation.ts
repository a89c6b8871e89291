import { blaming } from '../input-error';
import { WGS84, type Transformer } from '../terrain/crs';
import { terrainFromRaster, type OnProgress } from '../terrain/from-raster';
import { planImport } from '../terrain/import-plan';
import { cutToHold, previewImport, type ImportPreview } from '../terrain/import-preview';
import { mosaic, type Tile } from '../terrain/mosaic';
import { heldRaster, type RasterSource } from '../terrain/raster';
import { layoutOf, type ImportedTerrain } from '../terrain/terrain';
import { shiftWarnings } from './crs/datum-shift';
import { crsNamed } from './crs/identify';
import { fittedFrame } from './crs/local-fit';
import { transformerFor } from './crs/transformer';
import { withHeights } from './elevation/choose-format';
import type { ElevationOverrides, Source } from './elevation/format';
import { groundLayerOf } from './elevation/layers';
import { readRaster, sideFilesOf } from './elevation/side-files';
import { subjectOf } from './files/file-names';
import { datasetOf, type Dataset } from './files/gdal-dataset';
import { checkHeldSize, openFiles, type GivenFile, type OpenFile } from './files/given-files';

export type { GivenFile, ElevationOverrides };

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
  private readonly decoded = new Map<OpenFile, Promise<unknown>>();
  private readonly datasets = new Map<OpenFile, Promise<Dataset>>();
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
      const preview = await previewImport(
        source,
        await this.hold(source, overrides),
        transformer,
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
        const source: Source = {
          ...file,
          overrides,
          crs,
          ...(await blaming(lead, () => sideFilesOf(file, opened))),
          dataset: () => this.datasetOnce(file, opened),
          note: (sentence) => void notes.add(sentence),
          decodeOnce: (decode) =>
            this.decodeOnce(file, decode, (share) =>
              onProgress?.('Reading', (index + share) / chosen.length),
            ),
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

  private async datasetOnce(file: OpenFile, opened: readonly OpenFile[]): Promise<Dataset> {
    checkHeldSize(file.size);
    const dataset = this.datasets.get(file) ?? datasetOf(file, opened);
    this.datasets.set(file, dataset);
    return dataset;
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
