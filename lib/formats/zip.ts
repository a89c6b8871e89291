import { unzipSync } from 'fflate';
import { InputError, isInputError } from '../input-error';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export const MAX_UNPACKED_BYTES = 2 ** 30;
export const MAX_ENTRIES = 1000;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && [3, 5].includes(bytes[2]);
}

/** A folder, or a file that a system adds. */
export function isHidden(name: string): boolean {
  return /(^|\/)(\.|__MACOSX\/|Thumbs\.db$)|\/$/i.test(name);
}

/** The files in a zip, without folders and the hidden files that systems add. None grows past its declared size. */
export function unzip(bytes: Uint8Array): NamedBytes[] {
  try {
    let [total, count] = [0, 0];
    // The directory is read by itself first, so that a bomb is refused before any of it is unpacked.
    unzipSync(bytes, {
      filter({ size, originalSize }) {
        // A stored entry is copied at its packed size, whatever else it declares.
        if ((total += Math.max(size, originalSize)) > MAX_UNPACKED_BYTES)
          throw new InputError('Unpacked, it is larger than the limit of 1 GB.');
        if (++count > MAX_ENTRIES) throw new InputError(`It holds more than ${MAX_ENTRIES} files.`);
        return false;
      },
    });
    const entries = Object.entries(unzipSync(bytes, { filter: ({ name }) => !isHidden(name) }));
    const checksums = checksumsOf(bytes);
    if (checksums.size > 0 && !entries.every(([, content]) => checksums.has(crc32(content))))
      throw new RangeError('A checksum differs.');
    return entries.map(([name, content]) => ({ name, bytes: content as NamedBytes['bytes'] }));
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a zip, but is damaged, cut short or locked with a password.', {
      cause: error,
    });
  }
}

/** fflate checks none, and damaged heights would pass for ground. Empty where only ZIP64 records place the directory. */
function checksumsOf(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== DIRECTORY_END) end--;
  const checksums = new Set<number>();
  for (let at = view.getUint32(end + 16, true); at < end && view.getUint32(at, true) === DIRECTORY_ENTRY;) {
    checksums.add(view.getUint32(at + 16, true));
    // The name, the extra fields and the comment follow.
    at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return checksums;
}

const TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** The checksum of zip and PNG. */
export function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = TABLE[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}
