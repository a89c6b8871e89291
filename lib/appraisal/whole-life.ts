// What an option costs over the years, at today's value. docs/reference/appraisal.md has the formulas.
import { DIESEL, PETROL, type Estimate, type TermKey } from '../cost';
import type { Traffic } from '../land';
import type { Road, Standard } from '../road';
import { CAR, journeyOf, lorryOf, stepsAlong, type Journey, type Steps } from './journey';

/** Starting values, for a currency about as large as the euro. There is none for the traffic itself. */
export const USUAL_TRAFFIC: Omit<Traffic, 'traffic'> = {
  lorryShare: 10,
  growth: 1,
  years: 40,
  discountRate: 3.5,
  carTime: 18,
  lorryTime: 45,
  lorryMass: 20,
  fuelPrice: 0.9,
  carbonPrice: 150,
  roadUpkeep: 1.5,
  tunnelUpkeep: 250,
  bridgeUpkeep: 25,
};

/** The inputs, and by how many percent each rate of the works is taken to be off. */
export interface Assumptions extends Traffic {
  rates?: Partial<Record<TermKey, number>>;
}

/** All that an appraisal needs of one road. None of it depends on the traffic. */
export interface Option {
  name: string;
  /** Today's road, which costs no works. */
  isExisting: boolean;
  /** As if it were built new. */
  estimate: Estimate;
  /** m² of pavement, metres of tunnel and m² of deck. */
  pavement: number;
  tunnel: number;
  deck: number;
  car: Journey;
  /** By its mass in tonnes. */
  lorry(tonnes: number): Journey;
}

export const COST_PARTS = ['works', 'upkeep', 'time', 'fuel', 'carbon'] as const;
export type CostPart = (typeof COST_PARTS)[number];

/** Present values, and what is used over all the years. */
export interface WholeLife extends Record<CostPart, number> {
  total: number;
  hours: number;
  litres: number;
  /** Of CO₂e, from the works and the traffic. */
  tonnes: number;
}

export function optionOf(
  about: Pick<Option, 'name' | 'isExisting' | 'estimate'>,
  { stations, length, quantities }: Pick<Road, 'stations' | 'length' | 'quantities'>,
  { designSpeed, width }: Pick<Standard, 'designSpeed' | 'width'>,
): Option {
  const sizes = { pavement: width * length, tunnel: quantities.tunnel, deck: width * quantities.bridge };
  return { ...about, ...sizes, ...journeysOn(stepsAlong(stations, designSpeed)) };
}

export function journeysOn(steps: Steps): Pick<Option, 'car' | 'lorry'> {
  let last = { tonnes: NaN, hours: 0, litres: 0 };
  return {
    car: journeyOf(steps.car, CAR),
    lorry(tonnes) {
      if (tonnes !== last.tonnes) last = { tonnes, ...journeyOf(steps.lorry, lorryOf(tonnes)) };
      return last;
    },
  };
}

/** What a sum in each of the years is worth today, in times the first. It grows by `growth`. Both are percent. */
export function presentValueFactor(years: number, discountRate: number, growth = 0): number {
  let [sum, value] = [0, 1 / (1 + discountRate / 100)];
  for (let year = 1; year <= years; year++) {
    sum += value;
    value *= (1 + growth / 100) / (1 + discountRate / 100);
  }
  return sum;
}

/** Of the traffic alone. */
export function trafficCosts(
  { car, lorry: lorryAt }: Pick<Option, 'car' | 'lorry'>,
  given: Traffic,
): Omit<WholeLife, 'works' | 'upkeep' | 'total'> {
  const lorries = (365 * given.traffic * given.lorryShare) / 100;
  const cars = 365 * given.traffic - lorries;
  const lorry = lorryAt(given.lorryMass);
  const litres = cars * car.litres + lorries * lorry.litres;
  const tonnes = (cars * car.litres * PETROL + lorries * lorry.litres * DIESEL) / 1000;
  const today = presentValueFactor(given.years, given.discountRate, given.growth);
  const inAll = presentValueFactor(given.years, 0, given.growth);
  return {
    time: today * (cars * car.hours * given.carTime + lorries * lorry.hours * given.lorryTime),
    fuel: today * litres * given.fuelPrice,
    carbon: today * tonnes * given.carbonPrice,
    hours: inAll * (cars * car.hours + lorries * lorry.hours),
    litres: inAll * litres,
    tonnes: inAll * tonnes,
  };
}

export function wholeLifeOf(option: Option, given: Assumptions): WholeLife {
  const traffic = trafficCosts(option, given);
  const built = option.isExisting ? 0 : option.estimate.carbon / 1000;
  const yearly =
    option.pavement * given.roadUpkeep +
    option.tunnel * given.tunnelUpkeep +
    option.deck * given.bridgeUpkeep;
  const costs = {
    ...traffic,
    works: worksOf(option, given),
    upkeep: yearly * presentValueFactor(given.years, given.discountRate),
    carbon: traffic.carbon + built * given.carbonPrice,
    tonnes: traffic.tonnes + built,
  };
  return { ...costs, total: COST_PARTS.reduce((sum, part) => sum + costs[part], 0) };
}

/** With the add-ons and the contingency, which are percentages and so follow the rates. */
export function worksOf(
  { isExisting, estimate }: Option,
  { rates }: Pick<Assumptions, 'rates'> = {},
): number {
  if (isExisting) return 0;
  if (!rates || estimate.works === 0) return estimate.total;
  const change = estimate.lines.reduce((sum, { key, cost }) => sum + (cost * (rates[key] ?? 0)) / 100, 0);
  return estimate.total * (1 + change / estimate.works);
}
