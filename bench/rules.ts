import { hasFurtherRules, roundRadius } from '../lib/road';
import { solveDesign } from '../lib/solvers';
import { basicRulesOf } from '../lib/road';
import { randomProblemWithFullRules } from '../testing/design-problems';
import { designAlone } from './alone';
import { designsToBench } from './design-problems';
import { heading, inSeconds, percentile, row, verdict } from './measure';

const RUNS = 3;
const SEEDS = 100;

/** What the further rules add to a design's price and time, and how often they leave it with no road. */
export async function benchRules(scenarioPaths: readonly string[]): Promise<void> {
  if (scenarioPaths.length === 0) return benchRandom();
  for (const [name, problem] of await designsToBench(scenarioPaths)) {
    if (!hasFurtherRules(problem.standard)) throw new Error(`${name} has only the basic rules.`);
    const pair = [problem, { ...problem, standard: basicRulesOf(problem.standard) }];
    const runs = Array.from({ length: RUNS }, () => pair.map((each) => designAlone(each)[0]));
    const [full, basic] = [0, 1].map((side) =>
      runs.map((run) => run[side]).reduce((a, b) => (b.seconds < a.seconds ? b : a)),
    );
    heading(`Rules: ${name}, ${(full.length / 1000).toFixed(1)} km, cost ${Math.round(full.cost)}`);
    row('Cost over that with the basic rules', (full.cost / basic.cost).toFixed(3));
    const ratio = full.seconds / basic.seconds;
    row(
      'Time over that with the basic rules',
      ratio.toFixed(2),
      `${inSeconds(full.seconds)} ${verdict(ratio <= 2, 'at most 2')}`,
    );
    row('First valid road', inSeconds(full.first.seconds));
  }
}

/** A problem counts as having a road where either search finds one, so this errs against the further rules. */
async function benchRandom(): Promise<void> {
  const missed: number[] = [];
  const premiums: number[] = [];
  const seconds = [0, 0];
  const arcs = { all: 0, round: 0 };
  for (let seed = 1, counted = 0; counted < SEEDS; seed++) {
    const problem = randomProblemWithFullRules(seed);
    const roads = [];
    for (const [side, standard] of [problem.standard, basicRulesOf(problem.standard)].entries()) {
      const start = performance.now();
      const result = await solveDesign({ ...problem, standard });
      seconds[side] += (performance.now() - start) / 1000;
      roads.push(result.status === 'ok' ? result.road : undefined);
    }
    const [full, basic] = roads;
    if (full ?? basic) counted++;
    if (basic && !full) missed.push(seed);
    if (full && basic) premiums.push(full.cost / basic.cost);
    for (const { radius } of full?.alignment.plan.filter((point) => point.radius > 0 && !point.hairpin) ??
      []) {
      arcs.all++;
      arcs.round += Number(
        [problem.standard.minRadius, roundRadius(problem.standard, radius)].some(
          (round) => Math.abs(radius - round) < 1e-4,
        ),
      );
    }
  }
  heading(`Rules: the first ${SEEDS} random problems that have a road`);
  row(
    'Found',
    String(SEEDS - missed.length),
    `${verdict(missed.length <= 2, 'at least 98')} ${missed.join(' ')}`,
  );
  row('Median cost over that with the basic rules', percentile(premiums, 0.5).toFixed(3));
  row('Time over that with the basic rules', (seconds[0] / seconds[1]).toFixed(2), inSeconds(seconds[0]));
  row(
    'Radii that are round, or the least',
    `${((100 * arcs.round) / arcs.all).toFixed(1)} %`,
    `of ${arcs.all}`,
  );
}
