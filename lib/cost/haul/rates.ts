import type { Pit } from '../../land';
import { priceOf, type Prices } from '../terms';

export const HAUL_CLASSES = ['haul', 'scraper', 'lorry'] as const;
export type HaulClass = (typeof HAUL_CLASSES)[number];

export const CLASS_TERMS = {
  haul: { rate: 'haul', loading: undefined },
  scraper: { rate: 'scraperHaul', loading: 'scraperLoading' },
  lorry: { rate: 'lorryHaul', loading: 'lorryLoading' },
} as const;

export interface ClassRates {
  name: HaulClass;
  /** For a m³, and for a m³ that is moved a metre. */
  loading: number;
  perMetre: number;
}

export interface HaulRates {
  classes: readonly ClassRates[];
  /** For a m³, where there is no pit of that kind. */
  borrow: number;
  spoil: number;
  pits: readonly Required<Pit>[];
  /** The one rate by which the search moves earth, for a m³ and a metre. */
  perMetre: number;
  /** About what it costs to be rid of a m³, and to get one. */
  tipping: number;
  fetching: number;
}

/** Metres: a usual haul along a road, and one to a pit. */
const USUAL_HAUL = 400;
const USUAL_TRIP = 1500;

/** Undefined where haul has no price. */
export function haulRatesOf(prices: Prices, pits: readonly Pit[] = []): HaulRates | undefined {
  if (!prices.haul) return undefined;
  const classes = HAUL_CLASSES.flatMap((name) => {
    const { rate, loading } = CLASS_TERMS[name];
    const perKilometre = prices[rate];
    if (perKilometre === undefined) return [];
    return { name, loading: loading ? priceOf(prices, loading) : 0, perMetre: perKilometre / 1000 };
  });
  const over = (metres: number): number =>
    Math.min(...classes.map(({ loading, perMetre }) => loading + perMetre * metres));
  const priced = pits.map((pit) => ({
    ...pit,
    capacity: pit.capacity ?? Infinity,
    price: pit.price ?? priceOf(prices, pit.kind),
  }));
  const usualAt = (kind: Pit['kind']): number => {
    const offers = priced.filter((pit) => pit.kind === kind).map(({ price }) => price + over(USUAL_TRIP));
    return offers.length > 0 ? Math.min(...offers) : priceOf(prices, kind);
  };
  const mean = priced.length > 0 ? USUAL_TRIP : USUAL_HAUL;
  return {
    classes,
    borrow: priceOf(prices, 'borrow'),
    spoil: priceOf(prices, 'spoil'),
    pits: priced,
    perMetre: over(mean) / mean,
    tipping: usualAt('spoil'),
    fetching: usualAt('borrow'),
  };
}

/** What a compacted m³ is likely to be worth before the haul is known: little beside a tunnel, which gives a great deal. */
export function likelyValue(haul: HaulRates | undefined, hasTunnel: boolean): number {
  if (!haul) return 0;
  return hasTunnel ? -haul.tipping : (haul.fetching - haul.tipping) / 2;
}
