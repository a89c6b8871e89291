import { InputError } from '../../input-error';
import { WGS84 } from '../../terrain/crs';
import { checkGridSize, type Raster } from '../../terrain/raster';
import { plainNumber } from '../plain-number';
import { northUp, type ElevationFormat } from './format';

const SRTM_VOID = -32768;

export const HGT: ElevationFormat = {
  name: 'SRTM .hgt',
  matches: ({ name }) => /\.hgt$/i.test(name),
  read({ name, bytes }): Raster {
    const corner = /([NS])(\d\d)_?([EW])(\d\d\d)[^/\\]*$/i.exec(name);
    if (!corner) throw new InputError('An .hgt file is placed by its name, which must be like N42E001.hgt.');
    const side = Math.sqrt(bytes.length / 2);
    if (!Number.isInteger(side))
      throw new InputError('It is cut short: its heights do not fill a square. Copy or download it again.');
    checkGridSize(side, side);
    const south = Number(corner[2]) * (/S/i.test(corner[1]) ? -1 : 1);
    const west = Number(corner[4]) * (/W/i.test(corner[3]) ? -1 : 1);
    const view = viewOf(bytes);
    const values = new Float32Array(side * side)
      .map((_, at) => view.getInt16(2 * at))
      .map((value) => (value === SRTM_VOID ? NaN : value));
    return {
      columns: side,
      rows: side,
      values,
      ...northUp(west, south + 1, 1 / (side - 1)),
      crs: WGS84,
      verticalUnit: 1,
    };
  },
};

const SAMPLE_READERS: Record<
  string,
  | 'getInt8'
  | 'getUint8'
  | 'getInt16'
  | 'getUint16'
  | 'getInt32'
  | 'getUint32'
  | 'getFloat32'
  | 'getFloat64'
  | undefined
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
  async read({ name, bytes, sideText }): Promise<Raster> {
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
    checkGridSize(columns, rows);
    if (number('nbands', 1) !== 1) throw new InputError('It has several bands, and heights have one.');
    const isFloat = /\.flt$/i.test(name);
    const bits = number('nbits', isFloat ? 32 : 8);
    // Old headers leave the type out, and heights of 16 bits are then signed.
    const reader =
      SAMPLE_READERS[(header.get('pixeltype')?.[0] ?? (isFloat ? 'f' : bits === 8 ? 'u' : 's')) + bits];
    if (!reader) throw new InputError(`Its samples of ${bits} bits are of a type that Trasa does not read.`);
    const [skip, rowBytes] = [number('skipbytes', 0), number('totalrowbytes', (columns * bits) / 8)];
    if (skip < 0 || rowBytes < (columns * bits) / 8 || bytes.length < skip + rows * rowBytes) {
      throw new InputError('It is shorter than its .hdr file says. Copy or download it again.');
    }

    const [width, depth] = ['xdim', 'ydim'].map((key) => number(header.has('cellsize') ? 'cellsize' : key));
    if (!(width > 0 && depth > 0)) throw new InputError('Its .hdr file gives its cells no size.');
    const centreOf = (axis: string, cell: number): number =>
      header.has(`${axis}llcenter`) ? number(`${axis}llcenter`) : number(`${axis}llcorner`) + cell / 2;
    const west = header.has('ulxmap') ? number('ulxmap') : centreOf('x', width);
    const north = header.has('ulymap') ? number('ulymap') : centreOf('y', depth) + (rows - 1) * depth;
    const noData = Math.fround(plainNumber(header.get('nodata') ?? header.get('nodata_value') ?? ''));
    const isLittleEndian = !header.get('byteorder')?.startsWith('m');
    const view = viewOf(bytes);
    const values = new Float32Array(columns * rows).map((_, at) => {
      const value = view[reader](
        skip + Math.floor(at / columns) * rowBytes + ((at % columns) * bits) / 8,
        isLittleEndian,
      );
      return Math.fround(value) === noData ? NaN : value;
    });
    return { columns, rows, values, ...northUp(west, north, width, depth), crs: null, verticalUnit: null };
  },
};

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
