import type { Job } from '../../../jobs/job';
import { bestStep } from './best-step';
import { Damping } from './damping';
import { LineGeometry } from './line';
import { Accumulator } from './accumulator';
import { LocalModel } from './local-model';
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
  /** Both, for each sample of the line. */
  costs: Float64Array;
}

/** A long step along a curved limit oversteps it a little, and the next mends that. So penalties count less at first. */
const LENIENCY = 0.1;
const STRICT_STEPS = 3;
/** As a share of the price. */
const PRECISION = 1e-5;
/** Likewise, a gain that is too small to go on for, unless it mends a good part of the penalties. */
const ENOUGH = 2e-5;

/** Levenberg–Marquardt steps on the price and the penalties, each the minimum of a convex model. */
export function* descend<State>(start: State, descent: Descent<State>): Job<void, DescentResult<State>> {
  let point = new Iterate(start, descent);
  let best: DescentResult<State> = point.result();
  const damping = new Damping(descent.stage.meanPrice, point.samples);
  for (let left = descent.steps; left > 0 && !damping.isSpent; left--) {
    yield;
    const { sum, model } = point;
    const precision = PRECISION * sum.price + 1e-3 * sum.penalties;
    const { step, gain, changes } = bestStep(
      model,
      damping.along(point.samples),
      precision,
      descent.stage.firstGap,
    );
    if (!(gain > ENOUGH * sum.price) && !(gain > 0.05 * sum.penalties && gain > PRECISION * sum.price)) {
      // A long, gentle bend gains little for each metre that it moves, so even a light damping hides it.
      if (!damping.ease()) break;
      continue;
    }

    const leniency = left > STRICT_STEPS ? LENIENCY : 1;
    const savingOf = (trial: Accumulator): number =>
      Math.max(
        sum.total - trial.total,
        sum.price - trial.price + leniency * (sum.penalties - trial.penalties),
      );
    let trial = point.after(step, 1);
    damping.learn(model.expected(changes), sum, trial.sum, leniency, savingOf(trial.sum) > 0);
    if (!(savingOf(trial.sum) > 0)) trial = point.after(step, 0.4);
    if (!(savingOf(trial.sum) > 0)) continue;
    point = new Iterate(point.shape.stateAt(trial.values), descent, model);
    if (point.sum.total < best.price + best.penalties) best = point.result();
  }
  return best;
}

/** A state with its objective, and the model of the objective around it. */
class Iterate<State> {
  readonly shape: Shape<State>;
  readonly values: Float64Array;
  readonly model: LocalModel;
  readonly sum: Accumulator;
  readonly samples: number;
  private readonly objective: Objective;
  /** For each bound, a sample that moves with it. */
  private readonly samplesOfBounds: Int32Array;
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
    this.samples = layout.line.count;
    const middles = shape.variables.map(({ samples }) =>
      Math.min(this.samples - 1, (samples[0] + samples[1]) >> 1),
    );
    this.samplesOfBounds = samplesOfBounds(shape, middles, layout.bounds.length);
    this.objective = objectiveNear(geometry);
    this.sum = this.evaluate(layout, geometry, new Accumulator(model, this.samples));

    for (let sample = 0; sample < layout.line.count; sample++) {
      const share = geometry.shareOf(sample);
      model.damper(share, sample).sample(sample, 1, 0, 0);
      model.damper(share, sample).sample(sample, 0, 1, 0);
      model.damper(4 * share, sample).sample(sample, 0, 0, 1);
    }
    this.order.forEach((variable, place) => {
      const end = jacobian.rows.samples[place] + 1;
      const { inertia = 1e-3, samples = [end - 1, end] } = shape.variables.at(variable) ?? {};
      model.damper(inertia, samples[0], Math.min(this.samples, samples[1])).variable(place, 1);
    });
  }

  result(): DescentResult<State> {
    const { price, penalties, localPrices, localPenalties } = this.sum;
    const costs = localPrices.subarray(0, this.samples).map((each, sample) => each + localPenalties[sample]);
    return { state: this.shape.stateAt(this.values), price, penalties, costs };
  }

  after(step: Float64Array, share: number): { values: Float64Array; sum: Accumulator } {
    const values = this.values.slice();
    this.order.forEach((variable, place) => {
      if (variable < values.length) values[variable] += share * step[place];
    });
    const layout = this.shape.lay(values);
    return {
      values,
      sum: this.evaluate(layout, new LineGeometry(layout.line), new Accumulator(undefined, this.samples)),
    };
  }

  private evaluate({ bounds }: Layout, geometry: LineGeometry, sum: Accumulator): Accumulator {
    bounds.forEach(({ value, low, high, weight, isPrice }, index) =>
      sum.at(this.samplesOfBounds[index]).range(value, low, high, weight, isPrice)?.bound(index),
    );
    this.objective(geometry, sum, bounds);
    return sum.at();
  }
}

/** The mean of the middles of the variables that each depends on. */
function samplesOfBounds(
  { variables }: Shape<unknown>,
  middles: readonly number[],
  count: number,
): Int32Array {
  const [sums, counts] = [new Int32Array(count), new Int32Array(count)];
  variables.forEach(({ bounds }, variable) => {
    for (let bound = bounds?.[0] ?? 0; bounds && bound < bounds[1]; bound++) {
      sums[bound] += middles[variable];
      counts[bound]++;
    }
  });
  return sums.map((sum, bound) => sum / Math.max(1, counts[bound]));
}
