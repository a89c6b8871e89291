import { expect, test } from 'vitest';
import { boxZone, fieldOf, problemOn, randomProblem } from '../../../testing/trace-problems';
import { finish } from '../../jobs/job';
import type { Position } from '../../land';
import type { TraceProblem, TraceResult } from './problem';
import { findRemedies } from './remedies';
import type { TraceSettings } from './settings';
import { solveTrace } from './solve';

const ACROSS: Position[] = [
  [100, 500],
  [900, 500],
];
const SQUARE_STEPS = { cellSize: 50, neighbourhood: 'four', maxGrade: 5 } as const;

const summariesOf = (problem: TraceProblem) => finish(findRemedies(problem)).map(({ summary }) => summary);

function solveWith(problem: TraceProblem, change: Partial<TraceSettings>): TraceResult {
  return finish(solveTrace({ ...problem, settings: { ...problem.settings, ...change } }));
}

test('a slope of 7.2 % is possible at 7.5 %', () => {
  const field = fieldOf(1000, 10, (x) => 0.072 * x);
  expect(summariesOf(problemOn({ field }, ACROSS, SQUARE_STEPS))).toEqual(['possible at 7.5 %']);
});

test('a cliff is possible with tunnels, a gorge with bridges, and one after the other with both', () => {
  const peak = (x: number, at: number) => Math.max(0, 150 - Math.abs(x - at));
  const over = (height: (x: number) => number) =>
    summariesOf(problemOn({ field: fieldOf(1000, 10, height) }, ACROSS, SQUARE_STEPS));
  expect(over((x) => peak(x, 500))).toEqual(['possible with tunnels']);
  expect(over((x) => -peak(x, 500))).toEqual(['possible with bridges']);
  expect(over((x) => peak(x, 300) - peak(x, 700))).toEqual(['possible with tunnels and bridges']);
});

test('a corner that is too sharp is possible with wider turns', () => {
  const problem = problemOn(
    { field: fieldOf(1000, 10, () => 0) },
    [
      [100, 100],
      [900, 900],
    ],
    { ...SQUARE_STEPS, maxTurn: 40 },
  );
  expect(summariesOf(problem)).toEqual(['possible with turns of up to 90°']);
});

test('nothing is offered where no setting helps', () => {
  const land = { field: fieldOf(1000, 10, () => 0), zones: [boxZone('avoid', [500, -10], [510, 1010])] };
  expect(summariesOf(problemOn(land, ACROSS, SQUARE_STEPS))).toEqual([]);
});

test('every remedy solves to the cost it promises, and half a percent less grade would not do', () => {
  let offered = 0;
  for (let seed = 0; seed < 80; seed++) {
    const problem = randomProblem(seed);
    if (solveWith(problem, {}).status === 'ok') continue;
    for (const { change, cost } of finish(findRemedies(problem))) {
      offered++;
      expect(solveWith(problem, change)).toMatchObject({ status: 'ok', cost });
      if (change.maxGrade)
        expect(solveWith(problem, { maxGrade: change.maxGrade - 0.5 }).status).toBe('no-route');
    }
  }
  expect(offered).toBeGreaterThan(10);
});
