import type { GeoTIFFImage } from 'geotiff';
import { InputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import type { PixelWindow, PictureSource, Pixels } from '../../terrain/drape';
import { checkSourceSize, type OnShare, type Placement } from '../../terrain/raster';
import { readGeoKeys } from '../crs/geo-keys';
import type { OpenFile } from '../files/given-files';
import { openTiff, readPlacement, unlessDamaged } from '../raster/geotiff';
import { checkBlocks, overviewFor } from '../raster/geotiff-heights';
import { colourReader, masked, type ColourReader } from './tiff-colours';

export interface TiffPicture extends PictureSource {
  /** By its keys. It is looked up only when asked for. */
  readCrs(): Promise<Crs | null>;
  /** Absent in a plain TIFF. */
  placement?: Placement;
}

const MAX_READ_PIXELS = 2 ** 30;
/** The most that one row of tiles, or one strip, may hold. */
const MAX_BAND_PIXELS = 2 ** 26;
const BAND_PIXELS = 2 ** 21;

/** Reads only the header. */
export function openTiffPicture(file: OpenFile): Promise<TiffPicture> {
  return unlessDamaged(async () => {
    const tiff = await openTiff(file);
    const full = await tiff.getImage();
    const [columns, rows] = [full.getWidth(), full.getHeight()];
    checkSourceSize(columns, rows);
    if (full.getBitsPerSample() > 8) {
      throw new InputError(
        `It has ${full.getBitsPerSample()} bits a sample, and a photo must have 8. If it holds heights, use “Replace the terrain”.`,
      );
    }
    return {
      columns,
      rows,
      readCrs: async () => (await readGeoKeys(full)).crs,
      placement: await readPlacement(full),
      read: (part, onShare) =>
        unlessDamaged(async () => {
          const image = (await overviewFor(tiff, columns / part.step)) ?? full;
          await checkBlocks(image, file.size);
          const scaled = scaledPart(part, image.getWidth() / columns, image.getHeight() / rows);
          const readColours = await colourReader(image, full.getGDALNoData());
          return readShrunk(image, await masked(tiff, file.size, image, readColours), scaled, onShare);
        }),
    };
  });
}

function scaledPart(
  { left, top, width, height, step }: PixelWindow,
  across: number,
  down: number,
): PixelWindow {
  const [first, upper] = [Math.floor(left * across), Math.floor(top * down)];
  return {
    left: first,
    top: upper,
    width: Math.max(1, Math.round((left + width) * across) - first),
    height: Math.max(1, Math.round((top + height) * down) - upper),
    step: Math.max(1, step * across),
  };
}

/** Decodes a band of rows at a time. Each pixel of the result is the mean of those that fall in it. */
async function readShrunk(
  image: GeoTIFFImage,
  readColours: ColourReader,
  part: PixelWindow,
  onShare: OnShare,
): Promise<Pixels> {
  const blockRows = image.getTileHeight();
  if (part.width * part.height > MAX_READ_PIXELS || part.width * blockRows > MAX_BAND_PIXELS) {
    throw new InputError(
      `${part.width} × ${part.height} of its pixels lie over the terrain, which is too many to read. Give it overviews in a GIS.`,
    );
  }
  const [width, height] = [Math.ceil(part.width / part.step), Math.ceil(part.height / part.step)];
  const data = new Uint8ClampedArray(4 * width * height);
  const targetColumns = new Int32Array(part.width).map((_, column) => ((column + 0.5) * width) / part.width);
  const targetRow = (row: number): number => Math.floor(((row + 0.5 - part.top) * height) / part.height);
  const means = new RowMeans(width);
  const bandRows = blockRows * Math.ceil(BAND_PIXELS / (blockRows * image.getWidth()));
  const end = part.top + part.height;
  for (let top = part.top, bottom; top < end; top = bottom) {
    bottom = Math.min(end, (Math.floor(top / bandRows) + 1) * bandRows);
    const band = await readColours([part.left, top, part.left + part.width, bottom]);
    for (let row = top; row < bottom; row++) {
      means.add(band.subarray(4 * (row - top) * part.width), targetColumns);
      if (targetRow(row + 1) > targetRow(row)) means.moveTo(data.subarray(4 * targetRow(row) * width));
    }
    onShare((bottom - part.top) / part.height);
  }
  return { width, height, data };
}

/** Sums rows of pixels into one narrower row, with their colours weighted by alpha. */
class RowMeans {
  private readonly sums: Float64Array;
  private readonly counts: Uint32Array;

  constructor(width: number) {
    this.sums = new Float64Array(4 * width);
    this.counts = new Uint32Array(width);
  }

  add(row: Uint8Array, targetColumns: Int32Array): void {
    const { sums, counts } = this;
    for (let column = 0; column < targetColumns.length; column++) {
      const target = targetColumns[column];
      const alpha = row[4 * column + 3];
      for (let channel = 0; channel < 3; channel++)
        sums[4 * target + channel] += alpha * row[4 * column + channel];
      sums[4 * target + 3] += alpha;
      counts[target]++;
    }
  }

  moveTo(row: Uint8ClampedArray): void {
    const { sums, counts } = this;
    for (let column = 0; column < counts.length; column++) {
      const alpha = sums[4 * column + 3];
      for (let channel = 0; channel < 3; channel++)
        row[4 * column + channel] = sums[4 * column + channel] / (alpha || 1);
      row[4 * column + 3] = alpha / counts[column];
    }
    sums.fill(0);
    counts.fill(0);
  }
}
