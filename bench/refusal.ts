import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { findDesignRemedies, solveDesign } from '../lib/solvers';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { heightAt } from '../lib/terrain/height-field';
import { designsToBench, presetProblem, type NamedDesign } from './design-problems';
import { heading, inSeconds, ratioRow, row, timedAsync } from './measure';
import { executorOn, withPool } from './pool';
import { showYardstick } from './yardstick';

/** How long a planner waits to hear that there is no road, why, and what would give one. */
export async function benchRefusal(scenarioPaths: readonly string[]): Promise<void> {
  const problems = await designsToBench(scenarioPaths, () => [tooSteep()]);
  const yardstick = showYardstick('Refusal');
  for (const [name, problem] of problems) {
    heading(`Refusal: ${name}`);
    await withPool(problem.land, async (jobs) => {
      const options = { execute: executorOn(jobs, problem.land) };
      const search = await timedAsync(() => solveDesign(problem, options));
      if (search.result.status === 'ok') {
        row('It has a road, which costs', search.result.road.cost.toFixed(0), inSeconds(search.seconds));
        return;
      }
      const remedies = await timedAsync(() => findDesignRemedies(problem, options));
      const seconds = search.seconds + remedies.seconds;
      row('Refusal, yardsticks', (search.seconds / yardstick).toFixed(3), inSeconds(search.seconds));
      ratioRow('With its remedies, yardsticks', seconds / yardstick, 2, inSeconds(seconds));
      console.log(`  Reason: ${search.result.reason}`);
      console.log(`  Remedies: ${remedies.result.map(({ summary }) => summary).join('; ') || 'none'}`);
    });
  }
}

/**
 * A railway up a hillside that has no room for it. A curve of radius R or more that stays in a disc of radius r < R is
 * at most 2R asin(r / R) long. Here that is 7.4 km, which at 1.5 % climbs 111 m of the 125.
 */
function tooSteep(): NamedDesign {
  const [size, samples, climb] = [4000, 257, 125];
  const field = generateSimplex({ ...DEFAULT_SIMPLEX, size, samples, relief: 80 });
  const [start, goal] = [400, 3600].map((along) => ({ x: along, y: along }));
  const rise = heightAt(field, goal.x, goal.y) - heightAt(field, start.x, start.y);
  const tilt = (climb - rise) / (goal.x - start.x);
  field.heights = field.heights.map((height, index) => height + tilt * (index % samples) * field.spacing);
  const problem = presetProblem('railway', { field, zones: [] }, [start, goal]);
  const standard = { ...problem.standard, minRadius: 3000, maxGrade: 1.5 };
  return ['a railway with no room to climb', { ...problem, standard }];
}
