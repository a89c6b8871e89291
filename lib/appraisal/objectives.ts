// Turns what a planner wants the least of into a search's weights.
import { usualFactors, type Prices, type TermKey, type Weights } from '../cost';
import type { Traffic } from '../land';
import type { Standard } from '../road';
import { stepsAlong } from './journey';
import { journeysOn, presentValueFactor, trafficCosts } from './whole-life';

export const OBJECTIVES = ['works', 'wholeLife', 'fuel', 'carbon'] as const;
export type Objective = (typeof OBJECTIVES)[number];

type Rules = Pick<Standard, 'designSpeed' | 'width' | 'maxGrade'>;
type TrafficCosts = ReturnType<typeof trafficCosts>;

/** As shares of the grade limit: where the weight of a metre is worked out. It is linear between them. */
const KNOTS = [0, 0.25, 0.5, 0.75, 1];
/** Metres of even grade on which the traffic is timed, in so many steps. A lorry's run-up carries it a part of that. */
const TRIAL = { length: 2000, steps: 100 };
/**
 * Fuel and carbon have no price here, so the works only break ties: a level metre weighs as much as this many
 * metres of tunnel cost. Any more, and the search would lose sight of the works altogether.
 */
const DOMINANCE = 10;

export const NO_WEIGHTS: Weights = {
  length: 0,
  tunnel: 0,
  bridge: 0,
  cut: 0,
  fill: 0,
  wall: 0,
  portal: 0,
  abutment: 0,
  grades: [],
};

/**
 * They take the place of the price list's own weight on length. A search prices the bare works, and an appraisal
 * `markup` times as much, so the whole life's other costs count for that much less.
 */
export function weightsFor(
  objective: Exclude<Objective, 'works'>,
  given: Traffic,
  rules: Rules,
  prices: Prices,
  markup = 1,
): Weights {
  const dominant = DOMINANCE * Math.max(1, prices.tunnel, prices.pavement * rules.width);
  const weights =
    objective === 'wholeLife'
      ? times(1 / markup, wholeLifeWeights(given, rules))
      : scaledTo(
          dominant,
          objective === 'fuel'
            ? trafficWeights(given, rules, ({ litres }) => litres)
            : withWorksCarbon(
                trafficWeights(given, rules, ({ tonnes }) => tonnes),
                rules,
                1,
              ),
        );
  return { ...weights, length: weights.length - prices.length };
}

/** The time, fuel and carbon of as much of this traffic as makes a level metre weigh `perMetre`. */
export function runningWeights(perMetre: number, given: Traffic, rules: Rules): Weights {
  return scaledTo(perMetre, trafficWeights(given, rules, inMoney));
}

function inMoney({ time, fuel, carbon }: TrafficCosts): number {
  return time + fuel + carbon;
}

function wholeLifeWeights(given: Traffic, rules: Rules): Weights {
  const weights = withWorksCarbon(trafficWeights(given, rules, inMoney), rules, given.carbonPrice);
  const today = presentValueFactor(given.years, given.discountRate);
  return {
    ...weights,
    length: weights.length + today * given.roadUpkeep * rules.width,
    tunnel: weights.tunnel + today * given.tunnelUpkeep,
    bridge: weights.bridge + today * given.bridgeUpkeep * rules.width,
  };
}

function trafficWeights(
  given: Traffic,
  { designSpeed, maxGrade }: Rules,
  figureOf: (costs: TrafficCosts) => number,
): Weights {
  const perMetreAt = (grade: number): number => {
    const stations = Array.from({ length: TRIAL.steps + 1 }, (_, step) => ({
      s: (TRIAL.length * step) / TRIAL.steps,
      curvature: 0,
      grade,
    }));
    return figureOf(trafficCosts(journeysOn(stepsAlong(stations, designSpeed)), given)) / TRIAL.length;
  };
  const slopes = KNOTS.map((share) => (share * maxGrade) / 100);
  const values = slopes.map((slope) => perMetreAt(100 * slope));
  let steepness = 0;
  const grades = slopes.slice(0, -1).flatMap((slope, knot) => {
    const price = (values[knot + 1] - values[knot]) / (slopes[knot + 1] - slope) - steepness;
    // A search needs a convex price.
    if (!(price > 0)) return [];
    steepness += price;
    return { slope, price };
  });
  return { ...NO_WEIGHTS, length: values[0], grades };
}

function withWorksCarbon(weights: Weights, { width }: Rules, perTonne: number): Weights {
  const of = (key: TermKey): number => (usualFactors(key).carbon * perTonne) / 1000;
  return {
    ...weights,
    length: weights.length + width * of('pavement'),
    tunnel: of('tunnel'),
    bridge: width * of('bridge'),
    cut: of('cut'),
    fill: of('fill'),
    wall: of('wall'),
    portal: of('portal'),
    abutment: of('abutment'),
  };
}

function scaledTo(perMetre: number, weights: Weights): Weights {
  return times(weights.length > 0 ? perMetre / weights.length : 0, weights);
}

function times(factor: number, { grades, ...others }: Weights): Weights {
  return {
    ...NO_WEIGHTS,
    ...Object.fromEntries(Object.entries(others).map(([key, weight]) => [key, factor * weight])),
    grades: grades.map(({ slope, price }) => ({ slope, price: factor * price })),
  };
}
