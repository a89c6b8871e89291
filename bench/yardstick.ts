import { cellSizeFor } from '../lib/solvers/trace/sizing';
import { plainDijkstra } from './baselines/dijkstra';
import { heading, inSeconds, quickest, row } from './measure';
import { fineLatticeProblem } from './trace-problems';

/** What this machine takes for a plain Dijkstra over all states of the generated 15 m trace. */
export function yardstickSeconds(): number {
  const problem = fineLatticeProblem();
  return quickest(2, () => plainDijkstra(problem, cellSizeFor(problem))).seconds;
}

/** Measures the yardstick, and prints it under a benchmark's title. */
export function showYardstick(title: string): number {
  const seconds = yardstickSeconds();
  heading(title);
  row('Yardstick: Dijkstra over all states', inSeconds(seconds));
  return seconds;
}
