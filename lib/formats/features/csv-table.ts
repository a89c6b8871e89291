import Papa from 'papaparse';
import { InputError } from '../../input-error';
import { oneLine } from '../../scenario/records/name';
import { plainNumber } from '../plain-number';
import { checkFeatureCount, MAX_FEATURES } from './collector';

const DELIMITERS = ['\t', ';', ',', '|'];
/** The header is looked for among so many rows. */
const OPENING_ROWS = 40;
const HEADINGS = {
  lon: /^(lon|lng|long|longitude)(dd|deg|wgs84)?$/,
  lat: /^(lat|latitude)(dd|deg|wgs84)?$/,
  x: /^((point|coord|utm)?x(coord(inate)?)?|e|east|(utm)?easting)(m|ft)?$/,
  y: /^((point|coord|utm)?y(coord(inate)?)?|n|north|(utm)?northing)(m|ft)?$/,
  wkt: /^(wkt(geom)?|(the)?geom|geometry)$/,
};
/** What a spreadsheet calls the row under its columns. */
const SUM_LABEL = /^\s*((grand |sub-?)?totals?|sum|average)\s*:?\s*$/i;
/** A share. A printed sum or mean is rounded. */
const ROUNDING = 1e-6;

export interface Table {
  headings: string[];
  /** With the number that a spreadsheet shows beside each. Empty ones are left out. */
  rows: { number: number; cells: string[] }[];
}

/** Finds the delimiter and the header, below any title. Columns with no heading are "Column 1" and so on. */
export function readTable(raw: string): Table {
  const text = raw.replace(/\r\n?/g, '\n');
  const [{ delimiter, opening }] = DELIMITERS.map((delimiter) => {
    const opening = Papa.parse<string[]>(text, { delimiter, preview: OPENING_ROWS }).data;
    // Decimal commas split rows too, so a delimiter that is earlier in the list wins a tie.
    const score = opening.some(namesPosition) ? Infinity : opening.filter((row) => row.length > 1).length;
    return { delimiter, opening, score };
  }).sort((a, b) => Number(b.score > a.score) - Number(a.score > b.score));

  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter,
    preview: 2 * MAX_FEATURES + OPENING_ROWS,
  });
  if (errors.length > 0)
    throw new InputError(`Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  const rows = data
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (rows.length === 0) throw new InputError('It is empty.');
  checkFeatureCount(data.length >= 2 * MAX_FEATURES + OPENING_ROWS ? Infinity : rows.length - OPENING_ROWS);

  const named = opening.findIndex(namesPosition);
  const start = Math.max(
    0,
    rows.findIndex(({ number, cells }) => (named < 0 ? cells.filter(Boolean).length > 1 : number > named)),
  );
  const { cells } = rows[start];
  const hasHeader = named >= 0 || cells.filter((cell) => !Number.isNaN(plainNumber(cell))).length < 2;
  return {
    headings: cells.map((cell, index) => (hasHeader && oneLine(cell)) || `Column ${index + 1}`),
    rows: rows.slice(start + Number(hasHeader)),
  };
}

/** The columns whose headings say that they hold this, whatever their case, spaces and units in brackets. */
export function columnsFor(role: keyof typeof HEADINGS, headings: readonly string[]): number[] {
  const bare = (heading: string): string =>
    heading
      .slice(0, 100)
      .toLowerCase()
      .replace(/[([].*|[^\p{L}\d]/gu, '');
  return headings.flatMap((heading, index) => (HEADINGS[role].test(bare(heading)) ? index : []));
}

function namesPosition(row: readonly string[]): boolean {
  const has = (role: keyof typeof HEADINGS): boolean => columnsFor(role, row).length > 0;
  return has('wkt') || (has('lon') && has('lat')) || (has('x') && has('y'));
}

interface Tally {
  count: number;
  sums: [x: number, y: number];
}

/** Tells a row that adds up those above it from a point whose name or condition happens to be "Total" or "Average". */
export class Totals {
  private readonly whole: Tally = { count: 0, sums: [0, 0] };
  private part: Tally = { count: 0, sums: [0, 0] };

  /** Call this for each row in turn. `coordinates` are those of its geometry, where it has one. */
  isSum(cells: readonly string[], coordinates: unknown, isLast: boolean): boolean {
    const isLabelled = cells.some((cell) => SUM_LABEL.test(cell));
    if (!coordinates) return isLabelled;
    const point = (coordinates as unknown[]).filter((value) => typeof value === 'number');
    const addsUp = ({ count, sums }: Tally): boolean =>
      count > 1 &&
      [1, count].some((divisor) =>
        sums.every((sum, axis) => Math.abs(sum / divisor - point[axis]) <= ROUNDING * Math.abs(point[axis])),
      );
    if (isLabelled && (addsUp(this.whole) || addsUp(this.part) || (isLast && SUM_LABEL.test(cells[0])))) {
      this.part = { count: 0, sums: [0, 0] };
      return true;
    }
    for (const tally of [this.whole, this.part]) {
      tally.count++;
      tally.sums = [tally.sums[0] + point[0], tally.sums[1] + point[1]];
    }
    return false;
  }
}
