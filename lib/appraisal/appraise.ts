import { wholeLifeOf, worksOf, type Assumptions, type Option, type WholeLife } from './whole-life';

export interface Appraised extends WholeLife {
  /** Against the base: the time, fuel and carbon that it saves, and the works and upkeep that it adds. */
  benefit: number;
  cost: number;
  netPresentValue: number;
  /** Absent where it adds no cost. */
  benefitCostRatio?: number;
}

/** The index of the option that the others are set against: today's road, or else the one with the cheapest works. */
export function baseOf(options: readonly Option[]): number {
  const existing = options.findIndex(({ isExisting }) => isExisting);
  return existing >= 0 ? existing : indexOfLeast(options.map((option) => worksOf(option)));
}

export function appraise(options: readonly Option[], given: Assumptions): Appraised[] {
  const lives = options.map((option) => wholeLifeOf(option, given));
  const base = lives[baseOf(options)];
  return lives.map((life) => {
    const benefit = base.time + base.fuel + base.carbon - (life.time + life.fuel + life.carbon);
    const cost = life.works + life.upkeep - (base.works + base.upkeep);
    const benefitCostRatio = cost > 0 ? benefit / cost : undefined;
    return { ...life, benefit, cost, netPresentValue: benefit - cost, benefitCostRatio };
  });
}

/** The index of the option with the least whole-life cost, and so the greatest net present value. */
export function bestOf(options: readonly Option[], given: Assumptions): number {
  return indexOfLeast(options.map((option) => wholeLifeOf(option, given).total));
}

function indexOfLeast(values: readonly number[]): number {
  return values.indexOf(Math.min(...values));
}
