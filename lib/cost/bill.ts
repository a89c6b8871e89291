import type { StretchKind } from '../land';
import type { CostModel, Earthworks } from './model';
import { BASES, rateAt, type Basis, type CostTerm, type Place } from './term';
import { COST_TERMS, type Measure, type TermKey, type UsualKey } from './terms';

/** The piece of a road that one station stands for. */
export interface Stretch extends Place, Earthworks {
  kind: StretchKind;
  length: number;
  /** For a metre. */
  toll: number;
  /** Metres of pavement, and of berms, beyond the template's width. */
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
}

/** By the key of each term that is on, in the unit of its basis. */
export type Quantities = Record<Exclude<UsualKey, 'length'>, number> &
  Measure & {
    /** m² from toe to toe, and under bridges. */
    land: number;
    /** They add up to the road's cost. */
    costs: Record<UsualKey | 'zones', number> & Measure;
  };

export interface BillLine {
  key: TermKey;
  label: string;
  unit: (typeof BASES)[Basis];
  /** 0 where the term has none. */
  quantity: number;
  cost: number;
}

/** The road's own length is not repeated among its quantities, and a toll is no quantity. */
export function hasQuantity({ key, basis }: CostTerm & { key: TermKey }): boolean {
  return key !== 'length' && basis !== 'toll';
}

/** Each term's quantity and cost in the model's measure, and their total. */
export function takeOff(works: Works, model: CostModel): { amounts: Measure; costs: Measure; total: number } {
  const amounts: Measure = {};
  const costs: Measure = {};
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
  // The order of a sum decides its last bit, and stored roads were added up from the buildings on.
  const { buildings = 0, ...others } = costs;
  return { amounts, costs, total: Object.values(others).reduce((sum, cost) => sum + cost, buildings) };
}

/** The lines of a bill of quantities that have something to show. */
export function billOf({ quantities, length }: { quantities: Quantities; length: number }): BillLine[] {
  return COST_TERMS.flatMap(({ key, label, basis }) => {
    const [quantity = 0, cost = 0] = [quantities[key], quantities.costs[key]];
    if (!(cost > 0 || quantity > 0)) return [];
    return [{ key, label, unit: BASES[basis], quantity: key === 'length' ? length : quantity, cost }];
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
    { length: 1, formation: width + widening, cut, fill, wall, toll, turning: 0, buildings: 0 }[basis] *
    length
  );
}

function sumOf(stretches: readonly Stretch[], valueOf: (stretch: Stretch) => number): number {
  return stretches.reduce((sum, stretch) => sum + valueOf(stretch), 0);
}
