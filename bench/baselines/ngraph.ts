import createGraph from 'ngraph.graph';
import ngraphPath from 'ngraph.path';
import type { TraceProblem } from '../../lib/solvers';
import { timed } from '../measure';
import { plainLattice, plainMoveCost } from './plain-lattice';

/** ngraph.path's A* on the same nodes and road moves. It has no headings, so its problem is easier. */
export function timeNgraph(problem: TraceProblem, cellSize: number): { build: number; search: number } {
  const { columns, rows, heights, moves, start, goal } = plainLattice(problem, cellSize);
  const { settings } = problem;
  // Links go both ways, so half of the moves make them all.
  const forwards = moves.slice(0, moves.length / 2);
  const { seconds: build, result: graph } = timed(() => {
    const graph = createGraph<undefined, number>();
    graph.addNode(start);
    graph.addNode(goal);
    for (let node = 0; node < heights.length; node++) {
      for (const { dx, dy, run } of forwards) {
        const column = (node % columns) + dx;
        const next = node + dy * columns + dx;
        if (column < 0 || column >= columns || next >= columns * rows) continue;
        const cost = plainMoveCost(settings, run, heights[next] - heights[node]);
        if (cost < Infinity) graph.addLink(node, next, cost);
      }
    }
    return graph;
  });
  const finder = ngraphPath.aStar(graph, {
    distance: (_from, _to, link) => link.data,
    heuristic: (from, to) => {
      const [a, b] = [Number(from.id), Number(to.id)];
      const cells = Math.hypot(
        (a % columns) - (b % columns),
        Math.floor(a / columns) - Math.floor(b / columns),
      );
      return settings.lengthWeight * cellSize * cells;
    },
  });
  return { build, search: timed(() => finder.find(start, goal)).seconds };
}
