import { designNetwork } from './design/design-network';
import type { Network, NetworkOptions, NetworkProblem } from './problem';
import { traceNetwork } from './trace-network';

/** By either method. A trace runs to its end on this thread, whereas `traceNetwork` can be paused. */
export async function solveNetwork(problem: NetworkProblem, options: NetworkOptions = {}): Promise<Network> {
  if (problem.method.design) return designNetwork(problem, options);
  const job = traceNetwork(problem, options.previous);
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    options.report?.(step.value);
  }
}
