import { USUAL_DEMOLITION, type PeopleRules } from '../land';
import type { CostTerm, RateByDepth, RateContext } from './term';

/** Metres above the ground at which a bridge costs double. */
const DOUBLE_HEIGHT = 50;

/** Every item of a designed road's cost, in the order of the bill. */
const TERMS = {
  pavement: {
    label: 'Pavement',
    basis: 'formation',
    price: { label: 'Pavement', unit: 'per m²', help: 'Over the formation, on structures too.', usual: 70 },
  },
  length: {
    label: "Users' time and upkeep",
    basis: 'length',
    isWeight: true,
    price: { label: 'Time and upkeep', unit: 'per m', help: 'Higher gives a shorter road.', usual: 0 },
  },
  turning: {
    label: 'Turning',
    basis: 'turning',
    isWeight: true,
    price: { label: 'Turning', unit: 'per °', help: 'Higher gives fewer bends.', usual: 0 },
  },
  cut: {
    label: 'Cut',
    basis: 'cut',
    price: { label: 'Cut', unit: 'per m³', help: 'Digging it out and carrying it away.', usual: 15 },
  },
  fill: {
    label: 'Fill',
    basis: 'fill',
    price: { label: 'Fill', unit: 'per m³', help: 'Placing and compacting it.', usual: 10 },
  },
  wall: {
    label: 'Retaining walls',
    basis: 'wall',
    price: {
      label: 'Retaining wall',
      unit: 'per m²',
      help: 'Where a side slope meets no ground.',
      usual: 600,
    },
  },
  tunnel: {
    label: 'Tunnels',
    basis: 'length',
    kinds: ['tunnel'],
    price: {
      label: 'Tunnel',
      unit: 'per m',
      help: 'Bored and lined, at the template’s width.',
      usual: 30_000,
    },
  },
  bridge: {
    label: 'Bridges',
    basis: 'length',
    kinds: ['bridge'],
    price: {
      label: 'Bridge',
      unit: 'per m²',
      help: `Of deck. It costs double at ${DOUBLE_HEIGHT} m high.`,
      usual: 3000,
    },
    rate: bridgeRate,
  },
  zones: { label: 'Cost zones', basis: 'toll' },
  buildings: { label: 'Buildings demolished', basis: 'buildings' },
} as const satisfies Record<string, CostTerm>;

function bridgeRate(price: number, { standard }: RateContext): RateByDepth {
  const deck = price * standard.width;
  return {
    atDepth: (depth) => deck * (1 + Math.max(0, -depth) / DOUBLE_HEIGHT),
    perDepth: (depth, metres) => (depth < 0 ? -(metres * deck) / DOUBLE_HEIGHT : 0),
  };
}

export type TermKey = keyof typeof TERMS;
type KeysWith<Part> = { [Key in TermKey]: (typeof TERMS)[Key] extends Part ? Key : never }[TermKey];
export type PriceKey = KeysWith<{ price: object }>;
/** The terms that every road has. */
export type UsualKey = KeysWith<{ price: { usual: number } }>;
export type PriceUnit = (typeof TERMS)[PriceKey]['price']['unit'];

export const COST_TERMS = Object.entries(TERMS).map(([key, term]): CostTerm & { key: TermKey } => ({
  ...term,
  key: key as TermKey,
}));

/** What users set, by the key of its term. */
export type Prices = Record<UsualKey, number> & Partial<Record<PriceKey, number>> & PeopleRules;

export const DEFAULT_PRICES = Object.fromEntries(
  COST_TERMS.flatMap(({ key, price }) => (price?.usual === undefined ? [] : [[key, price.usual]])),
) as Record<UsualKey, number>;

/** What each term's unit counts for, in money or in anything else that adds up, such as carbon. */
export type Measure = Partial<Record<TermKey, number>>;

export function inMoney(prices: Prices): Measure {
  return { ...prices, zones: 1, buildings: prices.demolition ?? USUAL_DEMOLITION.design };
}
