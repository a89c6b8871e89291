import STEP_KERNEL from '../../../kernels/generated/step';
import { Kernel } from '../../../kernels/kernel';
import type { LocalModel } from './local-model';
import type { Rows } from './sparse';

export interface Step {
  step: Float64Array;
  /** By how much the model expects the objective to fall. */
  gain: number;
}

/** Of kernels/step. Arrays and objects are passed by their addresses. */
interface StepKernel {
  reset(): void;
  rowsOf(starts: number, columns: number, values: number): number;
  hingesOf(row: number, sign: number, excess: number, weight: number): number;
  bestStep(
    jacobian: number,
    slopes: number,
    squares: number,
    squareWeights: number,
    hingeRows: number,
    hinges: number,
    precision: number,
    firstGap: number,
    step: number,
  ): number;
}

let shared: Kernel<StepKernel> | undefined;

/** Minimises a local model to within `precision` or a third of the gain, from a duality gap of `firstGap` times that. */
export function bestStep(model: LocalModel, damping: number, precision: number, firstGap: number): Step {
  const kernel = (shared ??= new Kernel<StepKernel>(STEP_KERNEL));
  const { exports } = kernel;
  const putRows = ({ starts, columns, values, count, size }: Rows): number =>
    exports.rowsOf(
      kernel.put(starts.subarray(0, count + 1)),
      kernel.put(columns.subarray(0, size)),
      kernel.put(values.subarray(0, size)),
    );
  exports.reset();
  const { row, sign, excess, weight } = model.hinges.inPairs();
  const size = model.jacobian.order.length;
  const step = kernel.put(new Float64Array(size));
  const gain = exports.bestStep(
    putRows(model.jacobian.rows),
    kernel.put(model.gradient),
    putRows(model.squares),
    kernel.put(model.weightsOfSquares(damping)),
    putRows(model.hingeRows),
    exports.hingesOf(kernel.put(row), kernel.put(sign), kernel.put(excess), kernel.put(weight)),
    precision,
    firstGap * precision,
    step,
  );
  (globalThis as any).S={q:{n:((globalThis as any).S?.q.n??0)+1, it:(exports as any).iterations.value}};
  return { step: kernel.view(Float64Array, step, size).slice(), gain };
}
