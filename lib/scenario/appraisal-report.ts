// An appraisal as plain data and in words, for the page, the report, the workbook and the command line alike.
import {
  advantageOf,
  assess,
  swingsOf,
  type Assessed,
  type Assessment,
  type CostPart,
  type Option,
  type Reign,
  type Variable,
} from '../appraisal';
import { COST_TERMS, type EstimateBasis } from '../cost';
import type { Traffic } from '../land';
import type { NumberSpec } from './number-spec';
import { TRAFFIC_NUMBERS, trafficOf } from './records/traffic';

/** Roads between the same two places, on the same rates. */
export interface Options<Each extends Option = Option> {
  options: Each[];
  /** The route whose rates all are priced at. */
  ratesOf: string;
  currency: string;
  basis?: EstimateBasis;
}

export interface OptionReport extends Assessed {
  name: string;
  isExisting: boolean;
  /** Its estimate on these rates, even where it is there already. */
  asNew: number;
  /** For one vehicle, as the mean of both ways. */
  car: Option['car'];
  lorry: Option['car'];
}

export interface AppraisalReport {
  given: Traffic;
  currency: string;
  ratesOf: string;
  options: OptionReport[];
  /** These are indexes of `options`. */
  base: number;
  best: number;
  /** Which is the best from how many vehicles a day. */
  bestByTraffic: Reign[];
  /** Of one option against another. Absent where there is only one. */
  tornado?: {
    option: number;
    against: number;
    netPresentValue: number;
    swings: { input: string; low: number; high: number; atLow: number; atHigh: number }[];
  };
}

export const COST_PART_LABELS: Record<CostPart, string> = {
  works: 'Construction',
  upkeep: 'Upkeep',
  time: 'Time',
  fuel: 'Fuel',
  carbon: 'Carbon',
};

/** Undefined while the scenario has no traffic figure. */
export function assessmentOf(
  { options, basis }: Options,
  scenario: Partial<Traffic> & { trafficError?: number },
): Assessment | undefined {
  const given = trafficOf(scenario);
  return given && options.length > 0 ? assess(options, given, basis, scenario.trafficError) : undefined;
}

/** The best option, and the one that is likeliest to beat it, or else the next best. Undefined where there is only one. */
export function closestCall({ options, best }: Assessment): [option: number, against: number] | undefined {
  const rival = [...options.keys()]
    .filter((index) => index !== best)
    .sort((a, b) => options[b].chance - options[a].chance || options[a].total - options[b].total)
    .at(0);
  return rival === undefined ? undefined : [best, rival];
}

export function appraisalReport(
  { options, currency, ratesOf }: Options,
  assessment: Assessment,
): AppraisalReport {
  const { given, base, best, reigns, variables } = assessment;
  const call = closestCall(assessment);
  const pair = call && ([options[call[0]], options[call[1]]] as const);
  return {
    given,
    currency,
    ratesOf,
    options: options.map(({ name, isExisting, estimate, car, lorry }, index) => {
      const { hours, litres } = lorry(given.lorryMass);
      return {
        name,
        isExisting,
        asNew: estimate.total,
        ...assessment.options[index],
        car,
        lorry: { hours, litres },
      };
    }),
    base,
    best,
    bestByTraffic: reigns,
    tornado: pair && {
      option: call[0],
      against: call[1],
      netPresentValue: advantageOf(...pair, given),
      swings: swingsOf(pair, given, variables).map(({ variable, atLow, atHigh }) => {
        const { input, rate, low, high } = variable;
        return { input: input ?? `rates.${rate}`, low, high, atLow, atHigh };
      }),
    },
  };
}

export function specOf({ input, rate }: Variable): Pick<NumberSpec, 'label' | 'unit'> {
  if (input) return TRAFFIC_NUMBERS[input];
  return { label: `Cost of ${COST_TERMS.find(({ key }) => key === rate)?.label.toLowerCase()}`, unit: '%' };
}

/** A break-even is no more exact than this. */
export function toThreeDigits(value: number): number {
  return Number(value.toPrecision(3));
}

/** Such as "Pass wins below 4,100 vehicles a day. Base tunnel wins above 4,100 vehicles a day." */
export function reignsInWords(
  reigns: readonly Reign[],
  names: readonly string[],
  amount: { number(value: number): string; withUnit(value: number): string },
): string[] {
  return reigns.map(({ option, from, to }, index) => {
    const [isFirst, isLast] = [index === 0, index === reigns.length - 1];
    const [low, high] = [from, to].map(toThreeDigits);
    if (isFirst === isLast)
      return `${names[option]} wins from ${amount.number(low)} to ${amount.withUnit(high)}.`;
    return `${names[option]} wins ${isFirst ? `below ${amount.withUnit(high)}` : `above ${amount.withUnit(low)}`}.`;
  });
}
