import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import { clamp } from '../../geometry/clamp';
import { InputError } from '../../input-error';
import { checkGridSize, type Cut, type OnShare, type Run } from '../../terrain/raster';
import type { Band } from './aux-xml';
import { decoderPoolFor } from './tiff-decoders';

/** About how many samples are decoded at once, and the most blocks along a side of that window. */
const WINDOW_SAMPLES = 2 ** 22;
const WINDOW_BLOCKS = 32;
const MAX_OVERVIEWS = 24;
/** The NewSubfileType of a reduced copy that is no mask. */
const OVERVIEW = 1;
/** The bit of NewSubfileType that marks a mask. */
const MASK = 4;
/** Values of ExtraSamples. Any other band, such as infrared, is no alpha. */
const ALPHAS = [1, 2];

/** Refuses an image whose strips or tiles are too large to decode, or not all there. */
export async function checkBlocks(image: GeoTIFFImage, fileLength: number): Promise<void> {
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  checkGridSize(
    Math.max(2, width),
    Math.max(2, height),
    'A larger GeoTIFF must be saved in tiles or strips.',
  );
  // The decoder would read what is missing as zeros, which pass for ground at sea level.
  const offsets = await blockTable(image, 'Offsets');
  const lengths = await blockTable(image, 'ByteCounts');
  let isWhole = offsets.length >= Math.ceil(image.getWidth() / width) * Math.ceil(image.getHeight() / height);
  for (let block = 0; isWhole && block < offsets.length; block++)
    isWhole = offsets[block] + lengths[block] <= fileLength;
  if (!isWhole) throw new InputError('It is cut short: part of it is missing. Copy or download it again.');
}

/** Reads a cut of the first band, a window at a time. Blocks that hold none of its samples are mostly passed over. */
export async function readHeights(
  tiff: GeoTIFF,
  fileLength: number,
  { noData: declared, scale = 1, offset = 0 }: Band,
  cut: Cut,
  onShare: OnShare,
): Promise<Float32Array> {
  const full = await tiff.getImage();
  const image = (cut.isRough && (await overviewFor(tiff, full.getWidth() / cut.columns.step))) || full;
  if (image !== full) await checkBlocks(image, fileLength);
  const pool = decoderPoolFor(image);
  const mask = await maskOf(tiff, fileLength, image);
  const alpha = await alphaBandOf(image);
  const bands = alpha ? [0, alpha] : [0];
  // A block that is left out holds no data, or zeros where the file has no value for that.
  const lengths = await blockTable(image, 'ByteCounts');
  const isSparse = declared !== undefined && lengths.includes(0);

  const columns = placesOf(cut.columns, image.getWidth() / full.getWidth());
  const rows = placesOf(cut.rows, image.getHeight() / full.getHeight());
  const [blockWidth, blockHeight] = [image.getTileWidth(), image.getTileHeight()];
  const blocksAcross = blocksPerWindow(columns, blockWidth, blockHeight);
  const windowWidth = Math.min(image.getWidth(), blocksAcross * blockWidth);
  const blocksDown = blocksPerWindow(rows, blockHeight, windowWidth);

  const blocksInRow = Math.ceil(image.getWidth() / blockWidth);
  const isLeftOut = (column: number, row: number): boolean =>
    lengths[Math.floor(row / blockHeight) * blocksInRow + Math.floor(column / blockWidth)] === 0;

  const values = new Float32Array(columns.length * rows.length);
  for (const [top, bottom] of spansOf(rows, blocksDown * blockHeight)) {
    for (const [left, right] of spansOf(columns, blocksAcross * blockWidth)) {
      const window = [columns[left], rows[top], columns[right] + 1, rows[bottom] + 1];
      const [samples, opacities] = await image.readRasters({ window, samples: bands, pool });
      const shown = mask ? (await mask.readRasters({ window, samples: [0] }))[0] : opacities;
      const noData =
        declared !== undefined && samples instanceof Float32Array ? Math.fround(declared) : declared;
      for (let row = top; row <= bottom; row++) {
        const start = (rows[row] - window[1]) * (window[2] - window[0]) - window[0];
        for (let column = left; column <= right; column++) {
          const at = start + columns[column];
          const isHole =
            samples[at] === noData ||
            shown?.[at] === 0 ||
            (isSparse && isLeftOut(columns[column], rows[row]));
          values[row * columns.length + column] = isHole ? NaN : samples[at] * scale + offset;
        }
      }
    }
    onShare((bottom + 1) / rows.length);
  }
  return values;
}

async function blockTable(image: GeoTIFFImage, what: 'Offsets' | 'ByteCounts'): Promise<number[]> {
  const table = await image.getFileDirectory().loadValue(`${image.isTiled ? 'Tile' : 'Strip'}${what}`);
  return Array.from<number | bigint, number>(table ?? [], Number);
}

/** A further image of the same size, which is 0 where there is no data. */
export async function maskOf(
  tiff: GeoTIFF,
  fileLength: number,
  image: GeoTIFFImage,
): Promise<GeoTIFFImage | undefined> {
  for (let index = 1; index <= 2 * MAX_OVERVIEWS + 1; index++) {
    const mask = await tiff.getImage(index).catch(() => undefined);
    if (!mask) break;
    const isMask = (mask.getFileDirectory().getValue('NewSubfileType') ?? 0) & MASK;
    if (!isMask || mask.getWidth() !== image.getWidth()) continue;
    await checkBlocks(mask, fileLength);
    return mask;
  }
  return undefined;
}

export async function alphaBandOf(image: GeoTIFFImage): Promise<number | undefined> {
  const extras = Array.from(
    ((await image.getFileDirectory().loadValue('ExtraSamples')) ?? []) as ArrayLike<number>,
  );
  const alpha = extras.findIndex((kind) => ALPHAS.includes(kind));
  return alpha < 0 ? undefined : image.getSamplesPerPixel() - extras.length + alpha;
}

/** The smallest reduced copy in the file that is about `width` samples wide or more. */
export async function overviewFor(tiff: GeoTIFF, width: number): Promise<GeoTIFFImage | undefined> {
  let best: GeoTIFFImage | undefined;
  for (let index = 1; index <= MAX_OVERVIEWS; index++) {
    const image = await tiff.getImage(index).catch(() => undefined);
    if (!image) break;
    const isOverview = image.getFileDirectory().getValue('NewSubfileType') === OVERVIEW;
    if (isOverview && image.getWidth() >= width && image.getWidth() < (best?.getWidth() ?? Infinity))
      best = image;
  }
  return best;
}

/** Where a run's samples are in an image that is `scale` times the size of the full one. */
function placesOf({ first, step, count }: Run, scale: number): Int32Array {
  return new Int32Array(count).map((_, index) => Math.floor((first + index * step + 0.5) * scale));
}

/** One, where the places lie so far apart that there are blocks to pass over. */
function blocksPerWindow(places: Int32Array, blockSide: number, otherSide: number): number {
  if (places[1] - places[0] > blockSide) return 1;
  return clamp(Math.floor(WINDOW_SAMPLES / (blockSide * otherSide)), 1, WINDOW_BLOCKS);
}

/** The first and last index of the places within each stretch of `length`. */
function* spansOf(places: Int32Array, length: number): Generator<[first: number, last: number]> {
  for (let first = 0, last = 0; first < places.length; first = ++last) {
    const end = (Math.floor(places[first] / length) + 1) * length;
    while (places[last + 1] < end) last++;
    yield [first, last];
  }
}
