export interface PictureSize {
  width: number;
  height: number;
}

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const START_OF_IMAGE = 0xffd8;
const APPLICATION_1 = 0xffe1;
const EXIF = 0x45786966;
/** The headers of a baseline, an extended and a progressive frame. */
const FRAMES = [0xffc0, 0xffc1, 0xffc2];
/** A marker, a length, the precision, the height and the width. */
const FRAME_BYTES = 9;
/** Holds the size in a PNG, and in each kind of WebP. */
const HEADER_BYTES = 30;

/** What the header of a PNG, JPEG or WebP says, or null for anything else. Nothing is decoded. */
export function pictureHeader(bytes: Uint8Array): (PictureSize & { mediaType: string }) | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const opening = bytes.length < HEADER_BYTES ? '' : String.fromCharCode(...bytes.subarray(0, HEADER_BYTES));
  if (opening.startsWith(PNG_SIGNATURE))
    return { mediaType: 'image/png', width: view.getUint32(16), height: view.getUint32(20) };
  const isWebp = /^RIFF.{4}WEBP/s.test(opening);
  const size = isWebp ? webpSize(view, opening.slice(12, 16)) : jpegSize(view);
  return size && { mediaType: isWebp ? 'image/webp' : 'image/jpeg', ...size };
}

function jpegSize(view: DataView): PictureSize | null {
  for (const at of jpegSegments(view)) {
    if (FRAMES.includes(view.getUint16(at)))
      return { height: view.getUint16(at + 5), width: view.getUint16(at + 7) };
  }
  return null;
}

/** Where each segment before the pixels starts. */
function* jpegSegments(view: DataView): Generator<number> {
  if (view.byteLength < FRAME_BYTES || view.getUint16(0) !== START_OF_IMAGE) return;
  for (let at = 2; at + FRAME_BYTES <= view.byteLength; at += 2 + view.getUint16(at + 2)) {
    if (view.getUint8(at) !== 0xff) return;
    yield at;
  }
}

/** The first chunk is lossy, lossless or extended, and each packs the size in its own way. */
function webpSize(view: DataView, chunk: string): PictureSize | null {
  const bits = (at: number, skip: number, count: number): number =>
    (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  if (chunk === 'VP8 ') return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
  if (chunk === 'VP8L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return chunk === 'VP8X' ? { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 } : null;
}

/** Blanks a JPEG's Exif mark in place. A world file places the pixels as stored, and a browser would turn them. */
export function withoutOrientation<Bytes extends Uint8Array>(bytes: Bytes): Bytes {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const at of jpegSegments(view))
    if (view.getUint16(at) === APPLICATION_1 && view.getUint32(at + 4) === EXIF) view.setUint32(at + 4, 0);
  return bytes;
}

/** In pixels, or null unless the bytes are laid out as a whole JPEG. Nothing is decoded. */
export function wholeJpegSize(bytes: Uint8Array): PictureSize | null {
  const header = pictureHeader(bytes);
  const hasEndOfImage = bytes.at(-2) === 0xff && bytes.at(-1) === 0xd9;
  return header?.mediaType === 'image/jpeg' && hasEndOfImage ? header : null;
}
