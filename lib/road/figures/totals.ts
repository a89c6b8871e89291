import { ItemList, type Quantities } from '../../cost';
import type { Road } from '../road';
import type { LineFigures } from './line-figures';

/** As much of a road as its bill of quantities needs. */
export type TotalWorks = Pick<Road, 'cost' | 'length' | 'quantities' | 'items' | 'structures' | 'preference'>;

/** Of a network's branches together. People are not among them, since two branches may serve the same. */
export function totalFigures(parts: readonly LineFigures[]): LineFigures {
  const valuesOf = (figure: keyof LineFigures): number[] => parts.flatMap((part) => part[figure] ?? []);
  const sum = (figure: keyof LineFigures): number | undefined => sumOf(valuesOf(figure));
  const radii = valuesOf('leastRadius');
  return {
    length: sum('length') ?? 0,
    tunnel: sum('tunnel') ?? 0,
    bridge: sum('bridge') ?? 0,
    steepestGrade: Math.max(0, ...valuesOf('steepestGrade')),
    price: sum('price'),
    cut: sum('cut'),
    fill: sum('fill'),
    land: sum('land'),
    leastRadius: radii.length > 0 ? Math.min(...radii) : undefined,
  };
}

/** Undefined where there is no road. Each structure keeps the stations of its own road. */
export function totalWorks(roads: readonly Road[]): TotalWorks | undefined {
  if (roads.length === 0) return undefined;
  const quantities = {
    ...sumByKey(roads.map(({ quantities }) => ({ ...quantities, costs: undefined }))),
    costs: sumByKey(roads.map(({ quantities }) => quantities.costs)),
  } as Quantities;
  return {
    cost: sumOf(roads.map(({ cost }) => cost)) ?? 0,
    length: sumOf(roads.map(({ length }) => length)) ?? 0,
    preference: sumOf(roads.flatMap(({ preference }) => preference ?? [])),
    quantities,
    items: new ItemList().addAll(roads.flatMap(({ items = [] }) => items)).all(),
    structures: roads.flatMap(({ structures }) => structures),
  };
}

function sumByKey(records: readonly Record<string, number | undefined>[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [key, value] of records.flatMap((record) => Object.entries(record)))
    if (value !== undefined) sums[key] = (sums[key] ?? 0) + value;
  return sums;
}

function sumOf(values: readonly number[]): number | undefined {
  return values.length > 0 ? values.reduce((sum, value) => sum + value) : undefined;
}
