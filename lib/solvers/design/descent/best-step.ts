import type { Hinge, LocalModel } from './local-model';
import { EnvelopeMatrix } from './sparse';

export interface Step {
  step: Float64Array;
  /** By how much the model expects the objective to fall. */
  gain: number;
}

const MOST_ITERATIONS = 28;
/** The share of the way to its bound that a slack or a multiplier may go in one iteration. */
const TO_BOUND = 0.99;

/**
 * Minimises a local model by a primal-dual interior point method, to within `precision` or a third of the gain.
 * Each hinge's excess is split into the slacks `over − under`, and its multiplier lies between 0 and its weight.
 * The duality gap starts at `firstGap` times the precision.
 */
export function bestStep(model: LocalModel, damping: number, precision: number, firstGap: number): Step {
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

  const state = new HingeState(hinges, hingeRows.count, firstGap * precision);
  const step = new Float64Array(size);
  const target = new Float64Array(size);
  const changes = new Float64Array(hingeRows.count);
  for (let iteration = 0, stepLength = 0; iteration < MOST_ITERATIONS; iteration++) {
    // After a short step, aim nearer the centre, so that the next can be long.
    state.linearise(Math.max(0.05, 0.5 * (1 - stepLength) ** 2));
    matrix.entries.set(smoothPart);
    hingeRows.addSquaresTo(matrix, state.rowStiffness);
    for (let index = 0; index < size; index++) target[index] = -gradient[index];
    hingeRows.addTo(target, state.rowRightSide);
    matrix.factor();
    matrix.solve(target);
    hingeRows.times(target, changes);
    stepLength = state.advance(changes);
    for (let index = 0; index < size; index++) step[index] += stepLength * (target[index] - step[index]);

    if (state.residual > 0.02) continue;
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
  /** The share that is left of the dual residual at the start. */
  residual = 1;
  readonly rowStiffness: Float64Array;
  readonly rowRightSide: Float64Array;
  private readonly over: Float64Array;
  private readonly under: Float64Array;
  private readonly multiplier: Float64Array;
  /** A Newton step changes a multiplier by `bias + stiffness · sign · row · step`. */
  private readonly stiffness: Float64Array;
  private readonly bias: Float64Array;
  private readonly overChange: Float64Array;
  private readonly underChange: Float64Array;
  private readonly multiplierChange: Float64Array;
  private barrier = 0;

  /** Starts on the central path, where the duality gap is `gap`. */
  constructor(
    private readonly hinges: readonly Hinge[],
    rowCount: number,
    gap: number,
  ) {
    const column = (): Float64Array => new Float64Array(hinges.length);
    [this.over, this.under, this.multiplier] = [column(), column(), column()];
    [this.overChange, this.underChange, this.multiplierChange] = [column(), column(), column()];
    [this.stiffness, this.bias] = [column(), column()];
    this.rowStiffness = new Float64Array(rowCount);
    this.rowRightSide = new Float64Array(rowCount);
    this.gap = hinges.length > 0 ? gap : 0;
    const barrier = gap / (2 * hinges.length);
    hinges.forEach(({ excess, weight }, index) => {
      const softness = barrier / weight;
      const smaller = softness + softness ** 2 / (Math.abs(excess) / 2 + Math.hypot(excess / 2, softness));
      this.over[index] = smaller + Math.max(0, excess);
      this.under[index] = smaller + Math.max(0, -excess);
      this.multiplier[index] = Math.min(weight * (1 - 1e-9), barrier / this.under[index]);
    });
  }

  /** Sets what each row adds to the Newton system that aims at `centring` times the gap. */
  linearise(centring: number): void {
    const { hinges, over, under, multiplier, stiffness, bias, rowStiffness, rowRightSide } = this;
    const barrier = (this.barrier = (centring * this.gap) / (2 * hinges.length));
    rowStiffness.fill(0);
    rowRightSide.fill(0);
    for (let index = 0; index < hinges.length; index++) {
      const { row, sign, excess, weight } = hinges[index];
      const perSpare = 1 / (weight - multiplier[index]);
      const perMultiplier = 1 / multiplier[index];
      stiffness[index] = 1 / (over[index] * perSpare + under[index] * perMultiplier);
      bias[index] = stiffness[index] * (excess + barrier * (perMultiplier - perSpare));
      rowStiffness[row] += stiffness[index];
      rowRightSide[row] -= sign * (multiplier[index] + bias[index]);
    }
  }

  /** Goes as far toward the Newton point as keeps everything inside its bounds, and returns that share. */
  advance(rowChanges: Float64Array): number {
    const { hinges, over, under, multiplier, overChange, underChange, multiplierChange, barrier } = this;
    let inverseStep = TO_BOUND;
    for (let index = 0; index < hinges.length; index++) {
      const { row, sign, weight } = hinges[index];
      const change = (multiplierChange[index] =
        this.bias[index] + this.stiffness[index] * sign * rowChanges[row]);
      const spare = weight - multiplier[index];
      overChange[index] = (barrier + over[index] * change) / spare - over[index];
      underChange[index] = (barrier - under[index] * change) / multiplier[index] - under[index];
      if (change > inverseStep * spare) inverseStep = change / spare;
      if (-change > inverseStep * multiplier[index]) inverseStep = -change / multiplier[index];
      if (-overChange[index] > inverseStep * over[index]) inverseStep = -overChange[index] / over[index];
      if (-underChange[index] > inverseStep * under[index]) inverseStep = -underChange[index] / under[index];
    }
    const stepLength = TO_BOUND / inverseStep;
    let gap = 0;
    for (let index = 0; index < hinges.length; index++) {
      over[index] += stepLength * overChange[index];
      under[index] += stepLength * underChange[index];
      multiplier[index] += stepLength * multiplierChange[index];
      gap += over[index] * (hinges[index].weight - multiplier[index]) + under[index] * multiplier[index];
    }
    this.gap = gap;
    this.residual *= 1 - stepLength;
    return stepLength;
  }
}
