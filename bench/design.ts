import { designAlone } from './alone';
import { designsToBench, isBasic } from './design-problems';
import { heading, inKilometres, inSeconds, ratioRow, row, verdict } from './measure';
import { showYardstick } from './yardstick';

/** Each design from nothing, on the machine's cores, against the trace's yardstick. */
export async function benchDesign(scenarioPaths: readonly string[]): Promise<void> {
  const problems = await designsToBench(scenarioPaths);
  // Linux counts a parent's memory in its child's peak, so these come before the yardstick.
  const runs = problems.map(([, problem]) => designAlone(problem, 2));
  const yardstick = showYardstick('Design');
  problems.forEach(([name, problem], index) => {
    const [cold, warm] = runs[index];
    heading(`Design: ${name}, ${inKilometres(cold.length)}, cost ${Math.round(cold.cost)}`);
    for (const [state, { seconds, first, cost }] of Object.entries({ Cold: cold, Warm: warm })) {
      ratioRow(`${state}: yardsticks`, seconds / yardstick, isBasic(problem) ? 1 : 3, inSeconds(seconds));
      ratioRow(
        `${state}: first valid road, yardsticks`,
        first.seconds / yardstick,
        0.25,
        inSeconds(first.seconds),
      );
      ratioRow(`${state}: its cost over the last road's`, first.cost / cost, 1.15);
    }
    const { peakMegabytes } = cold;
    row('Peak memory', `${Math.round(peakMegabytes)} MB`, verdict(peakMegabytes <= 1024, 'at most 1 GB'));
  });
}
