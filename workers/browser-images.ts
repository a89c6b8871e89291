import type { OpenFile } from '../lib/formats/elevation/files';
import { pictureHeader, withoutOrientation } from '../lib/formats/picture-size';
import { InputError } from '../lib/input-error';
import type { PictureSource, Pixels } from '../lib/terrain/drape';

/** A browser decodes the whole image, at four bytes a pixel. */
const MAX_IMAGE_SIDE = 16_384;
const MAX_IMAGE_MEGABYTES = 400;
/** Holds a JPEG's header, with a thumbnail and a colour profile before the size. */
const HEADER_BYTES = 2 ** 22;
const QUALITY = 0.9;

/** Opens a PNG, JPEG or WebP. Nothing is decoded until it is read. */
export async function openImage(file: OpenFile): Promise<PictureSource> {
  const header = pictureHeader(await file.slice(0, HEADER_BYTES));
  if (!header) throw new InputError('It is not a TIFF, PNG, JPEG or WebP, or its start is damaged.');
  if (header.width * header.height > MAX_IMAGE_SIDE ** 2 || file.size > MAX_IMAGE_MEGABYTES * 2 ** 20) {
    throw new InputError(
      `It is larger than the limit of ${MAX_IMAGE_SIDE} × ${MAX_IMAGE_SIDE} pixels or ${MAX_IMAGE_MEGABYTES} MB. Save it as a GeoTIFF.`,
    );
  }
  return {
    columns: header.width,
    rows: header.height,
    async read({ left, top, width, height, step }) {
      const [resizeWidth, resizeHeight] = [Math.ceil(width / step), Math.ceil(height / step)];
      const image = new Blob([withoutOrientation(await file.bytes())]);
      const options = { resizeWidth, resizeHeight, resizeQuality: 'high' } as const;
      const bitmap = await createImageBitmap(image, left, top, width, height, options).catch(
        (cause: unknown) => {
          throw new InputError('It starts like a picture, but is damaged or cut short.', { cause });
        },
      );
      const pen = penOf(bitmap);
      pen.drawImage(bitmap, 0, 0);
      bitmap.close();
      const { data } = pen.getImageData(0, 0, resizeWidth, resizeHeight);
      return { width: resizeWidth, height: resizeHeight, data };
    },
  };
}

/** As a WebP, or as a PNG in a browser that writes none. */
export function encodeImage(pixels: Pixels): Promise<Blob> {
  const pen = penOf(pixels);
  pen.putImageData(new ImageData(pixels.data, pixels.width, pixels.height), 0, 0);
  return pen.canvas.convertToBlob({ type: 'image/webp', quality: QUALITY });
}

function penOf({ width, height }: { width: number; height: number }): OffscreenCanvasRenderingContext2D {
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser has no room for a picture of that size.');
  return pen;
}
