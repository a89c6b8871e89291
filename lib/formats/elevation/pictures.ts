import { convertIndexedToRgb, decode } from 'fast-png';
import { Unzlib } from 'fflate';
import { InputError, isInputError } from '../../input-error';
import { checkGridSize } from '../../terrain/raster';
import type { NamedBytes } from '../zip';
import { viewOf } from './binary-grids';

/** A picture's own samples, from the top row down. No gamma or colour profile has touched them. */
export interface Picture {
  columns: number;
  rows: number;
  /** Grey, grey and alpha, RGB or RGBA. */
  channels: number;
  samples: ArrayLike<number>;
}

/** The chunks of a PNG that its samples depend on. Others, such as a colour profile, may unpack to any size. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
const PNG_SIGNATURE_BYTES = 8;
const INFLATE_STEP = 16_384;

export const isPng = ({ bytes }: NamedBytes): boolean => bytes[0] === 0x89 && bytes[1] === 0x50;
export const isBmp = ({ bytes }: NamedBytes): boolean =>
  bytes[0] === 0x42 && bytes[1] === 0x4d && bytes[17] === 0;
export const isRaw = ({ name }: NamedBytes): boolean => /\.(raw|r8|r16|r32)$/i.test(name);

export function readPicture(file: NamedBytes): Picture {
  try {
    return isRaw(file) ? readRaw(file) : isPng(file) ? readPng(file.bytes) : readBmp(file.bytes);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a picture, but is damaged or cut short.', { cause: error });
  }
}

function readPng(bytes: Uint8Array): Picture {
  checkGridSize(viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20));
  const png = decode(pixelChunksOf(bytes), { checkCrc: true });
  if (png.depth < 8 && !png.palette)
    throw new InputError(`It has only ${2 ** png.depth} shades. Save it with 8 or 16 bits.`);
  const samples = png.palette ? convertIndexedToRgb(png) : png.data;
  const { width: columns, height: rows } = png;
  return { columns, rows, channels: samples.length / (columns * rows), samples };
}

/** The decoder unpacks without a limit, so a PNG that holds more than its header has room for is stopped here. */
function pixelChunksOf(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  // A pixel takes 8 bytes at most, and each row of an interlaced pass one more.
  let room = (8 * view.getUint32(16) + 4) * view.getUint32(20);
  const counter = new Unzlib((part) => {
    if ((room -= part.length) < 0) throw new RangeError('It unpacks to more than its pixels.');
  });
  const kept = new Uint8Array(bytes);
  let length = PNG_SIGNATURE_BYTES;
  for (let at = length, type = ''; type !== 'IEND';) {
    // Its length, its type, its data and a checksum.
    const chunk = bytes.subarray(at, (at += 12 + view.getUint32(at)));
    type = String.fromCharCode(...chunk.subarray(4, 8));
    if (!PIXEL_CHUNKS.includes(type)) continue;
    if (type === 'IHDR' && length > PNG_SIGNATURE_BYTES) throw new RangeError('Its header is out of place.');
    const data = chunk.subarray(8, -4);
    for (let from = 0; type === 'IDAT' && from < data.length; from += INFLATE_STEP)
      counter.push(data.subarray(from, from + INFLATE_STEP));
    kept.set(chunk, length);
    length += chunk.length;
  }
  return kept.subarray(0, length);
}

/** Square, with no header. Its length tells 8 bits from 16: twice a square is never a square. */
function readRaw({ name, bytes }: NamedBytes): Picture {
  const size = (/\.r32$/i.test(name) ? [4] : [1, 2]).find((each) =>
    Number.isInteger(Math.sqrt(bytes.length / each)),
  );
  if (!size)
    throw new InputError(
      'Its samples do not fill a square, and a RAW heightmap has no header to give another shape.',
    );
  const side = Math.sqrt(bytes.length / size);
  checkGridSize(side, side);
  if (size === 1) return { columns: side, rows: side, channels: 1, samples: bytes };
  const view = viewOf(bytes);
  const readings = [true, false].map((isLittleEndian) =>
    new Float32Array(side * side).map((_, at) =>
      view[size === 2 ? 'getUint16' : 'getFloat32'](size * at, isLittleEndian),
    ),
  );
  // The wrong byte order turns smooth ground into noise.
  const [little, big] = readings.map((values) =>
    values.reduce((sum, value, at) => sum + (at > 0 ? Math.abs(value - values[at - 1]) : 0), 0),
  );
  const isBigEndian = size === 2 && big < little / 4;
  return { columns: side, rows: side, channels: 1, samples: readings[isBigEndian ? 1 : 0] };
}

const enum Compression {
  None = 0,
  RunLength = 1,
  BitFields = 3,
}

function readBmp(bytes: Uint8Array): Picture {
  const view = viewOf(bytes);
  const [start, headerSize, columns, height, compression] = [10, 14, 18, 22, 30].map((at) =>
    view.getInt32(at, true),
  );
  const [rows, size] = [Math.abs(height), view.getUint16(28, true) / 8];
  checkGridSize(columns, rows);
  const isPacked = compression === Compression.RunLength && size === 1;
  const isPlain = compression === Compression.None || compression === Compression.BitFields;
  if (![1, 3, 4].includes(size) || !(isPacked || isPlain)) {
    throw new InputError(
      'It is a kind of BMP that Trasa does not read. Save it with 8 or 24 bits, or as a PNG.',
    );
  }
  const stride = isPacked ? columns : 4 * Math.ceil((columns * size) / 4);
  // A run of two bytes holds 255 pixels at most.
  if (isPacked && columns * rows > 128 * bytes.length) throw new RangeError('The pixels are cut short.');
  const stored = isPacked ? unpackRuns(view, start, columns, rows) : bytes.subarray(start);
  if (stored.length < stride * rows) throw new RangeError('The pixels are cut short.');
  const samples = new Uint8Array(3 * columns * rows);
  for (let at = 0; at < columns * rows; at++) {
    const row = Math.floor(at / columns);
    const from = (height > 0 ? rows - 1 - row : row) * stride + (at % columns) * size;
    const [colours, blue] = size === 1 ? [bytes, 14 + headerSize + 4 * stored[from]] : [stored, from];
    for (let channel = 0; channel < 3; channel++) samples[3 * at + channel] = colours[blue + 2 - channel];
  }
  return { columns, rows, channels: 3, samples };
}

/** A count of 0 is an escape: the end of a row or of all, a jump, or so many bytes as they are. */
function unpackRuns(view: DataView, start: number, columns: number, rows: number): Uint8Array {
  const pixels = new Uint8Array(columns * rows);
  for (let at = start, column = 0, row = 0; row < rows;) {
    const [count, value] = [view.getUint8(at++), view.getUint8(at++)];
    if (count > 0)
      pixels.fill(value, row * columns + column, row * columns + Math.min(columns, (column += count)));
    else if (value === 0) [column, row] = [0, row + 1];
    else if (value === 1) break;
    else if (value === 2) [column, row] = [column + view.getUint8(at++), row + view.getUint8(at++)];
    else {
      for (let index = 0; index < value; index++, column++)
        if (column < columns) pixels[row * columns + column] = view.getUint8(at + index);
      at += value + (value % 2);
    }
  }
  return pixels;
}
