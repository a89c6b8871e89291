// Starting values for what a price book may say of each term. docs/reference/estimate.md derives them.
import type { TermKey } from '../terms';

export interface Factors {
  /** The least and the most that the rate could be, in percent off it. */
  low: number;
  high: number;
  /** kg CO₂e for each unit. */
  carbon: number;
}

/** The UK government's factors, kg CO₂e: for a litre, and for a m³ at a usual density. */
export const DIESEL = 2.58;
export const PETROL = 2.35;
const AGGREGATE = 2.1 * 7.8;
const ASPHALT = 2.35 * 39.2;
const CONCRETE = 2.4 * 118.8;
/** With 120 kg of steel, at 1.5 kg for each. */
const REINFORCED = CONCRETE + 180;

const KNOWN = { low: -10, high: 20 };
const USUAL = { low: -15, high: 35 };
const BURIED = { low: -20, high: 60 };

const FACTORS: Partial<Record<TermKey, Factors>> = {
  land: { ...BURIED, carbon: 0 },
  clearing: { ...USUAL, carbon: 0.1 * DIESEL },
  topsoil: { ...USUAL, carbon: 0.5 * DIESEL },
  pavement: { ...KNOWN, carbon: 0.15 * ASPHALT + 0.35 * AGGREGATE },
  upgrade: { ...USUAL, carbon: 0.08 * ASPHALT },
  cut: { ...BURIED, carbon: 0.6 * DIESEL },
  fill: { ...USUAL, carbon: 0.3 * DIESEL },
  haul: { ...USUAL, carbon: 1 * DIESEL },
  scraperLoading: { ...USUAL, carbon: 0.15 * DIESEL },
  scraperHaul: { ...USUAL, carbon: 0.4 * DIESEL },
  lorryLoading: { ...USUAL, carbon: 0.15 * DIESEL },
  lorryHaul: { ...USUAL, carbon: 0.12 * DIESEL },
  borrow: { ...BURIED, carbon: 1.2 * DIESEL },
  spoil: { ...BURIED, carbon: 0.7 * DIESEL },
  wall: { ...USUAL, carbon: 0.8 * REINFORCED },
  culvert: { ...USUAL, carbon: 0.6 * REINFORCED },
  headwall: { ...USUAL, carbon: 2 * REINFORCED },
  dropInlet: { ...USUAL, carbon: 1.5 * REINFORCED },
  outfall: { ...USUAL, carbon: 0.6 * DIESEL },
  ford: { ...USUAL, carbon: 0.2 * REINFORCED },
  tunnel: { ...BURIED, carbon: 10 * REINFORCED + 300 * DIESEL },
  portal: { ...USUAL, carbon: 300 * REINFORCED },
  bridge: { ...USUAL, carbon: 0.7 * REINFORCED },
  pier: { ...USUAL, carbon: 0.7 * REINFORCED },
  abutment: { ...USUAL, carbon: 120 * REINFORCED },
};

export function usualFactors(key: TermKey): Factors {
  const factors = FACTORS[key] ?? { ...USUAL, carbon: 0 };
  return { ...factors, carbon: Number(factors.carbon.toPrecision(2)) };
}
