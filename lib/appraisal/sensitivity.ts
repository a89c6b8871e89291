// How far an appraisal's answer depends on what it was told.
import { COST_TERMS, factorsOf, rateDraws, triangular, type EstimateBasis, type TermKey } from '../cost';
import { seededRandom } from '../geometry/random';
import type { Traffic } from '../land';
import { bestOf } from './appraise';
import { wholeLifeOf, type Assumptions, type Option } from './whole-life';

/** An input that is not known exactly. A rate of the works is in percent off its value. */
export type Variable = ({ input: keyof Traffic; rate?: undefined } | { rate: TermKey; input?: undefined }) & {
  value: number;
  /** The least and the most that it is likely to be. */
  low: number;
  high: number;
  /** Between which a break-even is looked for. */
  least: number;
  most: number;
};

/** What one variable does to a net present value, at its low and at its high. */
export interface Swing {
  variable: Variable;
  atLow: number;
  atHigh: number;
}

/** One option is the best from this value of a variable to that. */
export interface Reign {
  option: number;
  from: number;
  to: number;
}

/** Percent to either side of a forecast of traffic, where its error is not given. */
export const USUAL_TRAFFIC_ERROR = 30;
/** Vehicles a day. One road carries no more. */
const MOST_TRAFFIC = 200_000;
const TRIALS = 2000;
const SCAN_STEPS = 120;
const HALVINGS = 40;

type Range = Pick<Variable, 'low' | 'high' | 'least' | 'most'>;

export function variablesOf(
  options: readonly Option[],
  given: Traffic,
  basis: EstimateBasis = {},
  trafficError = USUAL_TRAFFIC_ERROR,
): Variable[] {
  const byShare = (value: number, percent: number, most = 10 * value): Range => ({
    low: value * (1 - percent / 100),
    high: Math.min(most, value * (1 + percent / 100)),
    least: 0,
    most,
  });
  const byStep = (value: number, step: number, least: number, most: number): Range => ({
    low: Math.max(Math.min(value, least), value - step),
    high: value + step,
    least: Math.min(value, least),
    most: Math.max(value + step, most),
  });
  const ranges: Record<keyof Traffic, Range> = {
    traffic: byShare(given.traffic, trafficError, Math.max(MOST_TRAFFIC, 2 * given.traffic)),
    lorryShare: byShare(given.lorryShare, 50, 100),
    growth: byStep(given.growth, 1, -10, 15),
    years: byStep(given.years, 10, 1, 150),
    discountRate: byStep(given.discountRate, 1.5, 0, 30),
    carTime: byShare(given.carTime, 25),
    lorryTime: byShare(given.lorryTime, 25),
    lorryMass: byShare(given.lorryMass, 25, Math.max(60, 2 * given.lorryMass)),
    fuelPrice: byShare(given.fuelPrice, 30),
    carbonPrice: byShare(given.carbonPrice, 50),
    roadUpkeep: byShare(given.roadUpkeep, 30),
    tunnelUpkeep: byShare(given.tunnelUpkeep, 30),
    bridgeUpkeep: byShare(given.bridgeUpkeep, 30),
  };
  const paid = new Set(
    options.flatMap(({ isExisting, estimate }) => (isExisting ? [] : estimate.lines.map(({ key }) => key))),
  );
  return [
    ...(Object.keys(ranges) as (keyof Traffic)[]).map((input) => ({
      input,
      value: given[input],
      ...ranges[input],
    })),
    ...COST_TERMS.filter(({ key }) => paid.has(key)).map(({ key }) => {
      const { low, high } = factorsOf(basis, key);
      return { rate: key, value: 0, low, high, least: -100, most: Math.max(high, 900) };
    }),
  ];
}

export function withValue(given: Assumptions, { input, rate }: Variable, value: number): Assumptions {
  return input ? { ...given, [input]: value } : { ...given, rates: { ...given.rates, [rate]: value } };
}

/** For a tornado chart of one option against another, the widest first. A variable with no effect is left out. */
export function swingsOf(
  [option, against]: readonly [Option, Option],
  given: Assumptions,
  variables: readonly Variable[],
): Swing[] {
  const valueAt = (variable: Variable, value: number): number =>
    advantageOf(option, against, withValue(given, variable, value));
  const widthOf = ({ atLow, atHigh }: Swing): number => Math.abs(atHigh - atLow);
  return variables
    .map((variable) => ({
      variable,
      atLow: valueAt(variable, variable.low),
      atHigh: valueAt(variable, variable.high),
    }))
    .filter((swing) => widthOf(swing) > 0.5)
    .sort((a, b) => widthOf(b) - widthOf(a));
}

/** The net present value of one option against another. */
export function advantageOf(option: Option, against: Option, given: Assumptions): number {
  return wholeLifeOf(against, given).total - wholeLifeOf(option, given).total;
}

/** Which option is the best, as one variable goes from its least to its most. Each change is a break-even. */
export function reignsOf(options: readonly Option[], given: Assumptions, variable: Variable): Reign[] {
  const { least, most } = variable;
  const bestAt = (value: number): number => bestOf(options, withValue(given, variable, value));
  const reigns: Reign[] = [{ option: bestAt(least), from: least, to: most }];
  for (let step = 1, before = least; step <= SCAN_STEPS; step++) {
    const next = least + ((most - least) * step) / SCAN_STEPS;
    // Several options may take their turn within one step.
    for (
      let last = reigns[reigns.length - 1];
      bestAt(next) !== last.option;
      last = reigns[reigns.length - 1]
    ) {
      let after = next;
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle = (before + after) / 2;
        if (bestAt(middle) === last.option) before = middle;
        else after = middle;
      }
      last.to = before = after;
      reigns.push({ option: bestAt(after), from: after, to: most });
    }
    before = next;
  }
  return reigns;
}

/** The traffic at which a dearer option begins to beat another. Undefined where it always does, or never. */
export function breakEvenTraffic(option: Option, against: Option, given: Assumptions): number | undefined {
  const [empty, withOne] = [0, 1].map((traffic) => advantageOf(option, against, { ...given, traffic }));
  return empty < 0 && withOne > empty ? -empty / (withOne - empty) : undefined;
}

/**
 * The share of trials in which each option is the best. All meet the same draws, as they would the same future.
 * The seed is fixed, so that everyone sees the same figures.
 */
export function chancesOf(
  options: readonly Option[],
  given: Traffic,
  variables: readonly Variable[],
): number[] {
  const random = seededRandom(1);
  // The years are a choice and no forecast, and the share of lorries stands for their mass too.
  const drawn = variables.filter(({ input }) => input !== 'years' && input !== 'lorryMass');
  const wins = options.map(() => 0);
  for (let trial = 0; trial < TRIALS; trial++) {
    const drawRate = rateDraws(random, (trial + 0.5) / TRIALS);
    const future: Required<Assumptions> = { ...given, rates: {} };
    for (const { input, rate, value, low, high } of drawn) {
      const off = triangular({ low: low - value, high: high - value }, input ? random() : drawRate());
      if (input) future[input] = value + off;
      else future.rates[rate] = off;
    }
    wins[bestOf(options, future)]++;
  }
  return wins.map((count) => count / TRIALS);
}
