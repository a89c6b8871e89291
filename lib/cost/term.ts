import type { Point } from '../geometry/point';
import type { Land, StretchKind } from '../land';

/** What is measured on a road, with its unit. Each term prices one of these. */
export const BASES = {
  length: 'm',
  formation: 'm²',
  cut: 'm³',
  fill: 'm³',
  wall: 'm²',
  turning: '°',
  /** What the cost zones charge, which is money already. */
  toll: undefined,
  buildings: undefined,
  /** A list of its own, of what is no function of one cross-section: see `BillItem`. */
  items: undefined,
} as const;
export type Basis = keyof typeof BASES;

export type ItemUnit = 'm' | 'm²' | 'm³' | 'm³·km';

/** A point of the centreline, as a rate sees it. */
export interface Place extends Point {
  /** Of the road below the ground, m. Negative above it. */
  depth: number;
  /** The station. The corridor search has none. */
  s?: number;
}

/** The searches tabulate this kind, so it costs them no time. */
export interface RateByDepth {
  atDepth(depth: number): number;
  /** The derivative of the price of `amount` units. It is found by differences where this is absent. */
  perDepth?(depth: number, amount: number): number;
}

/** It may vary with the position, the station and the depth. */
export interface RateByPlace {
  at(place: Place): number;
}

/** The price of one unit. Where the station is absent it must not be negative, as A* relies on that. */
export type Rate = number | RateByDepth | RateByPlace;

/** What shapes a price, and is no item of the bill. Each is off where it is absent. */
export interface PriceSettings {
  /** For each m² of a wall, for each metre of its height. With it, a wall replaces a slope wherever it is cheaper. */
  wallRise?: number;
  /** The formation width for which tunnels are priced, m. */
  tunnelWidth?: number;
  /** The longest span between a bridge's piers, m. */
  span?: number;
}

export interface RateContext {
  standard: { width: number; cutSlope: number; tunnelArea?: number };
  prices: PriceSettings & { pier?: number };
  /** Absent where only a typical price is wanted. */
  land?: Land;
}

/** One item of a road's cost. docs/internals/cost.md has the recipe for a new one. */
export type CostTerm = {
  /** In the bill of quantities. */
  label: string;
  /** The price that users set. One with no `usual` value is off, and out of the input hash, while it is absent. */
  price?: {
    label: string;
    unit: string;
    help: string;
    usual?: number;
    /** What is paid while it is absent, once something else has switched the term on. */
    fallback?: number;
  };
  /** It steers the search, and pays for no works. */
  isWeight?: boolean;
} & (
  | {
      basis: 'length' | 'formation' | 'cut' | 'fill' | 'wall';
      /** Where it applies. Everywhere, if absent. */
      kinds?: readonly StretchKind[];
      /** Where this is absent, the rate is the price itself. */
      rate?(price: number, context: RateContext): Rate;
    }
  | { basis: 'turning' | 'toll' | 'buildings'; kinds?: undefined; rate?: undefined }
  | { basis: 'items'; unit?: ItemUnit; kinds?: undefined; rate?: undefined }
);

export function rateAt(rate: Rate, place: Place): number {
  return typeof rate === 'number' ? rate : 'at' in rate ? rate.at(place) : rate.atDepth(place.depth);
}
