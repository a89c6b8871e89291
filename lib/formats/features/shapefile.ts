import { parseDbf, parseShp } from 'shpjs';
import { InputError, isInputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import { crsFromPrj } from '../crs/prj';
import { decodeLooseText } from '../text';
import { codePageNamed, codePageOfLanguage } from './code-page';
import { checkFeatureCount } from './collector';
import { Ambiguity } from './feature';
import type { FeatureFormat, Source } from './format';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const MULTIPATCH = 31;
const DELETED = 0x2a;

export const SHAPEFILE: FeatureFormat = {
  name: 'shapefile',
  matches: ({ name }) => /\.shp$/i.test(name),
  async read(source) {
    const { bytes, collector, remarks } = source;
    const shapes = parseShp(wholeRecords(bytes));
    const table = await source.beside('dbf');
    if (!table) remarks.note('There is no .dbf file, so the shapes have no names or attributes.');
    const rows = table && (await rowsOf(table, shapes.length, source));
    shapes.forEach((shape, index) => {
      const place = `shape ${index + 1}`;
      if (rows?.[index] === DELETED) remarks.skip('marked as deleted', place);
      else collector.add(shape, rows?.[index], place);
    });
    return source.choices.crs ? null : crsOf(source);
  },
};

/** The library reads a file that is cut short as far as it goes, without a word. */
function wholeRecords(bytes: Uint8Array<ArrayBuffer>): ArrayBuffer {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || view.getInt32(0) !== FILE_CODE)
    throw new InputError('It does not start as a shapefile does.');
  if (view.getInt32(32, true) === MULTIPATCH)
    throw new InputError('It holds 3D surfaces (multipatch). Export their footprints as polygons.');
  // Lengths are in 16-bit words.
  const length = 2 * view.getUint32(24);
  let [end, count] = [HEADER_BYTES, 0];
  while (end + 8 <= Math.min(length, bytes.length)) {
    end += 8 + 2 * view.getUint32(end + 4);
    checkFeatureCount(++count);
  }
  if (end !== length || length > bytes.length) throw new InputError('It is damaged or cut short.');
  return bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + length);
}

async function rowsOf(table: Uint8Array, shapeCount: number, source: Source): Promise<unknown[]> {
  const { buffer } = new Uint8Array(table);
  const view = new DataView(buffer);
  const damaged = new InputError('Its .dbf file is damaged or cut short.');
  if (table.length < 32) throw damaged;
  const [count, start, rowBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (start + count * rowBytes > table.length) throw damaged;
  if (count !== shapeCount)
    throw new InputError(`It has ${shapeCount} shapes, but its .dbf file has ${count} rows.`);
  const hasNoColumns = start < 64;
  if (hasNoColumns) return [];

  const cpg = await source.beside('cpg');
  const codePage = source.choices.codePage ?? (cpg && codePageNamed(decodeLooseText(cpg)));
  const read = (encoding: string): unknown[] => parseDbf(buffer, new TextEncoder().encode(encoding));
  let rows = read('utf-8');
  // Two bytes of Chinese or Korean can pass for UTF-8, so there the declared code page is used.
  if (JSON.stringify(rows).includes('\uFFFD') || /^(gb|big5|euc-kr|shift_jis)/.test(codePage ?? '')) {
    const legacy = codePage ?? codePageOfLanguage(table[29]);
    if (!legacy) throw new Ambiguity('Its .dbf file is not UTF-8. Choose its code page.', 'codePage');
    rows = read(new TextDecoder(legacy).encoding);
  }
  return rows.map((row, index) => (table[start + index * rowBytes] === DELETED ? DELETED : row));
}

async function crsOf(source: Source): Promise<Crs | null> {
  const prj = await source.beside('prj');
  try {
    return prj?.length ? await crsFromPrj(decodeLooseText(prj)) : null;
  } catch (error) {
    throw isInputError(error) ? new Ambiguity(error.message, 'crs') : error;
  }
}
