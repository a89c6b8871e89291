import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import { alphaBandOf, maskOf } from '../raster/geotiff-heights';

/** Reads a window of an image as red, green, blue and alpha. */
export type ColourReader = (
  window: [left: number, top: number, right: number, bottom: number],
) => Promise<Uint8Array>;

/** Values of PhotometricInterpretation. */
const [GREY, RGB, PALETTE] = [1, 2, 3];
const OPAQUE = 255;

/** For an image of any colour model. */
export async function colourReader(image: GeoTIFFImage, noData: number | null): Promise<ColourReader> {
  const tags = image.getFileDirectory();
  const model = tags.getValue('PhotometricInterpretation');
  const bands = image.getSamplesPerPixel();
  const alphaBand = await alphaBandOf(image);
  const alphaBands = alphaBand === undefined ? [] : [alphaBand];

  if (model !== GREY && model !== RGB && model !== PALETTE) {
    // The library's conversion is for the rest, since it drops alpha and a palette's index of no data.
    return async (window) => {
      const [red, green, blue] = (await image.readRGB({
        window,
        interleave: false,
      })) as unknown as Uint8Array[];
      return joined([red, green, blue], noData);
    };
  }
  // Some programs mark three bands of colour as grey with extras.
  const colourBands = bands - alphaBands.length >= 3 ? [0, 1, 2] : [0];
  const palette = colourBands.length === 1 && (await paletteOf(image, model === PALETTE));
  return async (window) => {
    const planes = await image.readRasters({ window, samples: [...colourBands, ...alphaBands] });
    const [first, ...others] = planes as unknown as Uint8Array[];
    if (!palette) return joined([first, ...others], noData);
    const alpha = others[0] ?? first.map((index) => (index === noData ? 0 : OPAQUE));
    return joined([...palette.map((shades) => first.map((index) => shades[index])), alpha], null);
  };
}

/** JPEG holds no alpha, so a TIFF of such tiles keeps it in a further image of the same size. */
export async function masked(
  tiff: GeoTIFF,
  fileSize: number,
  image: GeoTIFFImage,
  readColours: ColourReader,
): Promise<ColourReader> {
  const mask = await maskOf(tiff, fileSize, image);
  if (!mask) return readColours;
  return async (window) => {
    const pixels = await readColours(window);
    const [shown] = await mask.readRasters({ window, samples: [0] });
    for (let at = 0; at < shown.length; at++) if (shown[at] === 0) pixels[4 * at + 3] = 0;
    return pixels;
  };
}

/** For each of red, green and blue, the shade of each index. */
async function paletteOf(image: GeoTIFFImage, isListed: boolean): Promise<Uint8Array[]> {
  const count = 2 ** image.getBitsPerSample();
  const listed = isListed && ((await image.getFileDirectory().loadValue('ColorMap')) as ArrayLike<number>);
  return [0, 1, 2].map((channel) =>
    new Uint8Array(count).map((_, index) =>
      listed ? listed[channel * count + index] >> 8 : (255 * index) / (count - 1),
    ),
  );
}

function joined([red, green, blue, alpha]: Uint8Array[], noData: number | null): Uint8Array {
  const pixels = new Uint8Array(4 * red.length);
  for (let at = 0; at < red.length; at++) {
    const isMissing = red[at] === noData && green[at] === noData && blue[at] === noData;
    pixels[4 * at] = red[at];
    pixels[4 * at + 1] = green[at];
    pixels[4 * at + 2] = blue[at];
    pixels[4 * at + 3] = isMissing ? 0 : alpha ? alpha[at] : OPAQUE;
  }
  return pixels;
}
