const START_OF_IMAGE = 0xffd8;
const END_OF_IMAGE = 0xffd9;
/** The headers of a baseline, an extended and a progressive frame. */
const FRAMES = [0xffc0, 0xffc1, 0xffc2];
/** A marker, a length, the precision, the height and the width. */
const FRAME_BYTES = 9;

/** In pixels, or null unless the bytes are laid out as a whole JPEG. Nothing is decoded. */
export function jpegSize(bytes: Uint8Array): { width: number; height: number } | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < FRAME_BYTES) return null;
  if (view.getUint16(0) !== START_OF_IMAGE || view.getUint16(bytes.length - 2) !== END_OF_IMAGE) return null;
  for (let at = 2; at + FRAME_BYTES <= bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    if (FRAMES.includes(view.getUint16(at)))
      return { height: view.getUint16(at + 5), width: view.getUint16(at + 7) };
  }
  return null;
}
