import type { Road } from '../lib/road';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import type { DesignProblem } from '../lib/solvers';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { designsToBench, presetProblem, type NamedDesign } from './design-problems';
import { heading, inKilometres, inSeconds, ratioRow, row } from './measure';
import { timeDesign, withPool, type TimedDesign } from './pool';

const PARTS = 10;

/** One long design against the ten short ones between points along it. */
export async function benchLength(scenarioPaths: readonly string[]): Promise<void> {
  for (const [name, problem] of await designsToBench(scenarioPaths, () => [longRoad()])) {
    if (problem.waypoints.length > 2) throw new Error(`${name} has via points, which its parts would not.`);
    await withPool(problem.land, async (jobs) => {
      // It pays for starting the threads, which counts against it, since its parts have them warm.
      const whole = await timeDesign(jobs, problem);
      heading(`Length: ${name}, ${inKilometres(whole.road.length)}, cost ${Math.round(whole.road.cost)}`);
      const parts: TimedDesign[] = [];
      for (const part of partsOf(problem, whole.road)) parts.push(await timeDesign(jobs, part));
      const total = (of: (part: TimedDesign) => number): number =>
        parts.reduce((sum, part) => sum + of(part), 0);
      const meanSeconds = total(({ seconds }) => seconds) / PARTS;
      const times = `${inSeconds(whole.seconds)} against ${inSeconds(meanSeconds)}`;
      ratioRow('Time over the mean of its tenths', whole.seconds / meanSeconds, 12, times);
      // Both join the same places, so a road gains nothing here by being longer.
      ratioRow(
        'Cost for each km of the way, over theirs',
        whole.road.cost / total(({ road }) => road.cost),
        1.02,
      );
      row('Length over theirs', (whole.road.length / total(({ road }) => road.length)).toFixed(3));
    });
  }
}

/** Each begins and ends at the road's own level, and in the open, so that the road itself is one answer to it. */
function partsOf(problem: DesignProblem, { stations, length }: Road): DesignProblem[] {
  const open = stations.filter(({ kind }) => kind === 'road');
  const joints = Array.from({ length: PARTS - 1 }, (_, index) => {
    const wanted = ((index + 1) * length) / PARTS;
    const { x, y, z } = open.reduce((a, b) => (Math.abs(b.s - wanted) < Math.abs(a.s - wanted) ? b : a));
    return { x, y, level: z };
  });
  const [start, goal] = problem.waypoints;
  const ends = [start, ...joints, goal];
  return ends
    .slice(1)
    .map((end, index) => ({ ...problem, waypoints: [{ ...ends[index], leg: start.leg }, end] }));
}

/** The hills are of one size all along it, so that a tenth is like the whole. */
function longRoad(): NamedDesign {
  const hills = { size: 80_000, samples: 2049, relief: 600, baseFrequency: 12, octaves: 6 };
  const field = generateSimplex({ ...DEFAULT_SIMPLEX, ...hills });
  const waypoints = [7000, 73_000].map((along) => ({ x: along, y: along }));
  return ['a collector over hills', presetProblem('collector', { field, zones: [] }, waypoints)];
}
