// A price book as one table. Each row names its item and its unit, so rows may be sorted, added and left out.
import { COST_TERMS, DEFAULT_PRICES, factorsOf } from '../cost';
import { InputError } from '../input-error';
import type { Material } from '../land';
import { pricesIn } from '../scenario/book-prices';
import { rangeFault, type NumberSpec } from '../scenario/number-spec';
import { MATERIAL_NUMBERS, type MaterialRate } from '../scenario/records/material';
import {
  BOOK_KEYS,
  CONTINGENCY,
  FACTOR_NUMBERS,
  PERCENTAGE,
  priceBookSchema,
  type BookRate,
  type PriceBook,
} from '../scenario/records/price-book';
import { PRICE_NUMBERS } from '../scenario/records/prices';
import { STORED_UNITS, SYSTEM_IDS, UnitSystem, type Unit } from '../scenario/units';
import { validate } from '../scenario/validate';
import { dateIn } from './plain-date';
import { numberIn, thousandsSeparator } from './plain-number';
import { readRows, type Cell } from './spreadsheet';

export interface BookFile {
  book: PriceBook;
  materialRates: MaterialRate[];
  /** What was guessed, or left out. */
  remarks: string[];
}

const HEADINGS = {
  item: 'Item',
  unit: 'Unit',
  rate: 'Rate',
  low: 'Low, %',
  high: 'High, %',
  carbon: 'Carbon, kg CO2e for a unit',
};
type Column = keyof typeof HEADINGS;
type Row = Partial<Record<Column, Cell>> & { number: number };

const FACTS = { name: 'Price book', currency: 'Currency', date: 'Price date' };
const ADD_ON = 'Add-on';
const MAX_BYTES = 2 ** 20;

export function priceBookRows(book: PriceBook, materials: readonly Material[], system: UnitSystem): Cell[][] {
  const prices = pricesIn(book);
  const shown = (value: number | undefined, unit?: Unit): Cell =>
    value === undefined ? undefined : system.setting(value, unit, 8);
  return [
    Object.values(HEADINGS),
    [FACTS.name, undefined, book.name],
    [FACTS.currency, undefined, book.currency],
    [FACTS.date, undefined, book.date],
    ...BOOK_KEYS.map((key) => {
      const { label, unit } = PRICE_NUMBERS[key];
      const term = COST_TERMS.find((each) => each.key === key);
      const { low, high, carbon } = term ? factorsOf(book, term.key) : ({} as BookRate);
      return [label, system.symbol(unit), shown(prices[key], unit), low, high, shown(carbon, unit)];
    }),
    ...materials.flatMap((material) =>
      (['cut', 'tunnel'] as const).map((key) => {
        const { label, unit } = MATERIAL_NUMBERS[key];
        return [`${label}: ${material.name}`, system.symbol(unit), shown(material[key], unit)];
      }),
    ),
    ...(book.addOns ?? []).map(({ name, percent }) => [`${ADD_ON}: ${name}`, '%', percent]),
    [CONTINGENCY.label, '%', book.contingency],
  ];
}

/** Call it before the file is read. */
export function checkBookSize(size: number): void {
  if (size > MAX_BYTES) throw new InputError('It is larger than the limit of 1 MB for a price book.');
}

/** `name` is for a book that gives none. */
export async function readPriceBook(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<BookFile> {
  checkBookSize(bytes.length);
  const rows = namedRows(await readRows(bytes, isHeader));
  const reader = new BookReader(rows, name);
  for (const row of rows) reader.read(row);
  return reader.finish();
}

function bare(cell: Cell): string {
  return String(cell ?? '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d%]/gu, '');
}

function columnOf(heading: Cell): Column | undefined {
  const word = /^\p{L}*/u.exec(
    String(heading ?? '')
      .trim()
      .toLowerCase(),
  )?.[0];
  return (Object.keys(HEADINGS) as Column[]).find((column) => column === word);
}

function isHeader(row: Cell[]): boolean {
  const columns = row.map(columnOf);
  return columns.includes('item') && columns.includes('rate');
}

function namedRows(table: Cell[][]): Row[] {
  const header = table.findIndex(isHeader);
  if (header < 0) throw new InputError('It is not a price book, which has columns headed “Item” and “Rate”.');
  const columns = table[header].map(columnOf);
  const twice = columns.find((column, index) => column && columns.indexOf(column) !== index);
  if (twice) throw new InputError(`It has two columns headed “${HEADINGS[twice]}”.`);
  return table
    .map((cells, index): Row => ({
      ...Object.fromEntries(columns.map((column, at) => [column ?? '', cells[at]] as const)),
      number: index + 1,
    }))
    .filter(({ number, item }) => number > header + 1 && item !== undefined && columnOf(item) !== 'item');
}

class BookReader {
  private readonly book: Partial<PriceBook> & Required<Pick<PriceBook, 'rates' | 'addOns'>> = {
    rates: [],
    addOns: [],
  };
  private readonly materialRates: MaterialRate[] = [];
  private readonly unknown: string[] = [];
  private readonly remarks = new Set<string>();
  private readonly seen = new Map<string, number>();
  private readonly separator?: string;
  private readonly hasDecimalComma: boolean;

  constructor(rows: readonly Row[], name: string) {
    this.book.name = name;
    const texts = rows
      .flatMap(({ rate, carbon }) => [rate, carbon])
      .filter((cell) => typeof cell === 'string');
    this.separator = thousandsSeparator(texts.filter((text) => /^[\d.,]+$/.test(text)));
    this.hasDecimalComma = texts.some((text) => /^\d+,\d{1,2}$/.test(text));
  }

  read(row: Row): void {
    const item = String(row.item);
    const [, head = item, part] = /^([^:]+):\s*(.+)$/.exec(item) ?? [];
    const key = BOOK_KEYS.find((each) => [each, PRICE_NUMBERS[each].label].map(bare).includes(bare(head)));
    const fact = (Object.keys(FACTS) as (keyof typeof FACTS)[]).find(
      (each) => bare(FACTS[each]) === bare(item),
    );
    if (fact) this.readFact(row, fact);
    else if (bare(item) === bare(CONTINGENCY.label))
      this.book.contingency = this.numberAt(row, 'rate', CONTINGENCY);
    else if (part && bare(head) === bare(ADD_ON))
      this.book.addOns.push({ name: part, percent: this.numberAt(row, 'rate', PERCENTAGE) ?? 0 });
    else if (part && (key === 'cut' || key === 'tunnel')) {
      const rate = this.numberAt(row, 'rate', MATERIAL_NUMBERS[key]);
      if (rate !== undefined) this.materialRates.push({ material: part, key, rate });
    } else if (key && !part) {
      const spec = PRICE_NUMBERS[key];
      const [low, high] = (['low', 'high'] as const).map((column) =>
        this.numberAt(row, column, FACTOR_NUMBERS[column]),
      );
      const carbon = this.numberAt(row, 'carbon', { ...FACTOR_NUMBERS.carbon, unit: spec.unit });
      this.book.rates.push({ id: key, rate: this.numberAt(row, 'rate', spec), low, high, carbon });
    } else return void this.unknown.push(item);
    const identity = part ? `${bare(head)} ${part}` : (key ?? bare(item));
    const earlier = this.seen.get(identity);
    if (earlier) throw new InputError(`Rows ${earlier} and ${row.number} both give “${item}”.`);
    this.seen.set(identity, row.number);
  }

  finish(): BookFile {
    const { book, materialRates, unknown, remarks } = this;
    if (book.rates.every(({ rate }) => rate === undefined))
      throw new InputError('It has no rate that Trasa knows. Export a price book, to see the items.');
    const lacking = BOOK_KEYS.filter(
      (key) => key in DEFAULT_PRICES && book.rates.find(({ id }) => id === key)?.rate === undefined,
    );
    if (lacking.length > 0)
      remarks.add(
        `Trasa’s usual rate is taken for ${lacking.map((key) => PRICE_NUMBERS[key].label).join(', ')}.`,
      );
    if (book.currency === undefined) remarks.add('It names no currency, so its rates are taken as €.');
    if (unknown.length > 0)
      remarks.add(
        `Left out, as no such item is known: ${unknown
          .slice(0, 8)
          .map((item) => `“${item.slice(0, 60)}”`)
          .join(', ')}${unknown.length > 8 ? ' and more' : ''}.`,
      );
    return { book: validate(priceBookSchema, book), materialRates, remarks: [...remarks] };
  }

  private readFact({ rate, number }: Row, fact: keyof typeof FACTS): void {
    if (rate === undefined) return;
    const text = fact === 'date' ? dateIn(String(rate)) : String(rate);
    if (text) this.book[fact] = text;
    else this.remarks.add(`The price date in row ${number}, “${rate}”, is left out. Write it as 2026-03-31.`);
  }

  private numberAt(row: Row, column: Column, spec: NumberSpec): number | undefined {
    const cell = row[column];
    if (cell === undefined) return undefined;
    const system = spec.unit === '%' ? STORED_UNITS : this.systemOf(row, spec.unit);
    const shown = typeof cell === 'number' ? cell : this.numberFrom(cell, row.number);
    const value = system.toStored(shown, spec.unit);
    if (value >= spec.min && value <= spec.max) return value;
    throw new InputError(
      `Row ${row.number}, “${row.item}”: ${HEADINGS[column]} ${rangeFault(spec, system)}, not “${cell}”.`,
    );
  }

  private numberFrom(text: string, row: number): number {
    const digits = text.replace(/^\p{Sc}\s*|\s*[\p{Sc}%]$/gu, '').replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
    // Thousands are likelier than three decimals, and the guess is shown.
    const grouped = this.hasDecimalComma ? /^[1-9]\d{0,2}(\.)\d{3}$/ : /^[1-9]\d{0,2}(,)\d{3}$/;
    const mark = this.separator ?? grouped.exec(digits)?.[1];
    if (mark && !this.separator)
      this.remarks.add(`“${text}” in row ${row} is read as ${digits.replace(mark, '')}.`);
    else if (!mark && /^[1-9]\d{0,2},\d{3}$/.test(digits))
      this.remarks.add(`“${text}” in row ${row} is read as ${digits.replace(',', '.')}.`);
    return numberIn(digits, mark);
  }

  private systemOf({ unit: written, number, item }: Row, unit: Unit | undefined): UnitSystem {
    const plain = (text: Cell): string => bare(text).replace(/^per/, '');
    if (written === undefined) {
      if (unit && unit !== 'each') this.remarks.add('A rate with no unit is taken as metric.');
      return STORED_UNITS;
    }
    const systems = SYSTEM_IDS.map((id) => new UnitSystem(id));
    const system = systems.find((each) => plain(each.symbol(unit)) === plain(written));
    if (system) return system;
    const known = [...new Set(systems.map((each) => `“${each.symbol(unit)}”`))].join(' or ');
    throw new InputError(`Row ${number}, “${item}”: the unit must be ${known}, not “${written}”.`);
  }
}
