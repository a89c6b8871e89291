// The price books that a scenario's designs share. Each edit is one undo step.
import type * as Y from 'yjs';
import type { Prices } from '../../cost';
import { bookOf, pricesIn } from '../book-prices';
import { flatten } from '../document/flat-settings';
import { fieldsOf, ruledOf } from '../document/layout';
import { assign, ensureMap, mapAt } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { insertRecords, restoreRecords } from '../document/write-records';
import type { DesignSettings } from '../records/design-settings';
import { isRateOf, type MaterialRate } from '../records/material';
import { freshName } from '../records/name';
import {
  BOOK_KEYS,
  priceBookSchema,
  RATE,
  ratesFrom,
  USUAL_ADDITIONS,
  type BookKey,
  type BookRate,
  type PriceBook,
} from '../records/price-book';
import type { Designed } from '../scenario';
import { validate } from '../validate';
import { addRecord, changeRecord, removeRecords } from './record-edits';

export function designsIn(doc: Y.Doc): Designed[] {
  const { routes = [], networks = [] } = readScenario(doc) ?? {};
  return [...routes, ...networks].filter((ruled) => ruled.design !== undefined);
}

/**
 * The id of a design's book. One that has none gets a new book of its own prices, and so does every other design that
 * has just those. No road changes by that.
 */
export function ensureBook(doc: Y.Doc, designId: string): string | undefined {
  const scenario = readScenario(doc);
  const designs = designsIn(doc);
  const design = designs.find(({ id }) => id === designId)?.design;
  if (!scenario || !design) return undefined;
  const known = bookOf(scenario, design);
  if (known) return known.id;
  const alike = designs.filter(
    (other) => !bookOf(scenario, other.design) && hasSameRates(other.design, design),
  );
  return doc.transact(() => {
    const bookId = addRecord(doc, 'priceBooks', {
      name: freshName('Price book', scenario.priceBooks ?? []),
      currency: design.currency,
      date: new Date().toISOString().slice(0, 10),
      ...USUAL_ADDITIONS,
      rates: ratesFrom(design.prices),
    });
    for (const { id } of alike) chooseBook(doc, id, bookId);
    return bookId;
  });
}

function bookIn(doc: Y.Doc, designId: string): (PriceBook & { id: string }) | undefined {
  return bookOf(readScenario(doc) ?? {}, designsIn(doc).find(({ id }) => id === designId)?.design);
}

export function chooseBook(doc: Y.Doc, designId: string, bookId: string): void {
  assign(mapAt(ruledOf(doc, designId), 'design'), { priceBook: bookId });
}

/** The design keeps the book's rates as its own. */
function leaveBook(doc: Y.Doc, designId: string): void {
  const book = bookIn(doc, designId);
  const own = book && { prices: pricesIn(book), currency: book.currency };
  doc.transact(() =>
    assign(mapAt(ruledOf(doc, designId), 'design'), flatten({ ...own, priceBook: undefined })),
  );
}

export function deleteBook(doc: Y.Doc, bookId: string): void {
  const users = designsIn(doc).filter(({ design }) => design.priceBook === bookId);
  doc.transact(() => {
    for (const { id } of users) leaveBook(doc, id);
    removeRecords(doc, 'priceBooks', [bookId]);
  });
}

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeRate(doc: Y.Doc, bookId: string, key: BookKey, change: Omit<BookRate, 'id'>): void {
  const book = fieldsOf(doc, 'priceBooks', bookId);
  if (!book) return;
  doc.transact(() => {
    const rates = ensureMap(book, 'rates');
    if (!rates.has(key)) insertRecords(RATE, rates, [{ id: key }]);
    assign(mapAt(rates, key), change);
  });
}

/** It takes the place of one with the same name, whose designs follow it. Returns its id. */
export function saveBook(doc: Y.Doc, written: PriceBook): string {
  const { name, currency, date, addOns, contingency, rates: given } = validate(priceBookSchema, written);
  const values = { name, currency, date, addOns, contingency };
  const rates = ratesFrom(pricesIn({ ...values, rates: given }), given);
  const namesake = readScenario(doc)?.priceBooks?.find((book) => book.name === name);
  const fields = namesake && fieldsOf(doc, 'priceBooks', namesake.id);
  if (!namesake || !fields) return addRecord(doc, 'priceBooks', { ...values, rates });
  doc.transact(() => {
    changeRecord(doc, 'priceBooks', namesake.id, values);
    restoreRecords(
      RATE,
      ensureMap(fields, 'rates'),
      rates.map((row) => ({ ...row, id: row.id ?? '' })),
    );
  });
  return namesake.id;
}

/** Writes to a design's book what it has of a change, and returns the rest. */
export function passToBook<Change extends { prices?: Partial<Prices>; currency?: string }>(
  doc: Y.Doc,
  designId: string,
  change: Change,
): Change {
  const book = (change.prices ?? change.currency) === undefined ? undefined : bookIn(doc, designId);
  if (!book) return change;
  const { currency, prices = {}, ...rest } = change;
  const own = Object.entries(prices).filter(([key]) => !BOOK_KEYS.includes(key as BookKey));
  if (currency !== undefined) changeRecord(doc, 'priceBooks', book.id, { currency });
  for (const key of BOOK_KEYS.filter((each) => each in prices))
    changeRate(doc, book.id, key, { rate: prices[key] });
  return { ...rest, prices: Object.fromEntries(own) } as object as Change;
}

export function hasSameRates(a: DesignSettings, b: DesignSettings): boolean {
  return a.currency === b.currency && BOOK_KEYS.every((key) => a.prices[key] === b.prices[key]);
}

/** Saves a book, and gives materials of the same names their rates. `forAll` puts every design on it. */
export function importBook(
  doc: Y.Doc,
  book: PriceBook,
  materialRates: readonly MaterialRate[],
  forAll: boolean,
): void {
  const [designs, materials] = [designsIn(doc), readScenario(doc)?.materials ?? []];
  doc.transact(() => {
    const bookId = saveBook(doc, book);
    for (const { id } of forAll ? designs : []) chooseBook(doc, id, bookId);
    for (const each of materialRates)
      for (const { id } of materials.filter((material) => isRateOf(material, each)))
        changeRecord(doc, 'materials', id, { [each.key]: each.rate });
  });
}
