import { pictureHeader, type PictureSize } from '../../formats/picture-size';

/** In pixels, or null unless the bytes are laid out as a whole JPEG. Nothing is decoded. */
export function jpegSize(bytes: Uint8Array): PictureSize | null {
  const header = pictureHeader(bytes);
  const hasEndOfImage = bytes.at(-2) === 0xff && bytes.at(-1) === 0xd9;
  return header?.mediaType === 'image/jpeg' && hasEndOfImage ? header : null;
}
