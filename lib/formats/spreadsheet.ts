// Tables as people keep them: an .xlsx workbook, or CSV with any usual delimiter.
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/universal';
import writeXlsxFile from 'write-excel-file/universal';
import { InputError } from '../input-error';
import { decodeText } from './text';
import { isZip, unzip } from './zip';

export type Cell = string | number | undefined;

export interface Sheet {
  name: string;
  /** The first is the headings. */
  rows: Cell[][];
}

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
/** A cell that a spreadsheet would run. The library's own test stops at a line break, such as U+2028. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
/** Without it, Excel reads UTF-8 in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_UNPACKED = 20 * 2 ** 20;
/** Letters. */
const WIDEST_COLUMN = 44;

export function writeCsv(table: { fields: string[]; data: unknown[][] }): string {
  return `${BYTE_ORDER_MARK}${Papa.unparse(table, { escapeFormulae: FORMULA })}\r\n`;
}

/** Text is always a cell of text, which no spreadsheet runs. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const written = sheets.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0].map((_, column) => ({
      width:
        2 +
        Math.min(
          WIDEST_COLUMN,
          rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0),
        ),
    })),
    data: rows.map((row, index) =>
      row.map((value) =>
        value === undefined ? null : { value, ...(index === 0 && { fontWeight: 'bold' as const }) },
      ),
    ),
  }));
  return new Uint8Array(await (await writeXlsxFile(written).toBlob()).arrayBuffer());
}

/** The rows of a workbook's first sheet, or of a CSV file under the delimiter that gives a row which `isHeader`. */
export async function readRows(
  bytes: Uint8Array<ArrayBuffer>,
  isHeader: (row: Cell[]) => boolean,
): Promise<Cell[][]> {
  if (bytes.length === 0) throw new InputError('It is empty.');
  if (isZip(bytes)) return readWorkbook(bytes);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InputError('It is an old or locked Excel file. Save it as .xlsx or CSV.');
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const tables = DELIMITERS.map((delimiter) => Papa.parse<string[]>(text, { delimiter }));
  const { data, errors } = tables.find((table) => table.data.some(isHeader)) ?? tables[0];
  if (errors.length > 0)
    throw new InputError(`Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  return data.map((row) => row.map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, '') || undefined));
}

async function readWorkbook(bytes: Uint8Array<ArrayBuffer>): Promise<Cell[][]> {
  if (unzip(bytes).reduce((sum, entry) => sum + entry.bytes.length, 0) > MOST_UNPACKED)
    throw new InputError('It unpacks to more than the limit of 20 MB for a workbook.');
  const rows = await readSheet(new Blob([bytes])).catch((cause: unknown) => {
    throw new InputError('It is not a workbook that can be read. Save it as .xlsx or CSV.', { cause });
  });
  const cellOf = (value: unknown): Cell =>
    value instanceof Date
      ? value.toISOString().slice(0, 10)
      : typeof value === 'number'
        ? value
        : String(value ?? '').trim() || undefined;
  return rows.map((row) => row.map(cellOf));
}
