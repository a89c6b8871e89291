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
} as const;
export type Basis = keyof typeof BASES;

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

export interface RateContext {
  standard: { width: number };
  /** Absent where only a typical price is wanted. */
  land?: Land;
}

/** One item of a road's cost. docs/internals/cost.md has the recipe for a new one. */
export type CostTerm = {
  /** In the bill of quantities. */
  label: string;
  /** The price that users set. One with no `usual` value is off, and out of the input hash, while it is absent. */
  price?: { label: string; unit: string; help: string; usual?: number };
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
);

export function rateAt(rate: Rate, place: Place): number {
  return typeof rate === 'number' ? rate : 'at' in rate ? rate.at(place) : rate.atDepth(place.depth);
}
