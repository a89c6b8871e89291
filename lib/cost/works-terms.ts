// The terms that are measured as items. Each is off until it has a price, or something that needs it is there.
import type { CostTerm } from './term';

type Terms = Record<string, CostTerm>;

export const SITE_TERMS = {
  land: {
    label: 'Land',
    basis: 'items',
    unit: 'm²',
    price: { label: 'Land', unit: 'per m²', help: 'From toe to toe. A parcel may have a price of its own.' },
  },
  clearing: {
    label: 'Clearing forest',
    basis: 'items',
    unit: 'm²',
    price: {
      label: 'Clearing',
      unit: 'per m²',
      help: 'Felling and grubbing, in parcels of forest.',
      fallback: 1.5,
    },
  },
  topsoil: {
    label: 'Stripping topsoil',
    basis: 'items',
    unit: 'm³',
    price: {
      label: 'Topsoil',
      unit: 'per m³',
      help: 'Stripped, stored and spread on the slopes.',
      fallback: 6,
    },
  },
} as const satisfies Terms;

export const HAUL_TERMS = {
  haul: {
    label: 'Haul',
    basis: 'items',
    unit: 'm³·km',
    price: {
      label: 'Haul',
      unit: 'per m³·km',
      help: 'With no loading, as by dozer. Above 0, it switches on the rest.',
    },
  },
  scraperLoading: {
    label: 'Loading scrapers',
    basis: 'items',
    unit: 'm³',
    price: { label: 'Scraper loading', unit: 'per m³', help: 'Paid once for each load.' },
  },
  scraperHaul: {
    label: 'Haul by scraper',
    basis: 'items',
    unit: 'm³·km',
    price: {
      label: 'Scraper haul',
      unit: 'per m³·km',
      help: 'A second class of haul, used where it is cheapest.',
    },
  },
  lorryLoading: {
    label: 'Loading lorries',
    basis: 'items',
    unit: 'm³',
    price: { label: 'Lorry loading', unit: 'per m³', help: 'Paid once for each load.' },
  },
  lorryHaul: {
    label: 'Haul by lorry',
    basis: 'items',
    unit: 'm³·km',
    price: {
      label: 'Lorry haul',
      unit: 'per m³·km',
      help: 'A third class of haul, used where it is cheapest.',
    },
  },
  borrow: {
    label: 'Borrow',
    basis: 'items',
    unit: 'm³',
    price: {
      label: 'Borrow',
      unit: 'per m³',
      help: 'Fill that is brought in: from anywhere, or from the pits.',
    },
  },
  spoil: {
    label: 'Spoil',
    basis: 'items',
    unit: 'm³',
    price: { label: 'Spoil', unit: 'per m³', help: 'Earth that is taken away: to anywhere, or to the pits.' },
  },
} as const satisfies Terms;

export const CROSSING_TERMS = {
  culvert: {
    label: 'Culverts',
    basis: 'items',
    unit: 'm³',
    price: { label: 'Culvert', unit: 'per m³', help: 'Of its opening times its length.', fallback: 700 },
  },
  headwall: {
    label: 'Headwalls',
    basis: 'items',
    price: { label: 'Headwall', unit: 'each', help: 'At both ends of each barrel.', fallback: 1500 },
  },
  dropInlet: {
    label: 'Drop inlets',
    basis: 'items',
    unit: 'm',
    price: {
      label: 'Drop inlet',
      unit: 'per m',
      help: 'Of depth, where a pipe lies below the bed.',
      fallback: 2500,
    },
  },
  outfall: {
    label: 'Outfall channels',
    basis: 'items',
    unit: 'm³',
    price: {
      label: 'Outfall channel',
      unit: 'per m³',
      help: 'Dug from such a pipe until it meets the bed.',
      fallback: 25,
    },
  },
  ford: {
    label: 'Fords',
    basis: 'items',
    unit: 'm²',
    price: {
      label: 'Ford',
      unit: 'per m²',
      help: 'Of paved bed. With it, a slow road may ford a small stream.',
    },
  },
} as const satisfies Terms;

export const PORTAL_TERM = {
  label: 'Tunnel portals',
  basis: 'items',
  price: { label: 'Portal', unit: 'each', help: 'At both ends of a tunnel.' },
} as const satisfies CostTerm;

export const BRIDGE_TERMS = {
  pier: {
    label: 'Bridge piers',
    basis: 'items',
    unit: 'm²',
    price: {
      label: 'Pier',
      unit: 'per m²',
      help: 'Of its height times the deck’s width. A deck then has one price.',
    },
  },
  abutment: {
    label: 'Bridge abutments',
    basis: 'items',
    price: { label: 'Abutment', unit: 'each', help: 'At both ends of a bridge.' },
  },
} as const satisfies Terms;
