// Minimises a descent's local model, by Mehrotra's primal-dual interior point method.
import { doubles, integers } from '../shared/arrays';
import { EnvelopeMatrix } from './envelope';
import { Hinges } from './hinges';
import { Rows } from './rows';

export { allocate, reset } from '../shared/memory';

const MOST_ITERATIONS = 20;
/** The share of the way to its bound that a slack or a multiplier may go in one iteration. */
const TO_BOUND = 0.99;

export function rowsOf(starts: StaticArray<i32>, columns: StaticArray<i32>, values: StaticArray<f64>): Rows {
  return new Rows(starts.length - 1, starts, columns, values);
}

export function hingesOf(
  row: StaticArray<i32>,
  sign: StaticArray<f64>,
  excess: StaticArray<f64>,
  weight: StaticArray<f64>,
): Hinges {
  return new Hinges(row, sign, excess, weight);
}

/** The sum of the rows, each times its weight. */
export function weightedSum(rows: Rows, weights: StaticArray<f64>, columnCount: i32): StaticArray<f64> {
  const sum = doubles(columnCount);
  rows.addTo(sum, weights);
  return sum;
}

/** Each row times the vector. */
export function productsOf(rows: Rows, vector: StaticArray<f64>): StaticArray<f64> {
  const products = doubles(rows.count);
  rows.times(vector, products);
  return products;
}

/**
 * Writes the best step, to within `precision` or a third of the gain, and returns that gain. The terms are given in
 * the coordinates of a layout, and `jacobian` has a row for each variable, of how those change with it.
 */
export function bestStep(
  jacobian: Rows,
  coordinates: i32,
  linearTerms: Rows,
  squareTerms: Rows,
  squareWeights: StaticArray<f64>,
  hingeTerms: Rows,
  hinges: Hinges,
  precision: f64,
  firstGap: f64,
  step: StaticArray<f64>,
): f64 {
  const size = jacobian.count;
  const gradient = productsOf(
    jacobian,
    weightedSum(linearTerms, doubles(linearTerms.count).fill(1), coordinates),
  );
  const byCoordinate = jacobian.transposed(coordinates);
  const squares = squareTerms.timesRows(byCoordinate, size);
  const rows = hingeTerms.timesRows(byCoordinate, size);
  const system = new NewtonSystem(gradient, squares, squareWeights, rows);

  const rowSteps = doubles(rows.count);
  hinges.start(firstGap);
  let gain = 0.0;
  // `residual` is the share that is left of the dual residual at the start.
  for (let iteration = 1, residual = 1.0; iteration <= MOST_ITERATIONS; iteration++) {
    system.factor(hinges);
    system.solve(hinges, 0, 0);
    const reach = hinges.direct(system.rowTargets, 1);
    const progress = hinges.gap > 0 ? hinges.gapAfter(reach) / hinges.gap : 0;
    system.solve(hinges, progress * progress * progress * hinges.gap, reach);
    const share = TO_BOUND * hinges.direct(system.rowTargets, TO_BOUND);
    hinges.advance(share);
    moveToward(step, system.target, share);
    moveToward(rowSteps, system.rowTargets, share);

    residual *= 1 - share;
    if (residual > 0.02 && iteration < MOST_ITERATIONS) continue;
    gain = -system.smoothRise(step) - hinges.riseWith(rowSteps);
    if (hinges.gap < max(precision, 0.3 * gain)) break;
  }
  return gain;
}

class NewtonSystem {
  /** The step at the Newton point, and what it does to each row of the hinges. */
  readonly target: StaticArray<f64>;
  readonly rowTargets: StaticArray<f64>;
  private readonly matrix: EnvelopeMatrix;
  private readonly smoothPart: StaticArray<f64>;
  private readonly ofRows: StaticArray<f64>;
  private readonly squared: StaticArray<f64>;

  constructor(
    private readonly gradient: StaticArray<f64>,
    private readonly squares: Rows,
    private readonly squareWeights: StaticArray<f64>,
    private readonly rows: Rows,
  ) {
    const firstColumns = integers(gradient.length);
    for (let row = 0; row < gradient.length; row++) firstColumns[row] = row;
    squares.widen(firstColumns);
    rows.widen(firstColumns);
    const matrix = new EnvelopeMatrix(firstColumns);
    squares.addSquaresTo(matrix, squareWeights);
    this.matrix = matrix;
    this.smoothPart = matrix.entries.slice<StaticArray<f64>>();
    this.target = doubles(gradient.length);
    this.rowTargets = doubles(rows.count);
    this.ofRows = doubles(rows.count);
    this.squared = doubles(squares.count);
  }

  factor(hinges: Hinges): void {
    const entries = this.matrix.entries;
    hinges.linearise(this.ofRows);
    memory.copy(
      changetype<usize>(entries),
      changetype<usize>(this.smoothPart),
      entries.length * sizeof<f64>(),
    );
    this.rows.addSquaresTo(this.matrix, this.ofRows);
    this.matrix.factor();
  }

  /** `gap` and `correction` are as `Hinges.aim` takes them. */
  solve(hinges: Hinges, gap: f64, correction: f64): void {
    const target = this.target;
    hinges.aim(gap, correction, this.ofRows);
    for (let index = 0; index < target.length; index++) target[index] = -this.gradient[index];
    this.rows.addTo(target, this.ofRows);
    this.matrix.solve(target);
    this.rows.times(target, this.rowTargets);
  }

  /** Of the gradient and the squares. */
  smoothRise(step: StaticArray<f64>): f64 {
    const squared = this.squared;
    this.squares.times(step, squared);
    let rise = 0.0;
    for (let index = 0; index < step.length; index++) rise += this.gradient[index] * step[index];
    for (let row = 0; row < squared.length; row++)
      rise += (this.squareWeights[row] * squared[row] * squared[row]) / 2;
    return rise;
  }
}

function moveToward(values: StaticArray<f64>, targets: StaticArray<f64>, share: f64): void {
  for (let index = 0; index < values.length; index++)
    values[index] += share * (targets[index] - values[index]);
}
