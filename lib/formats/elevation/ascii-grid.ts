import { InputError } from '../../input-error';
import { checkSourceSize, heldRaster, type OnShare, type Raster } from '../../terrain/raster';
import { NO_REFERENCE } from '../crs/identify';
import { plainNumber } from '../plain-number';
import { decodeLooseText, openingOf } from '../text';
import { northUp, type ElevationFormat } from './format';

const HEADER_LINE =
  /^[ \t]*(ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata(?:_value)?|north|south|east|west|rows|cols|null|type|multiplier|proj|zone)(?:[ \t]*:[ \t]*|[ \t]+)(\S+)[ \t]*$/gim;
const HEADER_REACH = 4096;
const VALUES_PER_REPORT = 2 ** 16;

/** ESRI's and GRASS's, which differ only in their headers. */
export const ASCII_GRID: ElevationFormat = {
  name: 'an ASCII grid',
  matches: (file) => /(^|[^a-z])(ncols\s|cols\s*:)/i.test(openingOf(file)),
  read: async ({ decodeOnce }) => heldRaster(await decodeOnce(readGrid)),
};

function readGrid(bytes: Uint8Array, onShare: OnShare): Raster {
  const text = decodeLooseText(bytes);
  const lines = [...text.slice(0, HEADER_REACH).matchAll(HEADER_LINE)];
  const header = new Map(
    lines.map(([, key, value]) => [key.toLowerCase().replace('centre', 'center'), value]),
  );
  const number = (...keys: string[]): number => {
    const key = keys.find((each) => header.has(each));
    if (!key) throw new InputError(`Its header has no "${keys[0]}".`);
    const value = plainNumber(header.get(key) ?? '');
    if (!Number.isFinite(value))
      throw new InputError(`In its header, "${key}" is "${header.get(key)}", which is not a number.`);
    return value;
  };
  const [columns, rows] = [number('ncols', 'cols'), number('nrows', 'rows')];
  checkSourceSize(columns, rows);

  const isGrass = header.has('north');
  const width = isGrass ? (number('east') - number('west')) / columns : number('cellsize', 'dx');
  const depth = isGrass ? (number('north') - number('south')) / rows : number('cellsize', 'dy');
  if (!(width > 0 && depth > 0)) throw new InputError('Its header gives its cells no size.');
  const west = header.has('xllcenter') ? number('xllcenter') : number('xllcorner', 'west') + width / 2;
  const south = header.has('yllcenter') ? number('yllcenter') : number('yllcorner', 'south') + depth / 2;
  const noData = header.get('nodata_value') ?? header.get('nodata') ?? header.get('null') ?? '*';
  const last = lines[lines.length - 1];
  const scale = header.has('multiplier') ? number('multiplier') : 1;
  const values = readValues(text, last.index + last[0].length, columns * rows, noData, scale, onShare);
  const placement = northUp(west, south + (rows - 1) * depth, width, depth);
  return { columns, rows, values, ...placement, ...NO_REFERENCE };
}

function readValues(
  text: string,
  from: number,
  count: number,
  noData: string,
  scale: number,
  onShare: OnShare,
): Float32Array {
  const cutShort = new InputError(
    `It is cut short: its header promises ${count} heights. Copy or download it again.`,
  );
  if (text.length - from < 2 * count - 1) throw cutShort;
  const values = new Float32Array(count);
  const hole = plainNumber(noData);
  const words = /\S+/g;
  words.lastIndex = from;
  for (let at = 0; at < count; at++) {
    if (at % VALUES_PER_REPORT === 0) onShare(at / count);
    const word = words.exec(text);
    if (!word) throw cutShort;
    const value = plainNumber(word[0]);
    if (Number.isNaN(value) && word[0] !== noData && !/^(\*|-?nan)$/i.test(word[0])) {
      throw new InputError(
        `Line ${text.slice(0, word.index).split('\n').length} has "${word[0].slice(0, 30)}" in place of a height.`,
      );
    }
    values[at] = value === hole ? NaN : value * scale;
  }
  if (!Number.isNaN(plainNumber(words.exec(text)?.[0] ?? '')))
    throw new InputError(`It has more than the ${count} heights that its header promises.`);
  return values;
}
