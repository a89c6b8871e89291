import { basename, extname } from 'node:path';
import { checkBookSize, readPriceBook } from '../formats/price-book-file';
import { blaming } from '../input-error';
import { withBookPrices } from '../scenario/book-prices';
import { isRateOf, unusedRates } from '../scenario/records/material';
import type { MethodSettings } from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import { openFile } from './open-file';

const BOOK_ID = 'from-file';

/** The scenario with every design at the rates of a price book's spreadsheet. What was guessed goes to standard error. */
export async function atPricesOf(scenario: ScenarioContent, path: string): Promise<ScenarioContent> {
  const source = await openFile(path);
  const { book, materialRates, remarks } = await blaming(`${path}:`, async () => {
    checkBookSize(source.size);
    return readPriceBook(await source.bytes(), basename(path, extname(path)));
  });
  for (const remark of [...remarks, ...unusedRates(scenario.materials ?? [], materialRates)])
    console.error(`${path}: ${remark}`);
  const withBook = <Ruled extends MethodSettings>(ruled: Ruled): Ruled =>
    ruled.design ? { ...ruled, design: { ...ruled.design, priceBook: BOOK_ID } } : ruled;
  return withBookPrices({
    ...scenario,
    priceBooks: [{ ...book, id: BOOK_ID }],
    routes: scenario.routes.map(withBook),
    networks: scenario.networks?.map(withBook),
    materials: scenario.materials?.map((material) => {
      const rates = materialRates.filter((each) => isRateOf(material, each));
      return { ...material, ...Object.fromEntries(rates.map(({ key, rate }) => [key, rate])) };
    }),
  });
}
