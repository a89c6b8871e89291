import { InputError } from '../../input-error';
import { WGS84 } from '../../terrain/crs';
import { checkSourceSize, type RasterSource } from '../../terrain/raster';
import { NO_REFERENCE } from '../crs/identify';
import type { OpenFile } from '../files/given-files';
import { plainNumber } from '../plain-number';
import { northUp, type ElevationFormat } from './format';

const SRTM_VOID = -32768;
/** Rows are fetched together up to about this many bytes. */
const SLICE_BYTES = 2 ** 22;

export const HGT: ElevationFormat = {
  name: 'SRTM .hgt',
  matches: ({ name }) => /\.hgt$/i.test(name),
  isReadInParts: true,
  read(file) {
    const { name, size } = file;
    const corner = /([NS])(\d\d)_?([EW])(\d\d\d)[^/\\]*$/i.exec(name);
    if (!corner) throw new InputError('An .hgt file is placed by its name, which must be like N42E001.hgt.');
    const side = Math.sqrt(size / 2);
    if (!Number.isInteger(side))
      throw new InputError('It is cut short: its heights do not fill a square. Copy or download it again.');
    checkSourceSize(side, side);
    const south = Number(corner[2]) * (/S/i.test(corner[1]) ? -1 : 1);
    const west = Number(corner[4]) * (/W/i.test(corner[3]) ? -1 : 1);
    return {
      columns: side,
      rows: side,
      read: rowReader(file, { skip: 0, rowBytes: 2 * side, sampleBytes: 2, noData: SRTM_VOID }, (view, at) =>
        view.getInt16(at),
      ),
      ...northUp(west, south + 1, 1 / (side - 1)),
      crs: WGS84,
      verticalUnit: 1,
    };
  },
};

const SAMPLE_READERS: Record<
  string,
  (keyof DataView & `get${'Int' | 'Uint' | 'Float'}${number}`) | undefined
> = {
  s8: 'getInt8',
  u8: 'getUint8',
  s16: 'getInt16',
  u16: 'getUint16',
  s32: 'getInt32',
  u32: 'getUint32',
  f32: 'getFloat32',
  f64: 'getFloat64',
};

/** ESRI's band-interleaved and float grids, which an .hdr file describes. */
export const BIL: ElevationFormat = {
  name: '.bil with its .hdr',
  matches: ({ name }) => /\.(bil|flt)$/i.test(name),
  isReadInParts: true,
  async read(file) {
    const { name, size, sideText } = file;
    const text = await sideText('hdr');
    if (text === undefined)
      throw new InputError('Its .hdr file is missing. Give the two together, or in one zip.');
    const header = new Map(
      [...text.toLowerCase().matchAll(/^\s*(\w+)[ \t=]+(\S+)/gm)].map(([, key, value]) => [key, value]),
    );
    const number = (key: string, otherwise?: number): number => {
      const value = header.has(key) ? plainNumber(header.get(key) ?? '') : otherwise;
      if (value === undefined || !Number.isFinite(value))
        throw new InputError(`Its .hdr file gives no number for ${key.toUpperCase()}.`);
      return value;
    };
    const [columns, rows] = [number('ncols'), number('nrows')];
    checkSourceSize(columns, rows);
    if (number('nbands', 1) !== 1) throw new InputError('It has several bands, and heights have one.');
    const isFloat = /\.flt$/i.test(name);
    const bits = number('nbits', isFloat ? 32 : 8);
    // Old headers leave the type out, and heights of 16 bits are then signed.
    const reader =
      SAMPLE_READERS[(header.get('pixeltype')?.[0] ?? (isFloat ? 'f' : bits === 8 ? 'u' : 's')) + bits];
    if (!reader) throw new InputError(`Its samples of ${bits} bits are of a type that Trasa does not read.`);
    const [skip, rowBytes] = [number('skipbytes', 0), number('totalrowbytes', (columns * bits) / 8)];
    const isLaidOut =
      [skip, rowBytes].every(Number.isInteger) && skip >= 0 && rowBytes >= (columns * bits) / 8;
    if (!isLaidOut || size < skip + rows * rowBytes)
      throw new InputError('It is shorter than its .hdr file says. Copy or download it again.');

    const [width, depth] = ['xdim', 'ydim'].map((key) => number(header.has('cellsize') ? 'cellsize' : key));
    if (!(width > 0 && depth > 0)) throw new InputError('Its .hdr file gives its cells no size.');
    const centreOf = (axis: string, cell: number): number =>
      header.has(`${axis}llcenter`) ? number(`${axis}llcenter`) : number(`${axis}llcorner`) + cell / 2;
    const west = header.has('ulxmap') ? number('ulxmap') : centreOf('x', width);
    const north = header.has('ulymap') ? number('ulymap') : centreOf('y', depth) + (rows - 1) * depth;
    const noData = Math.fround(plainNumber(header.get('nodata') ?? header.get('nodata_value') ?? ''));
    const isLittleEndian = !header.get('byteorder')?.startsWith('m');
    const read = rowReader(file, { skip, rowBytes, sampleBytes: bits / 8, noData }, (view, at) =>
      view[reader](at, isLittleEndian),
    );
    return { columns, rows, read, ...northUp(west, north, width, depth), ...NO_REFERENCE };
  },
};

/** Reads a cut of a file that holds one row after another, with no compression. */
function rowReader(
  file: OpenFile,
  { skip, rowBytes, sampleBytes, noData }: Record<'skip' | 'rowBytes' | 'sampleBytes' | 'noData', number>,
  sampleAt: (view: DataView, at: number) => number,
): RasterSource['read'] {
  return async ({ columns, rows }, onShare) => {
    const values = new Float32Array(columns.count * rows.count);
    const [across, down] = [columns.step * sampleBytes, rows.step * rowBytes];
    const rowsAtOnce = rows.step > 1 ? 1 : Math.ceil(SLICE_BYTES / rowBytes);
    for (let top = 0, at = 0; top < rows.count; top += rowsAtOnce) {
      onShare(top / rows.count);
      const count = Math.min(rowsAtOnce, rows.count - top);
      const start = skip + rows.first * rowBytes + top * down + columns.first * sampleBytes;
      const length = (count - 1) * down + (columns.count - 1) * across + sampleBytes;
      const view = viewOf(await file.slice(start, start + length));
      for (let row = 0; row < count; row++) {
        for (let column = 0; column < columns.count; column++) {
          const value = sampleAt(view, row * down + column * across);
          values[at++] = Math.fround(value) === noData ? NaN : value;
        }
      }
    }
    return values;
  };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
