import { isGeographic, WGS84, type Crs } from '../../terrain/crs';
import { crsNamed } from '../crs/identify';
import { unitNamed } from '../crs/length-unit';
import { numberIn, thousandsSeparator } from '../plain-number';
import { columnsFor, readTable, Totals, type Table } from './csv-table';
import { Ambiguity } from './feature';
import { textOf, type FeatureFormat, type Source } from './format';

export const CSV: FeatureFormat = {
  name: 'CSV',
  matches: ({ name }) => /\.(csv|tsv|txt)$/i.test(name),
  read(source) {
    const table = readTable(textOf(source));
    const [wkt] = columnsFor('wkt', table.headings);
    const hasWkt = wkt >= 0 && table.rows.some(({ cells }) => geometryFromWkt(cells[wkt] ?? ''));
    return hasWkt && !source.choices.x ? readShapes(table, wkt, source) : readPoints(table, source);
  },
};

async function readShapes(table: Table, column: number, source: Source): Promise<Crs | null> {
  addRows(table, [column], source, 'not well-known text of a point, line or area', geometryFromWkt);
  const codes = new Set(table.rows.flatMap(({ cells }) => /^SRID=(\d+);/i.exec(cells[column])?.[1] ?? []));
  if (codes.size === 0 || source.choices.crs) return null;
  if (codes.size > 1) throw new Ambiguity('Its rows are in different coordinate systems.', 'crs');
  return crsNamed(`EPSG:${[...codes][0]}`);
}

async function readPoints(table: Table, source: Source): Promise<Crs | null> {
  const columns = positionColumns(table, source);
  const inDegrees = columnsFor('lon', table.headings).includes(columns[0]);
  const texts = table.rows.flatMap(({ cells }) => columns.map((column) => cells[column] ?? ''));
  const separator = inDegrees ? undefined : thousandsSeparator(texts);
  if (!separator && !inDegrees && texts.every((text) => /^[+-]?\d{1,3}(,\d{3})?$/.test(text))) {
    const example = texts.find((text) => text.includes(','));
    if (example) source.remarks.note(`The comma in "${example}" was read as a decimal comma.`);
  }
  addRows(table, columns, source, 'coordinates that are not numbers', (...pair) => {
    const coordinates = pair.map((text) => numberIn(text, separator));
    return coordinates.some(Number.isNaN) ? undefined : { type: 'Point', coordinates };
  });
  return inDegrees ? WGS84 : source.choices.crs ? null : crsInColumns(table);
}

/** As Trasa's own tables name their system and unit, alike in every row. */
async function crsInColumns({ headings, rows }: Table): Promise<Crs | null> {
  const [name, unit] = ['crs', 'unit'].map((heading) => {
    const values = new Set(rows.map(({ cells }) => cells[headings.indexOf(heading)] ?? ''));
    return values.size === 1 ? [...values][0] : '';
  });
  if (!/^EPSG:\d+$/.test(name)) return null;
  const crs = await crsNamed(name);
  return isGeographic(crs) ? crs : { ...crs, unit: unitNamed(unit) ?? crs.unit };
}

/** The eastward column, then the northward. */
function positionColumns({ headings }: Table, { choices, remarks }: Source): number[] {
  const ask = (cause: string): Ambiguity =>
    new Ambiguity(
      `${cause} Choose the east and north columns from: ${headings.join(', ')}.`,
      'columns',
      headings,
    );
  if (choices.x ?? choices.y) {
    const chosen = [choices.x, choices.y].map((wanted) =>
      headings.findIndex((heading) => heading.toLowerCase() === wanted?.toLowerCase()),
    );
    if (chosen.includes(-1) || chosen[0] === chosen[1]) throw ask('Two of its columns are needed.');
    return chosen;
  }
  const pairs = [['lon', 'lat'] as const, ['x', 'y'] as const]
    .map((roles) => roles.map((role) => columnsFor(role, headings)))
    .filter((pair) => pair.every((found) => found.length > 0));
  if (pairs.length === 0) throw ask('No headings say where the coordinates are.');
  const columns = pairs[0].flat();
  if (columns.length > 2) throw ask('Several columns could be the same coordinate.');
  if (pairs.length > 1)
    remarks.note(`Positions are from ${headings[columns[0]]} and ${headings[columns[1]]}.`);
  return columns;
}

function addRows(
  { headings, rows }: Table,
  columns: readonly number[],
  { collector, remarks }: Source,
  whyUnread: string,
  geometryOf: (...texts: string[]) => { coordinates: unknown } | undefined,
): void {
  const totals = new Totals();
  for (const { number, cells } of rows) {
    const place = `row ${number}`;
    const texts = columns.map((column) => cells[column] ?? '');
    const geometry = geometryOf(...texts);
    const attributes = headings.flatMap((heading, index) =>
      columns.includes(index) ? [] : [[heading, cells[index]]],
    );
    // An unquoted comma has moved the cells along, so none can be trusted.
    if (cells.slice(headings.length).some(Boolean)) remarks.skip('more cells than headings', place);
    else if (totals.isSum(cells, geometry?.coordinates, number === rows.at(-1)?.number))
      remarks.skip('a sum of other rows', place);
    else if (geometry) collector.add(geometry, Object.fromEntries(attributes), place);
    else remarks.skip(texts.some(Boolean) ? whyUnread : 'no coordinates', place);
  }
}

const WKT = /^(?:SRID=\d+;)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*(?:Z?M?\s*)(\([^]*\))$/i;

/** Well-known text as a GeoJSON geometry whose numbers are still text. Undefined for anything else. */
function geometryFromWkt(text: string): { type: string; coordinates: unknown } | undefined {
  const [, type, body] = WKT.exec(text.trim()) ?? [];
  if (!type) return undefined;
  const json = body.replace(/[()]|[^(),]+/g, (token) => {
    if (token === '(' || token === ')') return token === '(' ? '[' : ']';
    return token.trim() && JSON.stringify(token.trim().split(/\s+/));
  });
  try {
    const nested = JSON.parse(json) as unknown[][];
    if (/^point/i.test(type)) return { type, coordinates: nested[0] };
    // The points of a MULTIPOINT may have brackets of their own.
    return { type, coordinates: /point/i.test(type) ? nested.map((point) => point.flat()) : nested };
  } catch {
    return undefined;
  }
}
