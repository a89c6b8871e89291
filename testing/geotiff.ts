import { deflateSync } from 'node:zlib';

export const UTM_31N = { 1024: 1, 3072: 32631 };
export const DEGREES = { 1024: 2, 2048: 4326 };

export interface TiffOptions {
  columns: number;
  rows: number;
  /** Row 0 is the file's first. A colour is 0xrrggbb. */
  value(column: number, row: number): number;
  /** The tie point of the first pixel. Null leaves the image with no placement. */
  corner?: [number, number] | null;
  /** A negative y makes the file south-up. */
  cell?: [number, number];
  /** Numeric GeoKeys by their code. */
  keys?: Record<number, number>;
  type?: 'float32' | 'int16' | 'rgb';
  noData?: number;
  bigEndian?: boolean;
  /** For up to 200 rows, and not with a predictor. */
  stripEachRow?: boolean;
  /** Horizontal differences under deflate, for int16. */
  predictor?: boolean;
  /** GDAL's items for the band, such as SCALE. */
  band?: Record<string, string>;
  /** What the header says, where it should lie. */
  claimedSize?: [number, number];
}

type Tag = [code: number, type: 'ascii' | 'short' | 'long' | 'double', values: number[]];

const TYPES = {
  ascii: [2, 1, 'setUint8'],
  short: [3, 2, 'setUint16'],
  long: [4, 4, 'setUint32'],
  double: [12, 8, 'setFloat64'],
} as const;
const PIXELS_AT = 2048;

/** A GeoTIFF, written with none of the code that reads it. */
export function geoTiff(options: TiffOptions) {
  const {
    columns,
    rows,
    corner = [400_000, 4_700_000],
    cell = [30, 30],
    keys = UTM_31N,
    type = 'float32',
  } = options;
  const little = !options.bigEndian;
  const pixels = options.predictor ? deflateSync(samples(options)) : samples(options);
  const [width, height] = options.claimedSize ?? [columns, rows];
  const text = (value: string) => [...Buffer.from(`${value}\0`)];
  const items = Object.entries(options.band ?? {}).map(
    ([name, value]) => `<Item name="${name}" sample="0">${value}</Item>`,
  );
  const keyRows = Object.entries(keys).map(([code, value]) => [Number(code), 0, 1, value]);
  const strips = options.stripEachRow ? rows : 1;
  const stripBytes = pixels.length / strips;
  const tags = [
    [256, 'long', [width]],
    [257, 'long', [height]],
    [258, 'short', { float32: [32], int16: [16], rgb: [8, 8, 8] }[type]],
    [259, 'short', [options.predictor ? 8 : 1]],
    [262, 'short', [type === 'rgb' ? 2 : 1]],
    [273, 'long', Array.from({ length: strips }, (_, strip) => PIXELS_AT + strip * stripBytes)],
    [277, 'short', [type === 'rgb' ? 3 : 1]],
    [278, 'long', [height / strips]],
    [279, 'long', Array(strips).fill(stripBytes)],
    options.predictor && [317, 'short', [2]],
    [339, 'short', { float32: [3], int16: [2], rgb: [1, 1, 1] }[type]],
    corner && [33550, 'double', [...cell, 0]],
    corner && [33922, 'double', [0, 0, 0, ...corner, 0]],
    keyRows.length > 0 && [34735, 'short', [1, 1, 0, keyRows.length, ...keyRows.flat()]],
    options.band && [42112, 'ascii', text(`<GDALMetadata>${items.join('')}</GDALMetadata>`)],
    options.noData !== undefined && [42113, 'ascii', text(String(options.noData))],
  ].filter(Boolean) as Tag[];

  const bytes = new Uint8Array(PIXELS_AT + pixels.length);
  const view = new DataView(bytes.buffer);
  bytes.set(Buffer.from(little ? 'II*\0' : 'MM\0*'));
  view.setUint32(4, 8, little);
  view.setUint16(8, tags.length, little);
  let spare = 16 + 12 * tags.length;
  tags.forEach(([code, kind, values], index) => {
    const [typeCode, size, write] = TYPES[kind];
    const entry = 10 + 12 * index;
    view.setUint16(entry, code, little);
    view.setUint16(entry + 2, typeCode, little);
    view.setUint32(entry + 4, values.length, little);
    const inline = size * values.length <= 4;
    if (!inline) view.setUint32(entry + 8, spare, little);
    values.forEach((value, i) => view[write]((inline ? entry + 8 : spare) + size * i, value, little));
    if (!inline) spare += 8 * Math.ceil((size * values.length) / 8);
  });
  bytes.set(pixels, PIXELS_AT);
  return bytes;
}

function samples({ columns, rows, value, type = 'float32', bigEndian, predictor }: TiffOptions) {
  const size = { float32: 4, int16: 2, rgb: 3 }[type];
  const bytes = new Uint8Array(size * columns * rows);
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < columns * rows; at++) {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    const sample = value(column, row) - (predictor && column > 0 ? value(column - 1, row) : 0);
    if (type === 'float32') view.setFloat32(4 * at, sample, !bigEndian);
    if (type === 'rgb') bytes.set([sample >> 16, sample >> 8, sample], 3 * at);
    if (type === 'int16') view.setInt16(2 * at, sample, !bigEndian);
  }
  return bytes;
}
