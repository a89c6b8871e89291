import { COST_TERMS, DEFAULT_PRICES, USUAL_SPAN } from '@/lib/cost';
import { BOOK_KEYS, type BookKey } from '@/lib/scenario/records/price-book';

const NAMED: Record<string, BookKey[]> = {
  'Land and clearing': ['land', 'clearing', 'topsoil'],
  Haul: ['haul', 'scraperLoading', 'scraperHaul', 'lorryLoading', 'lorryHaul', 'borrow', 'spoil'],
  'Fords and culverts': ['culvert', 'headwall', 'dropInlet', 'outfall', 'ford'],
  'Parts of structures': ['wallRise', 'tunnelWidth', 'portal', 'pier', 'span', 'abutment'],
};

/** A price that no group names is among the first. */
export const MAIN_KEYS = BOOK_KEYS.filter((key) => !Object.values(NAMED).flat().includes(key));
export const PRICE_GROUPS = Object.entries(NAMED);

/** What each price that may be left out means then. */
export const WHEN_EMPTY: Partial<Record<BookKey, string | number>> = Object.fromEntries(
  BOOK_KEYS.filter((key) => !(key in DEFAULT_PRICES)).map((key) => [
    key,
    key === 'span' ? USUAL_SPAN : (COST_TERMS.find((term) => term.key === key)?.price?.fallback ?? 'Off'),
  ]),
);
