import type { DesignWaypoint } from '../lib/road';
import { solveDesign, type DesignProblem } from '../lib/solvers';
import { designsToBench, isBasic, withMoved } from './design-problems';
import { heading, inKilometres, ratioRow, row } from './measure';
import { executorOn, withPool } from './pool';

/** None of them should change the price by much. */
const CHANGES: Record<string, (problem: DesignProblem) => DesignProblem> = {
  'As given': (problem) => problem,
  'Start 1 m east': (problem) => withMoved(problem, 0, 1, 0),
  'Goal 1 m south': (problem) => withMoved(problem, -1, 0, -1),
  'Ends swapped': (problem) => ({ ...problem, waypoints: reversed(problem.waypoints) }),
  'Grade limit 0.25 % higher': ({ standard, ...problem }) => ({
    ...problem,
    standard: { ...standard, maxGrade: standard.maxGrade + 0.25 },
  }),
};

/** The search's own noise: how far its price moves when the problem hardly does. */
export async function benchSteady(scenarioPaths: readonly string[]): Promise<void> {
  for (const [name, problem] of await designsToBench(scenarioPaths)) {
    heading(`Steady: ${name}`);
    const costs: number[] = [];
    await withPool(problem.land, async (jobs) => {
      for (const [label, change] of Object.entries(CHANGES)) {
        const result = await solveDesign(change(problem), { execute: executorOn(jobs, problem.land) });
        costs.push(result.status === 'ok' ? result.road.cost : Infinity);
        if (result.status === 'ok') row(label, result.road.cost.toFixed(0), inKilometres(result.road.length));
        else row(label, 'no road', result.reason);
      }
    });
    ratioRow(
      'Dearest over cheapest',
      Math.max(...costs) / Math.min(...costs),
      isBasic(problem) ? 1.02 : 1.03,
    );
  }
}

/** Tie-ins turn round, and each leg's rules go to the waypoint at which it now begins. */
function reversed(waypoints: readonly DesignWaypoint[]): DesignWaypoint[] {
  if (waypoints.some(({ leg }) => leg?.kept)) throw new Error('A route with a kept leg cannot be reversed.');
  return waypoints.toReversed().map(({ heading, grade, ...waypoint }, index, all) => ({
    ...waypoint,
    leg: all.at(index + 1)?.leg,
    heading: heading === undefined ? undefined : (heading + 180) % 360,
    grade: grade === undefined ? undefined : -grade,
  }));
}
