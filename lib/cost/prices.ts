import type { PeopleRules } from '../land';

export interface Prices extends PeopleRules {
  /** Per m² of formation. */
  pavement: number;
  /** Per metre: users' time and upkeep. */
  length: number;
  /** Per degree turned in plan. */
  turning: number;
  /** Per m³. */
  cut: number;
  fill: number;
  /** Per m² of face. */
  wall: number;
  /** Per metre. */
  tunnel: number;
  /** Per m² of deck, at ground level. */
  bridge: number;
}

export const DEFAULT_PRICES: Prices = {
  pavement: 70,
  length: 0,
  turning: 0,
  cut: 15,
  fill: 10,
  wall: 600,
  tunnel: 30_000,
  bridge: 3000,
};

export const COST_ITEMS = [
  'pavement',
  'length',
  'turning',
  'cut',
  'fill',
  'wall',
  'tunnel',
  'bridge',
  'zones',
] as const;
export type CostItem = (typeof COST_ITEMS)[number];

export interface Quantities {
  /** m³. */
  cut: number;
  fill: number;
  /** m² of face. */
  wall: number;
  /** m² of formation. */
  pavement: number;
  /** Plan metres. */
  tunnel: number;
  bridge: number;
  /** Degrees turned in plan. */
  turning: number;
  /** m² from toe to toe, and under bridges. */
  land: number;
  /** How many are taken. Absent, as is their price, where the land has none. */
  buildings?: number;
  /** They add up to the road's cost. */
  costs: Record<CostItem, number> & { buildings?: number };
}
