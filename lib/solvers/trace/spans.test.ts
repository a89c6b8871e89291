import { expect } from 'vitest';
import { seeds, testSeeds } from '../../../testing/seeds';
import { Oracle } from '../../../testing/trace-oracle';
import { fieldOf, problemOn } from '../../../testing/trace-problems';
import { seededRandom } from '../../geometry/random';
import { finish } from '../../jobs/job';
import { EffortCounter } from './effort';
import { Travel } from './kernel';
import { buildMoveGraph } from './move-graph';
import type { TraceProblem } from './problem';
import { DEFAULT_SPANS } from './settings';
import { solveTrace } from './solve';

/** A rough hill or hollow, with spans in every direction that are long enough to have their grades bounded. */
function longSpanProblem(seed: number, size: number): TraceProblem & { cellSize: number } {
  const random = seededRandom(seed);
  const [relief, phase] = [(seed % 2 === 0 ? 1 : -1) * (20 + 60 * random()), 7 * random()];
  const field = fieldOf(size, 10, (x, y) => {
    const dome = Math.sin((Math.PI * x) / size) * Math.sin((Math.PI * y) / size);
    return 900 + relief * (dome + 0.3 * Math.sin(phase + x / 37) * Math.cos(y / 45) + 0.02 * random());
  });
  const cellSize = [7.5, 10, 12][seed % 3];
  const span = { ...DEFAULT_SPANS.tunnels, minLength: 17 * cellSize, maxLength: 40 * cellSize };
  const rules = {
    ...span,
    maxGrade: 3 + 20 * random(),
    clearance: 10 * random(),
    lengthWeight: 1 + random(),
  };
  const settings = { cellSize, reach: 2, maxGrade: 15, tunnels: rules, bridges: rules };
  const ends: [number, number][] = [
    [0, size * random()],
    [size, size * random()],
  ];
  return { ...problemOn({ field }, seed % 4 < 2 ? ends : ends.map(([x, y]) => [y, x]), settings), cellSize };
}

testSeeds('the quick tests rule out no span that the model allows', seeds(4, 24), (seed) => {
  const problem = longSpanProblem(seed, 480);
  const { land, settings, cellSize } = problem;
  const { lattice, directions, spans } = finish(
    buildMoveGraph(land, settings, cellSize, new EffortCounter()),
  );
  const oracle = new Oracle(problem, cellSize);
  const nodeOf = (index: number): number =>
    lattice.nodeAt(index % oracle.columns, Math.floor(index / oracle.columns));
  let count = 0;
  for (let from = seed; from < oracle.columns * oracle.rows; from += 53) {
    for (const ofKind of spans) {
      const listed = directions.angles
        .flatMap((_, direction) => ofKind.endsOf(nodeOf(from), direction, Travel.Leaving))
        .filter((end) => ofKind.costOf(nodeOf(from), end) < Infinity);
      const allowed = oracle.movesFrom(from).filter(({ kind }) => kind === ofKind.kind);
      expect(new Set(listed)).toEqual(new Set(allowed.map(({ to }) => nodeOf(to))));
      count += allowed.length;
    }
  }
  expect(count).toBeGreaterThan(0);
});

testSeeds('A* stays optimal with long spans in every direction', seeds(2, 12), (seed) => {
  const problem = longSpanProblem(seed, 240);
  const result = finish(solveTrace(problem));
  expect(result.status === 'ok' ? result.cost : Infinity).toBeCloseTo(
    new Oracle(problem, problem.cellSize).optimum(),
    6,
  );
});
