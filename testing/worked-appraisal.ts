import { assess, optionOf, USUAL_TRAFFIC } from '../lib/appraisal';
import type { Estimate } from '../lib/cost';
import type { Road } from '../lib/road';

export const WORKED_TRAFFIC = {
  ...USUAL_TRAFFIC,
  traffic: 3000,
  lorryShare: 12,
  growth: 1.5,
  years: 30,
  discountRate: 4,
};

/** Straight, up to its middle and down again. At 30 km/h a lorry holds its speed on these grades. */
export function hump(
  name: string,
  length: number,
  grade: number,
  tunnel: number,
  works: number,
  tonnes: number,
  isExisting = false,
) {
  const stations = [0, 0.5, 0.5, 1].map((share, index) => ({
    s: share * length,
    curvature: 0,
    grade: index < 2 ? grade : -grade,
  }));
  const lines = [{ key: tunnel > 0 ? 'tunnel' : 'cut', cost: works }];
  const estimate = { works, total: works, carbon: 1000 * tonnes, lines } as Estimate;
  const road = { stations, length, quantities: { tunnel, bridge: 0 } } as Road;
  return optionOf({ name, isExisting, estimate }, road, { designSpeed: 30, width: 8 });
}

export const WORKED_OPTIONS = [
  hump('Pass', 9000, 6, 0, 9e6, 2000),
  hump('Tunnel', 3000, 1, 2500, 80e6, 15_000),
];

/** What Trasa makes of docs/worked-appraisal.csv, by the labels of its rows. */
export function workedFigures(): Record<string, (number | undefined)[]> {
  const { options } = assess(WORKED_OPTIONS, WORKED_TRAFFIC);
  const [, tunnel] = options;
  return {
    'Car, litres for a trip': WORKED_OPTIONS.map(({ car }) => car.litres),
    'Lorry, litres for a trip': WORKED_OPTIONS.map(({ lorry }) => lorry(20).litres),
    Time: options.map(({ time }) => time),
    Fuel: options.map(({ fuel }) => fuel),
    Carbon: options.map(({ carbon }) => carbon),
    Upkeep: options.map(({ upkeep }) => upkeep),
    'Whole-life cost': options.map(({ total }) => total),
    'Net present value': [tunnel.netPresentValue],
    'Benefit-cost ratio': [tunnel.benefitCostRatio],
    'Break-even, vehicles a day': [tunnel.breakEven],
  };
}
