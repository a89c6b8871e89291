import STEP_KERNEL from '../../../kernels/generated/step';
import { lender, type Kernel } from '../../../kernels/kernel';
import type { LocalModel, TermChanges } from './local-model';
import type { Rows } from './sparse';

export interface Step {
  step: Float64Array;
  /** By how much the model expects the objective to fall. */
  gain: number;
  changes: TermChanges;
}

/** Of kernels/step. Arrays and objects are passed by their addresses. */
interface StepKernel {
  reset(): void;
  rowsOf(starts: number, columns: number, values: number): number;
  hingesOf(row: number, sign: number, excess: number, weight: number): number;
  weightedSum(rows: number, weights: number, columnCount: number): number;
  productsOf(rows: number, vector: number): number;
  bestStep(
    jacobian: number,
    coordinates: number,
    linear: number,
    squares: number,
    squareWeights: number,
    hingeRows: number,
    hinges: number,
    precision: number,
    firstGap: number,
    step: number,
  ): number;
}

const withKernel = lender<StepKernel>(STEP_KERNEL);

/** Minimises a local model to within `precision` or a third of the gain, from a duality gap of `firstGap` times that. */
export function bestStep(
  model: LocalModel,
  damping: Float64Array,
  precision: number,
  firstGap: number,
): Step {
  return withKernel((kernel) => stepBy(kernel, model, damping, precision, firstGap));
}

function stepBy(
  kernel: Kernel<StepKernel>,
  model: LocalModel,
  damping: Float64Array,
  precision: number,
  firstGap: number,
): Step {
  const { exports } = kernel;
  const putRows = ({ starts, columns, values, count, size }: Rows): number =>
    exports.rowsOf(
      kernel.put(starts.subarray(0, count + 1)),
      kernel.put(columns.subarray(0, size)),
      kernel.put(values.subarray(0, size)),
    );
  exports.reset();
  const { row, sign, excess, weight } = model.hinges.inPairs();
  const { order, coordinates, rows } = model.jacobian;
  const step = kernel.put(new Float64Array(order.length));
  const [jacobian, linear, squares, hinged] = [rows, model.linearRows, model.squares, model.hingeRows].map(
    putRows,
  );
  const gain = exports.bestStep(
    jacobian,
    coordinates,
    linear,
    squares,
    kernel.put(model.weightsOfSquares(damping)),
    hinged,
    exports.hingesOf(kernel.put(row), kernel.put(sign), kernel.put(excess), kernel.put(weight)),
    precision,
    firstGap * precision,
    step,
  );
  const moved = exports.weightedSum(jacobian, step, coordinates);
  const read = (address: number, length: number): Float64Array =>
    kernel.view(Float64Array, address, length).slice();
  return {
    step: read(step, order.length),
    gain,
    changes: {
      linear: read(exports.productsOf(linear, moved), model.linearRows.count),
      squares: read(exports.productsOf(squares, moved), model.squares.count),
      hinged: read(exports.productsOf(hinged, moved), model.hingeRows.count),
    },
  };
}
