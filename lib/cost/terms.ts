import { USUAL_DEMOLITION, type PeopleRules } from '../land';
import type { CostTerm, PriceSettings, RateByDepth, RateContext } from './term';
import { BRIDGE_TERMS, CROSSING_TERMS, HAUL_TERMS, PORTAL_TERM, SITE_TERMS } from './works-terms';

/** Metres above the ground at which a bridge costs double. */
const DOUBLE_HEIGHT = 50;
/** Metres. */
export const USUAL_SPAN = 30;

/** Every item of a designed road's cost, in the order of the bill. */
const TERMS = {
  ...SITE_TERMS,
  pavement: {
    label: 'Pavement',
    basis: 'formation',
    price: { label: 'Pavement', unit: 'per m²', help: 'Over the formation, on structures too.', usual: 70 },
  },
  upgrade: {
    label: 'Upgrading the existing road',
    basis: 'items',
    unit: 'm²',
    price: {
      label: 'Upgrade',
      unit: 'per m²',
      help: 'Of today’s road, where a design follows it. If empty, 40 % of Pavement.',
    },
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
    price: {
      label: 'Cut',
      unit: 'per m³',
      help: 'Digging it out, where no geology gives a material.',
      usual: 15,
    },
  },
  fill: {
    label: 'Fill',
    basis: 'fill',
    price: { label: 'Fill', unit: 'per m³', help: 'Placing and compacting it.', usual: 10 },
  },
  ...HAUL_TERMS,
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
  ...CROSSING_TERMS,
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
    rate: (price, context) => price * tunnelScale(context),
  },
  portal: PORTAL_TERM,
  bridge: {
    label: 'Bridges',
    basis: 'length',
    kinds: ['bridge'],
    price: {
      label: 'Bridge',
      unit: 'per m²',
      help: `Of deck. Unless piers have a price, it costs double at ${DOUBLE_HEIGHT} m high.`,
      usual: 3000,
    },
    rate: bridgeRate,
  },
  ...BRIDGE_TERMS,
  zones: { label: 'Cost zones', basis: 'toll' },
  buildings: { label: 'Buildings demolished', basis: 'buildings' },
} as const satisfies Record<string, CostTerm>;

/** The search spreads the piers over the deck. */
function bridgeRate(price: number, { standard, prices }: RateContext): RateByDepth {
  const deck = price * standard.width;
  if (prices.pier !== undefined) {
    const perHeight = (prices.pier * standard.width) / (prices.span ?? USUAL_SPAN);
    return {
      atDepth: (depth) => deck + perHeight * Math.max(0, -depth),
      perDepth: (depth, metres) => (depth < 0 ? -metres * perHeight : 0),
    };
  }
  return {
    atDepth: (depth) => deck * (1 + Math.max(0, -depth) / DOUBLE_HEIGHT),
    perDepth: (depth, metres) => (depth < 0 ? -(metres * deck) / DOUBLE_HEIGHT : 0),
  };
}

/** By which a tunnel's rate follows its width. */
export function tunnelScale({ standard, prices }: RateContext): number {
  return prices.tunnelWidth ? standard.width / prices.tunnelWidth : 1;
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
export type Prices = Record<UsualKey, number> &
  Partial<Record<PriceKey, number>> &
  PriceSettings &
  PeopleRules;

export const DEFAULT_PRICES = Object.fromEntries(
  COST_TERMS.flatMap(({ key, price }) => (price?.usual === undefined ? [] : [[key, price.usual]])),
) as Record<UsualKey, number>;

/** A number for each of some terms. */
export type ByTerm = Partial<Record<TermKey, number>>;

/** The price of a term's unit, or else its fallback, or else nothing. */
export function priceOf(prices: Prices, key: PriceKey): number {
  const { price }: CostTerm = TERMS[key];
  return prices[key] ?? price?.fallback ?? 0;
}

export function inMoney(prices: Prices): ByTerm {
  return { ...prices, zones: 1, buildings: prices.demolition ?? USUAL_DEMOLITION.design };
}
