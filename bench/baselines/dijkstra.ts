import { MinHeap } from '../../lib/queue/min-heap';
import type { TraceProblem } from '../../lib/solvers';
import { Directions } from '../../lib/solvers/trace/neighbourhood';
import { plainLattice, plainMoveCost } from './plain-lattice';

/**
 * The yardstick: textbook Dijkstra over every (node, heading) state, on typed arrays and a binary heap.
 * It stops at the goal, and returns the cost, or Infinity.
 */
export function plainDijkstra(problem: TraceProblem, cellSize: number): number {
  const { columns, rows, heights, moves, start, goal } = plainLattice(problem, cellSize);
  const headings = new Directions(moves, problem.settings);
  const headingOf = Int32Array.from(moves, (move) => headings.nearest(move));
  const perNode = headings.count + 1;
  const costs = new Float64Array(columns * rows * perNode).fill(Infinity);
  const previous = new Int32Array(costs.length);
  const closed = new Uint8Array(costs.length);
  const heap = new MinHeap();
  costs[start * perNode + headings.none] = 0;
  heap.push(0, start * perNode + headings.none);

  while (heap.size > 0) {
    const state = heap.pop();
    if (closed[state]) continue;
    closed[state] = 1;
    const node = Math.floor(state / perNode);
    if (node === goal) return costs[state];
    const column = node % columns;
    const row = Math.floor(node / columns);
    const turns = (state % perNode) * headings.count;
    for (let move = 0; move < moves.length; move++) {
      const turnCost = headings.turnCosts[turns + headingOf[move]];
      if (turnCost === Infinity) continue;
      const { dx, dy, run } = moves[move];
      if (column + dx < 0 || column + dx >= columns || row + dy < 0 || row + dy >= rows) continue;
      const next = node + dy * columns + dx;
      const moveCost = plainMoveCost(problem.settings, run, heights[next] - heights[node]);
      if (moveCost === Infinity) continue;
      const cost = costs[state] + turnCost + moveCost;
      const nextState = next * perNode + headingOf[move];
      if (cost >= costs[nextState]) continue;
      costs[nextState] = cost;
      previous[nextState] = state;
      heap.push(cost, nextState);
    }
  }
  return Infinity;
}
