import Papa from 'papaparse';
import { InputError } from '../../input-error';
import { checkGridSize, heldRaster, type OnShare, type Raster } from '../../terrain/raster';
import { NO_REFERENCE } from '../crs/identify';
import { unitNamed } from '../crs/length-unit';
import { numberIn, thousandsSeparator } from '../plain-number';
import { decodeLooseText, openingOf } from '../text';
import { northUp, type ElevationFormat } from './format';

const COLUMN_NAMES = [
  /^(x|e|east(ing)?|lon(g(itude)?)?)\b/i,
  /^(y|n|north(ing)?|lat(itude)?)\b/i,
  /^(z|h|height|elev(ation)?|alt(itude)?|level|value)\b/i,
];
const DATA_LINE = /^[ \t"]*[+-]?\d[^\r\n]*?[\s,;|"]+[+-]?\d[^\r\n]*?[\s,;|"]+[+-]?\d[^\r\n]*/m;
/** Not a spreadsheet's error, such as #N/A or #DIV/0!. */
const COMMENT = /^#(?!N\/A$|[A-Z/0]+[!?]$)/;
const HOLE = /^(|\*|na|n\/a|-?nan|null)$/i;
const THOUSANDS = /^-?\d{1,3}[.,]\d{3}$/;
/** In cells: how far a point may lie from its place, as printed coordinates are rounded. */
const OFF_GRID = 0.05;
/** So many characters decide how its numbers are written. */
const OPENING_LENGTH = 2 ** 16;
const LINES_PER_REPORT = 2 ** 14;

/** One sample to a line, on a regular grid, in any order. A sample that is left out is a hole. */
export const XYZ: ElevationFormat = {
  name: 'an XYZ or CSV grid',
  matches: (file) => /\.(xyz|csv|tsv|txt|dat|asc)$/i.test(file.name) && DATA_LINE.test(openingOf(file)),
  async read({ decodeOnce, crs, sideText, note }) {
    const { raster, mayBeThousands, units, separator } = await decodeOnce((bytes, onShare) => {
      const { columns, ...rest } = readColumns(decodeLooseText(bytes), onShare);
      return { raster: gridOf(columns), ...rest };
    });
    const hasSystem = Boolean(crs ?? (await sideText('prj')));
    if (mayBeThousands && !hasSystem) {
      throw new InputError(
        `Its coordinates, such as ${raster.origin.x.toFixed(3)}, could be decimals or thousands. Save it with no thousands separator, or give its coordinate system to have them read as decimals.`,
      );
    }
    if (separator) note(`The "${separator}" in its numbers was read as setting off thousands.`);
    const [across, , up] = units;
    const scale = hasSystem ? 1 : (across ?? 1);
    if (scale !== 1) note(`By its headings, a unit of its coordinates is ${Number(scale.toFixed(7))} m.`);
    if (up && up !== 1) note(`By its headings, a unit of its heights is ${Number(up.toFixed(7))} m.`);
    const { origin, columnStep, rowStep } = raster;
    return heldRaster({
      ...raster,
      ...northUp(origin.x * scale, origin.y * scale, columnStep.x * scale, -rowStep.y * scale),
      verticalUnit: up ?? (scale === 1 ? null : scale),
    });
  },
};

interface Table {
  /** The x, y and height of each point. */
  columns: number[][];
  mayBeThousands: boolean;
  /** Metres in the unit that the heading of each column names. */
  units: (number | null)[];
  /** What sets off thousands, where anything does. */
  separator?: string;
}

function gridOf([xs, ys, zs]: number[][]): Raster {
  const [east, north] = [axisOf(xs), axisOf(ys)];
  if (east.count * north.count > 20 * zs.length) throw notAGrid();
  checkGridSize(east.count, north.count);
  const values = new Float32Array(east.count * north.count).fill(NaN);
  zs.forEach((z, index) => {
    const at = (north.count - 1 - north.indexOf(ys[index])) * east.count + east.indexOf(xs[index]);
    if (Math.abs(values[at] - z) > 0.01)
      throw new InputError(`It has two heights for the point ${xs[index]}, ${ys[index]}.`);
    values[at] = z;
  });
  const placement = northUp(east.first, north.first + (north.count - 1) * north.step, east.step, north.step);
  return { columns: east.count, rows: north.count, values, ...placement, ...NO_REFERENCE };
}

function readColumns(text: string, onShare: OnShare): Table {
  const sample = DATA_LINE.exec(text)?.[0] ?? '';
  // Commas part the columns only where nothing else does: otherwise they are decimal.
  const isSpaced = /\d"?\s+"?[+-]?\d(.*\d)?"?\s+"?[+-]?\d/.test(sample);
  const delimiter = [';', '\t', '|'].find((each) => sample.includes(each)) ?? (isSpaced ? ' ' : ',');
  const opening = Papa.parse<string[]>(text.slice(0, OPENING_LENGTH), { delimiter }).data.slice(0, -1).flat();
  const separator = thousandsSeparator(
    opening.map((cell) => cell.trim()).filter((cell) => /^[+-]?\d[\d.,]*$/.test(cell)),
  );
  const columns: number[][] = [[], [], []];
  let units: Table['units'] = [];
  let places = [0, 1, 2];
  let isNamed = false;
  let mayBeThousands = true;
  let line = 0;
  Papa.parse<string[]>(text.replace(/\r\n?/g, '\n').replaceAll('−', '-'), {
    delimiter,
    step({ data, meta }) {
      if (++line % LINES_PER_REPORT === 0) onShare(meta.cursor / text.length);
      const cells = data.map((cell) => cell.trim()).filter((cell) => cell !== '' || delimiter !== ' ');
      if (cells.every((cell) => cell === '') || COMMENT.test(cells[0])) return;
      const named = COLUMN_NAMES.map((name) =>
        cells.findIndex((cell) => name.test(cell.replaceAll('_', ' '))),
      );
      if (!named.includes(-1)) {
        [places, isNamed] = [named, true];
        units = places.map((place) => unitNamed(cells[place]));
        return;
      }
      const [x, y, z] = places.map((place) => numberIn(cells[place] ?? '', separator));
      if (Number.isNaN(x + y) && columns[0].length === 0) {
        // A title or a row of units is passed over, but not a first point that is mistyped.
        const isPoint = isNamed
          ? /\p{Nd}/u.test(cells.join(''))
          : !Number.isNaN(x + z) || !Number.isNaN(y + z);
        if (!isPoint) {
          units = places.map(
            (place, axis) => unitNamed(isNamed ? (cells[place] ?? '') : '') ?? units[axis] ?? null,
          );
          return;
        }
      }
      if (Number.isNaN(x + y) || (Number.isNaN(z) && !HOLE.test(cells[places[2]] ?? '?'))) {
        throw new InputError(
          `Line ${line} is not an x, a y and a height: "${cells.join(' ').slice(0, 60)}".`,
        );
      }
      if (!isNamed && cells.filter(Boolean).length > 3)
        throw new InputError(
          `Line ${line} has more than three columns. Name the right ones x, y and z in a first line.`,
        );
      mayBeThousands &&= !separator && THOUSANDS.test(cells[places[0]]) && THOUSANDS.test(cells[places[1]]);
      [x, y, z].forEach((value, index) => columns[index].push(value));
    },
  });
  return { columns, mayBeThousands, units, separator };
}

function axisOf(values: readonly number[]): {
  first: number;
  step: number;
  count: number;
  indexOf(value: number): number;
} {
  const distinct = Float64Array.from(new Set(values)).sort();
  if (distinct.length < 2) throw notAGrid();
  const gaps = distinct.subarray(1).map((value, index) => value - distinct[index]);
  const usual = gaps.toSorted()[(gaps.length - 1) >> 1];
  // Gaps are counted one by one, since the rounding of the usual one would add up over a long row.
  const cells = gaps.reduce((sum, gap) => sum + Math.round(gap / usual), 0);
  const [first] = distinct;
  const step = (distinct[distinct.length - 1] - first) / cells;
  const indexOf = (value: number): number => Math.round((value - first) / step);
  if (distinct.some((value) => Math.abs((value - first) / step - indexOf(value)) > OFF_GRID))
    throw notAGrid();
  return { first, step, count: cells + 1, indexOf };
}

function notAGrid(): InputError {
  return new InputError('Its points do not lie on a regular grid. Make a grid of them in a GIS first.');
}
