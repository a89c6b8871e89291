import { checkBookSize, priceBookRows, readPriceBook, type BookFile } from '../formats/price-book-file';
import { writeCsv, writeWorkbook, XLSX_TYPE } from '../formats/spreadsheet';
import type { Material } from '../land';
import type { PriceBook } from '../scenario/records/price-book';
import { UnitSystem, type SystemId } from '../scenario/units';

export async function writePriceBook(input: {
  book: PriceBook;
  materials?: readonly Material[];
  system: SystemId;
  extension: '.xlsx' | '.csv';
}): Promise<Blob> {
  const rows = priceBookRows(input.book, input.materials ?? [], new UnitSystem(input.system));
  if (input.extension === '.xlsx')
    return new Blob([await writeWorkbook([{ name: 'Price book', rows }])], { type: XLSX_TYPE });
  const [fields, ...data] = rows;
  return new Blob([writeCsv({ fields: fields.map(String), data })], { type: 'text/csv' });
}

export async function readPriceBookFile({ file }: { file: File }): Promise<BookFile> {
  checkBookSize(file.size);
  return readPriceBook(new Uint8Array(await file.arrayBuffer()), file.name.replace(/\.\w+$/, ''));
}
