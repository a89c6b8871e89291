import { DEFAULT_PRICES, estimateOf, type Estimate, type EstimateBasis, type Prices } from '../cost';
import { terrainSpread, totalWorks, usualTerrainError, type Road } from '../road';
import type { HeightField } from '../terrain/height-field';
import { isEachSame } from './keep-unchanged';
import type { DesignSettings } from './records/design-settings';
import { BOOK_KEYS, type PriceBook } from './records/price-book';
import { pricesSchema } from './records/prices';
import type { MethodSettings } from './records/route';

interface Priced {
  routes: readonly MethodSettings[];
  networks?: readonly MethodSettings[];
  priceBooks?: readonly PriceBook[];
}

// A record and a list stay the same objects while neither they nor their books change.
const resolvedRecords = new WeakMap<object, { book: PriceBook; record: MethodSettings }>();
const resolvedLists = new WeakMap<object, readonly MethodSettings[]>();

/** With each design at the rates of its price book. All that reads a scenario afterwards needs to know no book. */
export function withBookPrices<Content extends Priced>(content: Content): Content {
  const { routes, networks, priceBooks } = content;
  if (!priceBooks) return content;
  const resolve = (list: readonly MethodSettings[]): readonly MethodSettings[] => {
    const [resolved, last] = [list.map((record) => atBookPrices(content, record)), resolvedLists.get(list)];
    resolvedLists.set(list, last && isEachSame(last, resolved) ? last : resolved);
    return resolvedLists.get(list) ?? resolved;
  };
  return { ...content, routes: resolve(routes), networks: networks && resolve(networks) };
}

/** Undefined where the design has prices of its own, or its book is gone. */
export function bookOf<Book extends PriceBook>(
  { priceBooks }: { priceBooks?: readonly Book[] },
  design: Pick<DesignSettings, 'priceBook'> | undefined,
): Book | undefined {
  return design?.priceBook === undefined ? undefined : priceBooks?.find(({ id }) => id === design.priceBook);
}

/** A rate that is missing, or out of its range, is the usual one or else off. */
export function pricesIn({ rates = [] }: PriceBook): Partial<Prices> {
  const usual: Partial<Prices> = DEFAULT_PRICES;
  return Object.fromEntries(
    BOOK_KEYS.map((key) => [
      key,
      pricesSchema.shape[key].safeParse(rates.find(({ id }) => id === key)?.rate).data ?? usual[key],
    ]),
  );
}

/** Of roads that were found under one design's settings. */
export function estimateFor(
  scenario: { priceBooks?: readonly PriceBook[]; terrainError?: number },
  field: HeightField,
  design: Pick<DesignSettings, 'standard' | 'priceBook'>,
  roads: readonly Road[],
): Estimate | undefined {
  const works = totalWorks(roads);
  const basis: EstimateBasis | undefined = bookOf(scenario, design);
  const error = scenario.terrainError ?? usualTerrainError(field);
  return (
    works &&
    estimateOf(works, design.standard.width, basis, terrainSpread(field, design.standard, roads, error))
  );
}

function atBookPrices(content: Priced, record: MethodSettings): MethodSettings {
  const { design } = record;
  const book = bookOf(content, design);
  if (!design || !book) return record;
  const last = resolvedRecords.get(record);
  if (last?.book === book) return last.record;
  const given = Object.entries({ ...design.prices, ...pricesIn(book) }).filter(
    ([, price]) => price !== undefined,
  );
  const resolved = {
    ...record,
    design: {
      ...design,
      prices: Object.fromEntries(given) as Partial<Prices> as Prices,
      currency: book.currency,
    },
  };
  resolvedRecords.set(record, { book, record: resolved });
  return resolved;
}
