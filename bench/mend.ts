import type { Road } from '../lib/road';
import type { SolverJobs } from '../lib/solve/solve';
import { refineDesign, type DesignProblem } from '../lib/solvers';
import { designsToBench } from './design-problems';
import {
  heading,
  inKilometres,
  inPercent,
  inSeconds,
  percentile,
  ratioRow,
  row,
  timedAsync,
  verdict,
  type Timed,
} from './measure';
import { waypointMoves, zoneDrops, type LocalEdit } from './mend-edits';
import { executorOn, timeDesign, withPool } from './pool';
import { showYardstick } from './yardstick';

type Line = Pick<Road, 'cost' | 'alignment'>;

/** Yardsticks. */
const TARGET = 0.05;
/** Of the price. A second press that saves more than this shows that the first had not finished. */
const MOST_LEFT = 0.002;

/** How soon a road follows a small edit, on the thread on which the editor mends it. Then Refine, pressed twice. */
export async function benchMend(scenarioPaths: readonly string[]): Promise<void> {
  const problems = await designsToBench(scenarioPaths);
  const yardstick = showYardstick('Mend');
  for (const [name, problem] of problems) {
    await withPool(problem.land, async (jobs) => {
      const { road, first } = await timeDesign(jobs, problem);
      heading(`Mend: ${name}, ${inKilometres(road.length)}, cost ${Math.round(road.cost)}`);
      const kinds = {
        'Waypoint moved': waypointMoves(problem, road),
        'Zone added': zoneDrops(problem, road),
      };
      // A drag has had the thread compile its code. These edits are not among those that are timed.
      await mendEach(jobs, [
        ...waypointMoves(problem, road, 30),
        ...zoneDrops(problem, road, 20).slice(0, 2),
      ]);
      for (const [kind, edits] of Object.entries(kinds)) {
        showMends(kind, edits, await mendEach(jobs, edits), road, yardstick);
      }
      // The last road leaves Refine nothing to do, and the first is as rough as a drawn line.
      await refineTwice(jobs, problem, first);
    });
  }
}

async function mendEach(jobs: SolverJobs, edits: readonly LocalEdit[]): Promise<Timed<Road | undefined>[]> {
  const mends: Timed<Road | undefined>[] = [];
  for (const { problem, earlier } of edits) {
    mends.push(await timedAsync(async () => earlier && jobs.preview.mend({ ...problem, earlier })));
  }
  return mends;
}

function showMends(
  kind: string,
  edits: readonly LocalEdit[],
  mends: readonly Timed<Road | undefined>[],
  before: Road,
  yardstick: number,
): void {
  const times = mends.map(({ seconds }) => seconds);
  const [median, worst] = [percentile(times, 0.5), Math.max(...times)];
  ratioRow(`${kind}: median, yardsticks`, median / yardstick, TARGET, inSeconds(median));
  const slowest = edits[times.indexOf(worst)].label;
  ratioRow(`${kind}: worst, yardsticks`, worst / yardstick, TARGET, `${inSeconds(worst)}, ${slowest}`);

  const costs = mends.map(({ result }) =>
    result?.breaches.length === 0 ? result.cost / before.cost : undefined,
  );
  const failed = edits.filter((_, index) => costs[index] === undefined).map(({ label }) => label);
  row(
    `${kind}: no road`,
    `${failed.length} of ${edits.length}`,
    `${verdict(failed.length === 0, 'none')} ${failed.join('; ')}`,
  );
  const found = costs.filter((cost) => cost !== undefined);
  if (found.length === 0) return;
  const dearest = Math.max(...found);
  const note = `worst ${dearest.toFixed(3)}, ${edits[costs.indexOf(dearest)].label}`;
  row(`${kind}: median cost over that before`, percentile(found, 0.5).toFixed(3), note);
}

async function refineTwice(jobs: SolverJobs, problem: DesignProblem, rough: Line): Promise<void> {
  const press = async (before: Line): Promise<{ road: Road; saving: number; time: string }> => {
    const options = { execute: executorOn(jobs, problem.land) };
    const { result, seconds } = await timedAsync(() => refineDesign(problem, before.alignment, options));
    if (result.status !== 'ok') throw new Error(result.reason);
    return { road: result.road, saving: 1 - result.road.cost / before.cost, time: inSeconds(seconds) };
  };
  const first = await press(rough);
  row("Refine saves, on the search's first road", inPercent(first.saving), first.time);
  const { saving, time } = await press(first.road);
  row(
    'A second press saves',
    inPercent(saving),
    `${time} ${verdict(saving <= MOST_LEFT, `at most ${inPercent(MOST_LEFT)}`)}`,
  );
}
