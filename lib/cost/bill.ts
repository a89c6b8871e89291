import type { StretchKind } from '../land';
import type { CostModel, Earthworks } from './model';
import type { BillItem } from './items';
import { BASES, rateAt, type Basis, type CostTerm, type ItemUnit, type Place } from './term';
import { COST_TERMS, type ByTerm, type TermKey, type UsualKey } from './terms';

/** The piece of a road that one station stands for. */
export interface Stretch extends Place, Earthworks {
  kind: StretchKind;
  length: number;
  /** For a metre. */
  toll: number;
  /** Metres of new pavement, and of berms, beyond the template's width. Negative on an existing road. */
  widening: number;
  berms: number;
}

/** All that is measured on a finished road. */
export interface Works {
  stretches: readonly Stretch[];
  length: number;
  width: number;
  turning: number;
  /** Absent where the land has none. */
  buildings?: number;
  /** Where a term has any, they are all of it. */
  items?: readonly BillItem[];
}

/** By the key of each term that is on, in the unit of its basis. */
export type Quantities = Record<Exclude<UsualKey, 'length'>, number> &
  ByTerm & {
    /** m² from toe to toe, and under bridges. */
    land: number;
    /** They add up to the road's cost. */
    costs: Record<UsualKey | 'zones', number> & ByTerm;
  };

export interface BillLine extends BillItem {
  /** With its part. */
  label: string;
  unit: (typeof BASES)[Basis] | ItemUnit;
  isWeight: boolean;
}

/** As much of a road, or of roads together, as has a bill. */
export interface Billed {
  cost: number;
  length: number;
  quantities: Quantities;
  items?: readonly BillItem[];
}

/** The road's own length is not repeated among its quantities, and a toll is no quantity. */
export function hasQuantity({ key, basis }: CostTerm & { key: TermKey }): boolean {
  return key !== 'length' && basis !== 'toll';
}

/** Each term's quantity and cost, and their total. */
export function takeOff(works: Works, model: CostModel): { amounts: ByTerm; costs: ByTerm; total: number } {
  const amounts: ByTerm = {};
  const costs: ByTerm = {};
  for (const term of model.terms) {
    const { key, basis, kinds, unitRate } = term;
    const stretches = works.stretches.filter(({ kind }) => kinds?.includes(kind) ?? true);
    const amount = amountOf(works, term, stretches);
    if (amount === undefined) continue;
    if (hasQuantity(term)) amounts[key] = amount;
    const costOn = (stretch: Stretch): number =>
      rateAt(unitRate, stretch) * amountOn(stretch, basis, works.width);
    // A structure that is priced by its length costs more in proportion to its width.
    const wider = basis === 'length' && kinds ? stretches.filter(({ kind }) => kind !== 'road') : [];
    costs[key] =
      (typeof unitRate === 'number' ? unitRate * amount : sumOf(stretches, costOn)) +
      sumOf(wider, (stretch) => (costOn(stretch) * (stretch.widening + stretch.berms)) / works.width);
  }
  Object.assign(amounts, sumByTerm(works.items, 'quantity'));
  Object.assign(costs, sumByTerm(works.items, 'cost'));
  return { amounts, costs, total: totalOf(costs) };
}

export function sumByTerm(items: readonly BillItem[] | undefined, figure: 'quantity' | 'cost'): ByTerm {
  const sums: ByTerm = {};
  for (const item of items ?? []) sums[item.key] = (sums[item.key] ?? 0) + item[figure];
  return sums;
}

/** The order of a sum decides its last bit, and stored roads were added up from the buildings on. */
export function totalOf({ buildings = 0, ...others }: ByTerm): number {
  return Object.values(others).reduce((sum, cost) => sum + cost, buildings);
}

/** The cost without the weights that only steer the search. It is what people are shown as the price. */
export function worksCost({ cost, quantities }: Pick<Billed, 'cost' | 'quantities'>): number {
  return COST_TERMS.reduce(
    (sum, { key, isWeight }) => (isWeight ? sum - (quantities.costs[key] ?? 0) : sum),
    cost,
  );
}

/** The lines of a bill of quantities that have something to show. */
export function billOf({ quantities, length, items = [] }: Omit<Billed, 'cost'>): BillLine[] {
  return COST_TERMS.flatMap((term) => {
    const { key, label, isWeight = false } = term;
    const unit = term.basis === 'items' ? term.unit : BASES[term.basis];
    const whole = {
      key,
      quantity: key === 'length' ? length : (quantities[key] ?? 0),
      cost: quantities.costs[key] ?? 0,
    };
    const parts = items.filter((item) => item.key === key);
    const lines: BillItem[] = parts.length > 0 || term.basis === 'items' ? parts : [whole];
    return lines
      .filter(({ quantity, cost }) => cost > 0 || (quantity > 0 && key !== 'length'))
      .map((line) => ({ ...line, label: line.part ? `${label}: ${line.part}` : label, unit, isWeight }));
  });
}

function amountOf(
  works: Works,
  { basis, kinds }: CostTerm,
  stretches: readonly Stretch[],
): number | undefined {
  if (basis === 'turning' || basis === 'buildings') return works[basis];
  if (!kinds && basis === 'length') return works.length;
  if (!kinds && basis === 'formation')
    return works.width * works.length + sumOf(stretches, ({ widening, length }) => widening * length);
  return sumOf(stretches, (stretch) => amountOn(stretch, basis, works.width));
}

function amountOn(stretch: Stretch, basis: Basis, width: number): number {
  const { length, cut, fill, wall, toll, widening } = stretch;
  return (
    { length: 1, formation: width + widening, cut, fill, wall, toll, turning: 0, buildings: 0, items: 0 }[
      basis
    ] * length
  );
}

function sumOf(stretches: readonly Stretch[], valueOf: (stretch: Stretch) => number): number {
  return stretches.reduce((sum, stretch) => sum + valueOf(stretch), 0);
}
