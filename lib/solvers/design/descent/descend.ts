import type { Job } from '../../../jobs/job';
import { bestStep } from './best-step';
import { LineGeometry } from './line';
import { Accumulator, LocalModel } from './local-model';
import { Jacobian, type Bound, type Layout, type Shape } from './shape';

/** Adds a line's price and penalties to an accumulator. */
export type Objective = (geometry: LineGeometry, sum: Accumulator, bounds: readonly Bound[]) => void;

export interface Descent<State> {
  /** A shape for the states near this one, and the objective for the lines near that shape's own. */
  around(state: State): { shape: Shape<State>; objectiveNear(near: LineGeometry): Objective };
  /** The samples of a line whose stations the objective reads. Each gets a variable, which the objective must tie. */
  marksOn?(near: LineGeometry): number[];
  /** At most so many steps are tried. */
  steps: number;
  stage: DescentScale;
}

export interface DescentScale {
  /** About what a metre of the road costs. Damping and penalties are scaled by it. */
  meanPrice: number;
  /** Where the search for each step starts, as `bestStep` takes it. */
  firstGap: number;
  /** The samples of a line at which something passes along it. Each gets a variable, which the objective must price. */
  linksOn?(near: LineGeometry): number[];
}

export interface DescentResult<State> {
  state: State;
  price: number;
  penalties: number;
}

/** As a share of a metre's price, for a metre of road that moves by a metre. */
const FIRST_DAMPING = 1e-3;
const LEAST_DAMPING = 1e-7;
const MOST_DAMPING = 10;
/** A long step along a curved limit oversteps it a little, and the next mends that. So penalties count less at first. */
const LENIENCY = 0.1;
const STRICT_STEPS = 3;
/** As a share of the price. */
const PRECISION = 1e-5;

/** Levenberg–Marquardt steps on the price and the penalties, each the minimum of a convex model. */
export function* descend<State>(start: State, descent: Descent<State>): Job<void, DescentResult<State>> {
  let point = new Iterate(start, descent);
  let damping = FIRST_DAMPING;
  for (let left = descent.steps; left > 0 && damping < MOST_DAMPING; left--) {
    yield;
    const { sum } = point;
    const precision = PRECISION * sum.price + 1e-3 * sum.penalties;
    const { step, gain } = bestStep(
      point.model,
      damping * descent.stage.meanPrice,
      precision,
      descent.stage.firstGap,
    );
    if (!(gain > PRECISION * sum.price)) break;

    const leniency = left > STRICT_STEPS ? LENIENCY : 1;
    const savingOf = (trial: Accumulator): number =>
      Math.max(
        sum.total - trial.total,
        sum.price - trial.price + leniency * (sum.penalties - trial.penalties),
      );
    let trial = point.after(step, 1);
    const ratio = savingOf(trial.sum) / gain;
    damping = Math.max(
      LEAST_DAMPING,
      damping * (ratio > 0.6 ? 0.35 : ratio > 0.25 ? 0.8 : ratio > 0 ? 1.5 : 4),
    );
    for (let share = 0.5; share > 0.1 && !(savingOf(trial.sum) > 0); share /= 2)
      trial = point.after(step, share);
    if (process.env.TR) console.log('      ', left, (sum.price/1e6).toFixed(3), (sum.penalties/1e6).toFixed(3), 'gain', (gain/1e6).toFixed(3), 'ratio', ratio.toFixed(2), 'damp', damping.toExponential(1), 'max', step.reduce((a,b)=>Math.max(a,Math.abs(b))).toFixed(1));
    if (savingOf(trial.sum) > 0) point = new Iterate(point.shape.stateAt(trial.values), descent, point.model);
  }
  const { price, penalties } = point.sum;
  return { state: point.shape.stateAt(point.values), price, penalties };
}

/** A state with its objective, and the model of the objective around it. */
class Iterate<State> {
  readonly shape: Shape<State>;
  readonly values: Float64Array;
  readonly model: LocalModel;
  readonly sum: Accumulator;
  private readonly objective: Objective;
  private readonly order: number[];

  constructor(state: State, descent: Descent<State>, spent?: LocalModel) {
    const { shape, objectiveNear } = descent.around(state);
    this.shape = shape;
    this.values = Float64Array.from(shape.variables, ({ value }) => value);
    const layout = shape.lay(this.values);
    const geometry = new LineGeometry(layout.line);
    const jacobian = new Jacobian(
      shape,
      this.values,
      layout,
      descent.marksOn?.(geometry),
      descent.stage.linksOn?.(geometry),
      spent?.jacobian,
    );
    const model = (this.model = new LocalModel(jacobian, geometry, spent));
    this.order = jacobian.order;
    this.objective = objectiveNear(geometry);
    this.sum = this.evaluate(layout, geometry, new Accumulator(model));

    for (let sample = 0; sample < layout.line.count; sample++) {
      const share = geometry.shareOf(sample);
      model.damper(share).sample(sample, 1, 0, 0);
      model.damper(share).sample(sample, 0, 1, 0);
      model.damper(4 * share).sample(sample, 0, 0, 1);
    }
    this.order.forEach((variable, place) =>
      model.damper(shape.variables.at(variable)?.inertia ?? 1e-3).variable(place, 1),
    );
  }

  after(step: Float64Array, share: number): { values: Float64Array; sum: Accumulator } {
    const values = this.values.slice();
    this.order.forEach((variable, place) => {
      if (variable < values.length) values[variable] += share * step[place];
    });
    const layout = this.shape.lay(values);
    return { values, sum: this.evaluate(layout, new LineGeometry(layout.line), new Accumulator()) };
  }

  private evaluate({ bounds }: Layout, geometry: LineGeometry, sum: Accumulator): Accumulator {
    bounds.forEach(({ value, low, high, weight, isPrice }, index) =>
      sum.range(value, low, high, weight, isPrice)?.bound(index),
    );
    this.objective(geometry, sum, bounds);
    return sum;
  }
}
