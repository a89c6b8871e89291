import type { Point } from '../geometry/point';
import { areaAt, preferenceOf, STRETCH_KINDS, type Preference, type Strata, type StretchKind } from '../land';
import { perObject } from '../per-object';
import {
  rateAt,
  type CostTerm,
  type Place,
  type Rate,
  type RateByDepth,
  type RateByPlace,
  type RateContext,
} from './term';
import { GroundRates } from './ground-rates';
import { haulRatesOf, type HaulRates } from './haul/rates';
import { COST_TERMS, inMoney, priceOf, type Prices, type TermKey } from './terms';
import type { Weights } from './weights';

export interface CostInput extends RateContext {
  prices: Prices;
  weights?: Weights;
}

/** Of a cross-section: areas in m², and the height of its walls in m. */
export type Earthworks = Record<'cut' | 'fill' | 'wall', number>;

/** How a price changes with a place's x, y and depth. */
export interface Gradient {
  perX: number;
  perY: number;
  perDepth: number;
}

/** Metres, to each side, for a derivative by central differences. */
const DIFFERENCE = 0.01;
/** Of the price of new pavement, where an upgrade has no price of its own. */
const USUAL_UPGRADE = 0.4;

export const costModelOf = perObject((input: CostInput) => new CostModel(input));

/** The terms that are on, added up by what they apply to. The searches know prices through this alone. */
export class CostModel {
  readonly terms: (CostTerm & { key: TermKey; unitRate: Rate })[] = [];
  /** For a metre, whatever is built there. */
  readonly base: number = 0;
  /** For a square metre by which the pavement is widened. */
  readonly paving: number = 0;
  /** For a degree turned in plan. */
  readonly turning: number = 0;
  /** For a building that is taken. */
  readonly buildings: number = 0;
  /** For a metre of each kind, on top of `base`. A road pays for its earthworks too. */
  readonly road = new RateSum();
  readonly tunnel = new RateSum();
  readonly bridge = new RateSum();
  /** For a unit of each of the earthworks. */
  readonly cut = new RateSum();
  readonly fill = new RateSum();
  readonly wall = new RateSum();

  /** For both ends of a structure. */
  readonly ends: Record<StretchKind, number>;
  /** Absent where earth moves for nothing. */
  readonly haul?: HaulRates;
  /** Whether a cross-section costs more than its cut, fill and walls at one rate each. */
  readonly hasGround: boolean;
  /** `base`, without the weights. */
  private readonly unweighted: number;
  private readonly grounds = new Map<Strata | undefined, GroundRates>();

  constructor(private readonly input: CostInput) {
    const { prices, land } = input;
    this.ends = { road: 0, tunnel: 2 * priceOf(prices, 'portal'), bridge: 2 * priceOf(prices, 'abutment') };
    this.haul = haulRatesOf(prices, land?.pits);
    this.hasGround =
      (land?.geology ?? land?.parcels ?? land?.forests ?? this.haul ?? prices.land ?? prices.wallRise) !==
      undefined;
    const money = inMoney(prices);
    for (const term of COST_TERMS) {
      const price = money[term.key];
      if (price === undefined || term.basis === 'items') continue;
      const { basis, kinds } = term;
      const rate = term.rate?.(price, input) ?? price;
      this.terms.push({ ...term, unitRate: rate });
      if (basis === 'turning' || basis === 'buildings') this[basis] += price;
      else if (basis === 'length' || basis === 'formation') {
        const amount = basis === 'length' ? 1 : input.standard.width;
        if (basis === 'formation' && typeof rate === 'number') this.paving += rate;
        if (!kinds && typeof rate === 'number') this.base += rate * amount;
        else for (const kind of kinds ?? STRETCH_KINDS) this[kind].add(rate, amount);
      } else if (basis !== 'toll') this[basis].add(rate, 1);
    }
    this.unweighted = this.base;
    const { weights } = input;
    if (!weights) return;
    this.base += weights.length;
    for (const key of ['tunnel', 'bridge', 'cut', 'fill', 'wall'] as const) this[key].add(weights[key], 1);
    this.ends.tunnel += 2 * weights.portal;
    this.ends.bridge += 2 * weights.abutment;
  }

  /** For a m² of an existing road that is brought up to the standard. */
  get upgrade(): number {
    const { upgrade, pavement } = this.input.prices;
    return upgrade ?? USUAL_UPGRADE * pavement;
  }

  /** What some strata add to the rates above. Without any, the ground is one material at those rates. */
  groundOf(strata: Strata | undefined): GroundRates {
    const rates = this.grounds.get(strata) ?? new GroundRates(this.input, strata, this.haul);
    this.grounds.set(strata, rates);
    return rates;
  }

  /** For a m² of footprint. */
  footprintAt(point: Point): number {
    const { prices, land } = this.input;
    const parcel = land?.parcels && areaAt(land.parcels, point);
    const forest = land?.forests && areaAt(land.forests, point);
    return (parcel?.price ?? prices.land ?? 0) + (forest ? priceOf(prices, 'clearing') : 0);
  }

  get variesByPlace(): boolean {
    return this.terms.some(({ unitRate }) => typeof unitRate === 'object' && 'at' in unitRate);
  }

  /** For a metre on the ground, on top of `base`. `read` takes the whole of each rate, or one part of it. */
  ofRoad({ cut, fill, wall }: Earthworks, read: (rates: RateSum) => number): number {
    return read(this.cut) * cut + read(this.fill) * fill + read(this.wall) * wall + read(this.road);
  }

  /** For a metre of a structure at ground level, on top of `base`. It scales penalties and rough searches. */
  typical(kind: Exclude<StretchKind, 'road'>): number {
    return this[kind].atDepth(0);
  }

  /** The pull of people, which steers a search and is no part of the cost. A weight of 1 is as much as `base`. */
  preference(): Preference | undefined {
    const { land, prices } = this.input;
    return land && preferenceOf(land, prices, Math.max(1, this.unweighted));
  }
}

/** The rates of all the terms that price one thing. */
export class RateSum {
  private constant = 0;
  private readonly ofDepth: { rate: RateByDepth; amount: number }[] = [];
  private readonly ofPlace: { rate: RateByPlace; amount: number }[] = [];

  add(rate: Rate, amount: number): void {
    if (typeof rate === 'number') this.constant += rate * amount;
    else if ('at' in rate) this.ofPlace.push({ rate, amount });
    else this.ofDepth.push({ rate, amount });
  }

  at(place: Place): number {
    return this.atDepth(place.depth) + this.byPlace(place);
  }

  /** The part that is the same anywhere on the land. */
  atDepth(depth: number): number {
    let sum = this.constant;
    for (const { rate, amount } of this.ofDepth) sum += amount * rate.atDepth(depth);
    return sum;
  }

  byPlace(place: Place): number {
    let sum = 0;
    for (const { rate, amount } of this.ofPlace) sum += amount * rate.at(place);
    return sum;
  }

  /** Adds the gradient of the price of so many units. The station is held fixed. */
  addGradient(gradient: Gradient, place: Place, units: number): void {
    for (const { rate, amount } of this.ofDepth)
      gradient.perDepth +=
        rate.perDepth?.(place.depth, units * amount) ?? units * amount * slopeOf(rate, place, 'depth');
    for (const { rate, amount } of this.ofPlace) {
      gradient.perX += units * amount * slopeOf(rate, place, 'x');
      gradient.perY += units * amount * slopeOf(rate, place, 'y');
      gradient.perDepth += units * amount * slopeOf(rate, place, 'depth');
    }
  }
}

function slopeOf(rate: Rate, place: Place, axis: 'x' | 'y' | 'depth'): number {
  const moved = (by: number): number => rateAt(rate, { ...place, [axis]: place[axis] + by });
  return (moved(DIFFERENCE) - moved(-DIFFERENCE)) / (2 * DIFFERENCE);
}
