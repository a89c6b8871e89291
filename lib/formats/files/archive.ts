import { Gunzip } from 'fflate';
import { InputError, isInputError } from '../../input-error';
import { crc32, isHidden, isZip, MAX_ENTRIES, MAX_UNPACKED_BYTES, unzip, type NamedBytes } from '../zip';

/** A .tar.gz is two deep, and a download of zipped tiles may put those in a zip. */
const MOST_DEPTH = 3;
/** Deflate expands at most a thousandfold, so a step takes 64 MB at most before the limit is checked. */
const INFLATE_STEP = 65_536;
const TAR_BLOCK = 512;

/** Tells a zip, a gzip or a tar by its first kilobyte. */
export function isArchive({ name, bytes }: NamedBytes): boolean {
  // A spreadsheet is a zip, and bare heights may begin with any two bytes.
  if (/\.(xlsx|ods|docx|qgz|aprx)$/i.test(name)) return false;
  return isZip(bytes) || isTar(bytes) || (isGzip(bytes) && !/\.(hgt|bil|flt|raw|r16|r32)$/i.test(name));
}

/** The files in an archive, and in those inside it. `onBytes` hears each one's size, and may throw to stop. */
export function unpack(file: NamedBytes, onBytes: (count: number) => void, depth = 1): NamedBytes[] {
  const { bytes } = file;
  const entries = isZip(bytes) ? unzip(bytes) : isTar(bytes) ? untar(bytes) : [gunzip(file)];
  return entries.flatMap((entry) => {
    // Entries of two archives may have one name.
    const named = depth > 1 && !isGzip(bytes) ? { ...entry, name: `${file.name}/${entry.name}` } : entry;
    if (depth < MOST_DEPTH && isArchive(entry)) return unpack(named, onBytes, depth + 1);
    onBytes(entry.bytes.length);
    return named;
  });
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

function isTar(bytes: Uint8Array): boolean {
  return textAt(bytes, 257, 5) === 'ustar';
}

function gunzip({ name, bytes }: NamedBytes): NamedBytes {
  const chunks: Uint8Array[] = [];
  let [size, lastMember] = [0, 0];
  const stream = new Gunzip((chunk) => {
    if ((size += chunk.length) > MAX_UNPACKED_BYTES)
      throw new InputError('Unpacked, it is larger than the limit of 1 GB.');
    chunks.push(chunk);
  });
  stream.onmember = () => (lastMember = size);
  try {
    for (let at = 0; at < bytes.length; at += INFLATE_STEP)
      stream.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
    const whole = new Uint8Array(size);
    chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    const checksum = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 8, true);
    if (checksum !== crc32(whole.subarray(lastMember))) throw new RangeError('The checksum differs.');
    return { name: name.replace(/\.tgz$/i, '.tar').replace(/\.gz(ip)?$/i, ''), bytes: whole };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a gzip file, but is damaged or cut short.', { cause: error });
  }
}

function untar(bytes: NamedBytes['bytes']): NamedBytes[] {
  const entries: NamedBytes[] = [];
  for (let at = 0; at < bytes.length && bytes[at] !== 0;) {
    const size = parseInt(textAt(bytes, at + 124, 12), 8);
    const start = at + TAR_BLOCK;
    if (!(size >= 0 && start + size <= bytes.length))
      throw new InputError('It starts like a tar file, but is damaged or cut short.');
    const name = [textAt(bytes, at + 345, 155), textAt(bytes, at, 100)]
      .filter(Boolean)
      .join('/')
      .replace(/^\.\//, '');
    const isFile = ['0', ''].includes(textAt(bytes, at + 156, 1));
    if (isFile && !isHidden(name)) entries.push({ name, bytes: bytes.subarray(start, start + size) });
    if (entries.length > MAX_ENTRIES) throw new InputError(`It holds more than ${MAX_ENTRIES} files.`);
    at = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return entries;
}

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(start, start + length)).split('\0')[0];
}
