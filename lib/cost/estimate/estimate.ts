import { seededRandom, type Random } from '../../geometry/random';
import { billOf, type Billed, type BillLine } from '../bill';
import type { TermKey } from '../terms';
import { usualFactors, type Factors } from './factors';

export interface AddOn {
  name: string;
  /** Of the cost of the works. */
  percent: number;
}

/** What a price book adds to a road's own cost. */
export interface EstimateBasis {
  /** At which the rates held, as 2026-03-31. */
  date?: string;
  addOns?: readonly AddOn[];
  /** Percent, of the works and their add-ons. */
  contingency?: number;
  rates?: readonly ({ id?: string } & Partial<Factors>)[];
}

/** The least and the most, in money, by which the terrain's error could change the cost. */
export interface Spread {
  low: number;
  high: number;
}

export interface Estimate {
  /** Each with its kg CO₂e. */
  lines: (BillLine & { carbon: number })[];
  works: number;
  /** Of the works: one estimate in ten would be under the first, half under the second, and nine in ten under the third. */
  range: Record<'p10' | 'p50' | 'p90', number>;
  /** The contingency comes last. */
  additions: (AddOn & { cost: number })[];
  total: number;
  /** kg CO₂e. */
  carbon: number;
  /** What only steers the search, and is no part of the total. */
  weights: BillLine[];
  date?: string;
}

const TRIALS = 4000;
/** How often a rate follows the market as a whole, and not its own luck. Two rates then correlate by its square. */
const FOLLOWS_MARKET = 0.7;

/** `width` is the formation's. A bridge is measured in metres, and its rate and its carbon are for a m² of deck. */
export function estimateOf(
  billed: Billed,
  width: number,
  basis: EstimateBasis = {},
  terrain: Spread = { low: 0, high: 0 },
): Estimate {
  const bill = billOf(billed);
  const lines = bill
    .filter(({ isWeight }) => !isWeight)
    .map((line) => ({
      ...line,
      carbon: line.quantity * (line.key === 'bridge' ? width : 1) * factorsOf(basis, line.key).carbon,
    }));
  const works = sumOf(lines, 'cost');
  const additions = (basis.addOns ?? []).map(({ name, percent }) => ({
    name,
    percent,
    cost: (works * percent) / 100,
  }));
  const { contingency, date } = basis;
  if (contingency)
    additions.push({
      name: 'Contingency',
      percent: contingency,
      cost: ((works + sumOf(additions, 'cost')) * contingency) / 100,
    });
  return {
    lines,
    works,
    range: rangeOf(lines, basis, terrain),
    additions,
    total: works + sumOf(additions, 'cost'),
    carbon: sumOf(lines, 'carbon'),
    weights: bill.filter(({ isWeight }) => isWeight),
    date,
  };
}

/** An estimate's total over its works. */
export function markupOf({ addOns = [], contingency = 0 }: EstimateBasis): number {
  return (1 + sumOf(addOns, 'percent') / 100) * (1 + contingency / 100);
}

export function factorsOf({ rates }: EstimateBasis, key: TermKey): Factors {
  const [own, usual] = [rates?.find(({ id }) => id === key), usualFactors(key)];
  return { low: own?.low ?? usual.low, high: own?.high ?? usual.high, carbon: own?.carbon ?? usual.carbon };
}

/** By Monte Carlo, with a fixed seed, so that everyone sees the same figures. */
function rangeOf(lines: readonly BillLine[], basis: EstimateBasis, terrain: Spread): Estimate['range'] {
  const random = seededRandom(1);
  const terms = [...new Set(lines.map(({ key }) => key))].map((key) => ({
    ...factorsOf(basis, key),
    cost: sumOf(
      lines.filter((line) => line.key === key),
      'cost',
    ),
  }));
  const totals = Float64Array.from({ length: TRIALS }, (_, trial) => {
    const draw = rateDraws(random, (trial + 0.5) / TRIALS);
    let total = triangular(terrain, random());
    for (const term of terms) total += term.cost * (1 + triangular(term, draw()) / 100);
    return Math.max(0, total);
  }).sort();
  return { p10: totals[0.1 * TRIALS], p50: totals[0.5 * TRIALS], p90: totals[0.9 * TRIALS] };
}

/** Draws the quantile of each rate in turn, in a market that stands at this quantile. */
export function rateDraws(random: Random, market: number): () => number {
  return () => (random() < FOLLOWS_MARKET ? market : random());
}

/** The quantile of a triangular distribution whose mode is 0. */
export function triangular({ low, high }: Spread, share: number): number {
  const width = high - low;
  return share * width < -low
    ? low + Math.sqrt(share * width * -low)
    : high - Math.sqrt((1 - share) * width * high);
}

function sumOf<Key extends string>(items: readonly Record<Key, number>[], key: Key): number {
  return items.reduce((sum, item) => sum + item[key], 0);
}
