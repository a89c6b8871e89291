import type { Job } from '../../../jobs/job';
import { bestStep } from './best-step';
import { Ledger } from './ledger';
import { Measures } from './line';
import { LocalModel } from './local-model';
import { Sensitivity } from './sensitivity';
import type { Layout, Shape } from './shape';

/** Enters a line's price and fines in a ledger. */
export type Judge = (measures: Measures, ledger: Ledger) => void;

export interface Descent<State> {
  /** A shape for the states near this one, and a judge of the lines near that shape's own. */
  around(state: State): { shape: Shape<State>; judgeOf(near: Measures): Judge };
  /** At most so many steps are tried. */
  steps: number;
  /** About what a metre of the road costs. */
  metre: number;
}

export interface Reached<State> {
  state: State;
  price: number;
  fines: number;
}

/** As a share of a metre's price, for a metre of road that moves by a metre. */
const FIRST_DAMPING = 1e-3;
const LEAST_DAMPING = 1e-7;
const MOST_DAMPING = 10;
/** A long step along a curved limit oversteps it a little, and the next mends that. So fines count less at first. */
const LENIENCY = 0.1;
const STRICT_STEPS = 3;
/** As a share of the price. */
const PRECISION = 1e-5;

/** Levenberg–Marquardt steps on the price and the fines, each the minimum of a convex model. */
export function* descend<State>(start: State, descent: Descent<State>): Job<void, Reached<State>> {
  let point = new Standpoint(start, descent);
  let damping = FIRST_DAMPING;
  for (let left = descent.steps; left > 0 && damping < MOST_DAMPING; left--) {
    yield;
    const { ledger } = point;
    const precision = PRECISION * ledger.price + 1e-3 * ledger.fines;
    const { step, gain } = bestStep(point.model, damping * descent.metre, precision);
    if (!(gain > PRECISION * ledger.price)) break;

    const leniency = left > STRICT_STEPS ? LENIENCY : 1;
    const savingOf = (trial: Ledger): number =>
      Math.max(
        ledger.total - trial.total,
        ledger.price - trial.price + leniency * (ledger.fines - trial.fines),
      );
    let trial = point.after(step, 1);
    const ratio = savingOf(trial.ledger) / gain;
    damping = Math.max(
      LEAST_DAMPING,
      damping * (ratio > 0.6 ? 0.35 : ratio > 0.25 ? 0.8 : ratio > 0 ? 1.5 : 4),
    );
    for (let share = 0.5; share > 0.1 && !(savingOf(trial.ledger) > 0); share /= 2)
      trial = point.after(step, share);
    if (savingOf(trial.ledger) > 0) point = new Standpoint(point.shape.stateAt(trial.values), descent);
  }
  const { price, fines } = point.ledger;
  return { state: point.shape.stateAt(point.values), price, fines };
}

/** A state with its objective, and the model of the objective around it. */
class Standpoint<State> {
  readonly shape: Shape<State>;
  readonly values: Float64Array;
  readonly model: LocalModel;
  readonly ledger: Ledger;
  private readonly judge: Judge;
  private readonly order: number[];

  constructor(state: State, descent: Descent<State>) {
    const { shape, judgeOf } = descent.around(state);
    this.shape = shape;
    this.values = Float64Array.from(shape.variables, ({ value }) => value);
    const layout = shape.lay(this.values);
    const measures = new Measures(layout.line);
    const sensitivity = new Sensitivity(shape, this.values, layout);
    const model = (this.model = new LocalModel(sensitivity, measures));
    this.order = sensitivity.order;
    this.judge = judgeOf(measures);
    this.ledger = this.enter(layout, measures, new Ledger(model));

    for (let sample = 0; sample < layout.line.count; sample++) {
      const share = measures.shareOf(sample);
      model.damper(share).sample(sample, 1, 0, 0);
      model.damper(share).sample(sample, 0, 1, 0);
      model.damper(4 * share).sample(sample, 0, 0, 1);
    }
    this.order.forEach((variable, place) =>
      model.damper(shape.variables[variable].inertia ?? 1e-3).variable(place, 1),
    );
  }

  after(step: Float64Array, share: number): { values: Float64Array; ledger: Ledger } {
    const values = this.values.slice();
    this.order.forEach((variable, place) => (values[variable] += share * step[place]));
    const layout = this.shape.lay(values);
    return { values, ledger: this.enter(layout, new Measures(layout.line), new Ledger()) };
  }

  private enter({ bounds }: Layout, measures: Measures, ledger: Ledger): Ledger {
    bounds.forEach(({ value, low, high, weight, isPrice }, index) =>
      ledger.range(value, low, high, weight, isPrice)?.bound(index),
    );
    this.judge(measures, ledger);
    return ledger;
  }
}
