import { InputError } from '../../input-error';
import { pictureHeader } from '../picture-size';

/** Pixels. Every graphics card that has WebGL 2 in practice takes a texture of this size. */
export const MAX_PICTURE_SIDE = 4096;
/** Holds the largest picture as a PNG that does not compress. */
export const MAX_PICTURE_MEGABYTES = 70;

/** The media type of a photo's stored picture, which is a PNG, JPEG or WebP. Throws for anything else. */
export function checkPicture(bytes: Uint8Array): string {
  const header = pictureHeader(bytes);
  if (!header) throw new InputError("A photo's picture must be a PNG, JPEG or WebP.");
  const { width, height, mediaType } = header;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PICTURE_SIDE) {
    throw new InputError(
      `A photo's picture may be 1 to ${MAX_PICTURE_SIDE} pixels a side, not ${width} by ${height}.`,
    );
  }
  return mediaType;
}
