import { cellSizeFor } from '../lib/solvers/trace/sizing';
import { plainDijkstra } from './baselines/dijkstra';
import { quickest } from './measure';
import { fineLatticeProblem } from './trace-problems';

/** What this machine takes for a plain Dijkstra over all states of the generated 15 m trace. */
export function yardstickSeconds(): number {
  const problem = fineLatticeProblem();
  return quickest(2, () => plainDijkstra(problem, cellSizeFor(problem))).seconds;
}
