import { USUAL_TRAFFIC } from '../../appraisal';
import type { Traffic } from '../../land';
import type { NumberSpec } from '../number-spec';
import { PRICE } from './prices';

export const TRAFFIC_NUMBERS = {
  traffic: {
    label: 'Traffic',
    unit: 'a day',
    min: 0,
    max: 1e6,
    help: 'Vehicles in the first year, both ways together.',
  },
  lorryShare: { label: 'Lorries', unit: '%', min: 0, max: 100, help: 'Of the traffic.' },
  growth: { label: 'Growth', unit: '% a year', min: -20, max: 20, help: 'Of the traffic.' },
  years: { label: 'Years', min: 1, max: 200, whole: true, help: 'Of use, from the opening.' },
  discountRate: { label: 'Discount rate', unit: '% a year', min: 0, max: 50, help: 'Net of inflation.' },
  carTime: { ...PRICE, label: 'A car’s time', unit: 'per hour', help: 'For all who are in it.' },
  lorryTime: { ...PRICE, label: 'A lorry’s time', unit: 'per hour', help: 'For its driver and its load.' },
  lorryMass: { label: 'A lorry’s mass', unit: 't', min: 3, max: 200, help: 'With its mean load.' },
  fuelPrice: { ...PRICE, label: 'Fuel', unit: 'per l', help: 'Without tax, which is only a transfer.' },
  carbonPrice: { ...PRICE, label: 'Carbon', unit: 'per t CO₂e', help: 'For the works and the traffic.' },
  roadUpkeep: { ...PRICE, label: 'Pavement upkeep', unit: 'per m² a year', help: 'On structures too.' },
  tunnelUpkeep: { ...PRICE, label: 'Tunnel upkeep', unit: 'per m a year', help: 'With its lights and fans.' },
  bridgeUpkeep: {
    ...PRICE,
    label: 'Bridge upkeep',
    unit: 'per m² a year',
    help: 'For the area of its deck.',
  },
} satisfies Record<keyof Traffic, NumberSpec>;

export const TRAFFIC_ERROR: NumberSpec = {
  label: 'Traffic could be off by',
  unit: '%',
  min: 0,
  max: 100,
  help: 'Either way. It sets each option’s chance of being best.',
};

/** Undefined while there is no traffic figure, which has no default. */
export function trafficOf(values: Partial<Traffic>): Traffic | undefined {
  const { traffic } = values;
  if (traffic === undefined) return undefined;
  const others = Object.entries(USUAL_TRAFFIC).map(([key, usual]) => [
    key,
    values[key as keyof Traffic] ?? usual,
  ]);
  return { ...(Object.fromEntries(others) as typeof USUAL_TRAFFIC), traffic };
}
