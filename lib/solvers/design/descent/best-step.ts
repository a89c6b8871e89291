import { EnvelopeMatrix } from './envelope-matrix';
import type { Hinge, LocalModel } from './local-model';

export interface Step {
  step: Float64Array;
  /** By how much the model expects the objective to fall. */
  gain: number;
}

const MOST_ITERATIONS = 28;
/** The share of the way to its bound that a slack or a force may go in one iteration. */
const TO_BOUND = 0.99;

/**
 * Minimises a local model by a primal-dual interior point method, to within `precision` or a third of the gain.
 * Each hinge's excess is split into `over − under`, and it pushes back with a force between 0 and its weight.
 */
export function bestStep(model: LocalModel, damping: number, precision: number): Step {
  const { gradient, squares, dampers, hingeRows, hinges } = model;
  const size = gradient.length;
  const firstColumns = Int32Array.from(gradient.keys());
  for (const rows of [squares, dampers, hingeRows]) rows.widen(firstColumns);
  const matrix = new EnvelopeMatrix(firstColumns);
  squares.addSquaresTo(matrix, model.squareWeights);
  dampers.addSquaresTo(
    matrix,
    model.damperWeights.map((weight) => weight * damping),
  );
  const smoothPart = matrix.entries.slice();

  const state = new HingeState(hinges, hingeRows.count, 300 * precision);
  const step = new Float64Array(size);
  const target = new Float64Array(size);
  const changes = new Float64Array(hingeRows.count);
  for (let iteration = 0, stride = 0; iteration < MOST_ITERATIONS; iteration++) {
    // After a short stride, aim nearer the centre, so that the next can be long.
    state.linearise(Math.max(0.05, 0.5 * (1 - stride) ** 2));
    matrix.entries.set(smoothPart);
    hingeRows.addSquaresTo(matrix, state.rowStiffness);
    for (let index = 0; index < size; index++) target[index] = -gradient[index];
    hingeRows.addTo(target, state.rowPull);
    matrix.factor();
    matrix.solve(target);
    hingeRows.times(target, changes);
    stride = state.advance(changes);
    for (let index = 0; index < size; index++) step[index] += stride * (target[index] - step[index]);

    if (state.imbalance > 0.02) continue;
    if (state.gap < Math.max(precision, 0.3 * gainOf(model, step, changes))) break;
  }
  return { step, gain: gainOf(model, step, changes) };
}

function gainOf(
  { gradient, squares, squareWeights, hingeRows, hinges }: LocalModel,
  step: Float64Array,
  changes: Float64Array,
): number {
  let rise = 0;
  for (let index = 0; index < step.length; index++) rise += gradient[index] * step[index];
  const squared = new Float64Array(squares.count);
  squares.times(step, squared);
  for (let row = 0; row < squared.length; row++) rise += (squareWeights[row] * squared[row] ** 2) / 2;
  hingeRows.times(step, changes);
  for (const { row, sign, excess, weight } of hinges) {
    rise += weight * (Math.max(0, excess + sign * changes[row]) - Math.max(0, excess));
  }
  return -rise;
}

class HingeState {
  /** The duality gap. */
  gap: number;
  /** The share that is left of the imbalance of forces at the start. */
  imbalance = 1;
  readonly rowStiffness: Float64Array;
  readonly rowPull: Float64Array;
  private readonly over: Float64Array;
  private readonly under: Float64Array;
  private readonly force: Float64Array;
  /** A Newton step changes a force by `bias + stiffness · sign · row · step`. */
  private readonly stiffness: Float64Array;
  private readonly bias: Float64Array;
  private readonly overChange: Float64Array;
  private readonly underChange: Float64Array;
  private readonly forceChange: Float64Array;
  private barrier = 0;

  /** Starts on the central path, where the duality gap is `gap`. */
  constructor(
    private readonly hinges: readonly Hinge[],
    rowCount: number,
    gap: number,
  ) {
    const columns = Array.from({ length: 8 }, () => new Float64Array(hinges.length));
    [
      this.over,
      this.under,
      this.force,
      this.stiffness,
      this.bias,
      this.overChange,
      this.underChange,
      this.forceChange,
    ] = columns;
    this.rowStiffness = new Float64Array(rowCount);
    this.rowPull = new Float64Array(rowCount);
    this.gap = hinges.length > 0 ? gap : 0;
    const barrier = gap / (2 * hinges.length);
    hinges.forEach(({ excess, weight }, index) => {
      const softness = barrier / weight;
      const smaller = softness + softness ** 2 / (Math.abs(excess) / 2 + Math.hypot(excess / 2, softness));
      this.over[index] = smaller + Math.max(0, excess);
      this.under[index] = smaller + Math.max(0, -excess);
      this.force[index] = Math.min(weight * (1 - 1e-9), barrier / this.under[index]);
    });
  }

  /** Sets what each row adds to the Newton system that aims at `centring` times the gap. */
  linearise(centring: number): void {
    const { hinges, over, under, force, stiffness, bias, rowStiffness, rowPull } = this;
    const barrier = (this.barrier = (centring * this.gap) / (2 * hinges.length));
    rowStiffness.fill(0);
    rowPull.fill(0);
    for (let index = 0; index < hinges.length; index++) {
      const { row, sign, excess, weight } = hinges[index];
      const perSpare = 1 / (weight - force[index]);
      const perForce = 1 / force[index];
      stiffness[index] = 1 / (over[index] * perSpare + under[index] * perForce);
      bias[index] = stiffness[index] * (excess + barrier * (perForce - perSpare));
      rowStiffness[row] += stiffness[index];
      rowPull[row] -= sign * (force[index] + bias[index]);
    }
  }

  /** Goes as far toward the Newton point as keeps everything inside its bounds, and returns that share. */
  advance(rowChanges: Float64Array): number {
    const { hinges, over, under, force, overChange, underChange, forceChange, barrier } = this;
    let strain = TO_BOUND;
    for (let index = 0; index < hinges.length; index++) {
      const { row, sign, weight } = hinges[index];
      const change = (forceChange[index] = this.bias[index] + this.stiffness[index] * sign * rowChanges[row]);
      const spare = weight - force[index];
      overChange[index] = (barrier + over[index] * change) / spare - over[index];
      underChange[index] = (barrier - under[index] * change) / force[index] - under[index];
      if (change > strain * spare) strain = change / spare;
      if (-change > strain * force[index]) strain = -change / force[index];
      if (-overChange[index] > strain * over[index]) strain = -overChange[index] / over[index];
      if (-underChange[index] > strain * under[index]) strain = -underChange[index] / under[index];
    }
    const stride = TO_BOUND / strain;
    let gap = 0;
    for (let index = 0; index < hinges.length; index++) {
      over[index] += stride * overChange[index];
      under[index] += stride * underChange[index];
      force[index] += stride * forceChange[index];
      gap += over[index] * (hinges[index].weight - force[index]) + under[index] * force[index];
    }
    this.gap = gap;
    this.imbalance *= 1 - stride;
    return stride;
  }
}
