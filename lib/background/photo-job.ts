import { inParts, type OpenFile } from '../formats/files/given-files';
import { readPhoto, type ImportedPhoto } from '../formats/photo';
import { pictureHeader, withoutOrientation } from '../formats/picture-size';
import { InputError } from '../input-error';
import type { JobContext } from '../jobs/job';
import type { PictureSource, Pixels } from '../terrain/drape';
import type { TerrainLayout } from '../terrain/terrain';

export interface ReadPhoto extends Omit<ImportedPhoto, 'pixels'> {
  picture: Blob;
  width: number;
  height: number;
}

/** A browser decodes the whole image, at four bytes a pixel. */
const MAX_IMAGE_SIDE = 16_384;
const MAX_IMAGE_MEGABYTES = 400;
/** Holds a JPEG's header, with a thumbnail and a colour profile before the size. */
const HEADER_BYTES = 2 ** 22;
const QUALITY = 0.9;

/** It takes a browser, whose image codecs it uses. */
export async function readPhotoFiles(
  { files, layout, crs }: { files: File[]; layout: TerrainLayout; crs: string },
  context: JobContext<number>,
): Promise<ReadPhoto> {
  const onShare = (share: number): void => context.report(share);
  const { pixels, ...rest } = await readPhoto(files.map(inParts), layout, { crs, openImage, onShare });
  return { ...rest, picture: await encodeImage(pixels), width: pixels.width, height: pixels.height };
}

/** Opens a PNG, JPEG or WebP. Nothing is decoded until it is read. */
async function openImage(file: OpenFile): Promise<PictureSource> {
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
      const context = contextOf(bitmap);
      context.drawImage(bitmap, 0, 0);
      bitmap.close();
      const { data } = context.getImageData(0, 0, resizeWidth, resizeHeight);
      return { width: resizeWidth, height: resizeHeight, data };
    },
  };
}

/** As a WebP, or as a PNG in a browser that writes none. */
function encodeImage(pixels: Pixels): Promise<Blob> {
  const context = contextOf(pixels);
  context.putImageData(new ImageData(pixels.data, pixels.width, pixels.height), 0, 0);
  return context.canvas.convertToBlob({ type: 'image/webp', quality: QUALITY });
}

function contextOf({ width, height }: { width: number; height: number }): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no room for a picture of that size.');
  return context;
}
