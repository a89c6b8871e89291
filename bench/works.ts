import { DEFAULT_PRICES, type Prices } from '../lib/cost';
import { buildRoad } from '../lib/road';
import { solveDesign, type DesignProblem } from '../lib/solvers';
import { randomDesignProblem, randomProblemWithFullRules, withAllWorks } from '../testing/design-problems';
import { designAlone } from './alone';
import { designsToBench } from './design-problems';
import { heading, inSeconds, percentile, quickest, row, verdict } from './measure';

const RUNS = 2;
const SEEDS = 60;

/** What ground, haul, water and land add to a design's time, and what knowing them saves. */
export async function benchWorks(scenarioPaths: readonly string[]): Promise<void> {
  if (scenarioPaths.length === 0) return benchRandom();
  for (const [name, problem] of await designsToBench(scenarioPaths)) {
    const pair = [withAllWorks(problem), withNoWorks(problem)];
    const runs = Array.from({ length: RUNS }, () => pair.map((each) => designAlone(each)[0]));
    const [full, plain] = [0, 1].map((side) =>
      runs.map((run) => run[side]).reduce((a, b) => (b.seconds < a.seconds ? b : a)),
    );
    const ratio = full.seconds / plain.seconds;
    heading(`Works: ${name}, ${(full.length / 1000).toFixed(1)} km`);
    row(
      'Time over that with none of them',
      ratio.toFixed(2),
      `${inSeconds(full.seconds)} ${verdict(ratio <= 2, 'at most 2')}`,
    );
    const [priced, bare] = pair.map((each) => quickest(5, () => buildRoad(each, full.alignment)).seconds);
    row(
      'Pricing its line again, over that with none',
      (priced / bare).toFixed(1),
      `${(1000 * priced).toFixed(0)} ms`,
    );
  }
}

function withNoWorks({
  land: { field, zones, waterLevel },
  prices,
  ...problem
}: DesignProblem): DesignProblem {
  const usual = Object.entries(prices).filter(([key]) => key in DEFAULT_PRICES);
  return {
    ...problem,
    land: { field, zones, waterLevel },
    prices: Object.fromEntries(usual) as Partial<Prices> as Prices,
  };
}

async function benchRandom(): Promise<void> {
  const missed: number[] = [];
  const savings: number[] = [];
  const seconds = [0, 0];
  for (let seed = 1, counted = 0; counted < SEEDS; seed++) {
    const plain = seed % 2 === 0 ? randomDesignProblem(seed) : randomProblemWithFullRules(seed);
    const full = withAllWorks(plain);
    const roads = [];
    for (const [side, problem] of [full, plain].entries()) {
      const start = performance.now();
      const result = await solveDesign(problem);
      seconds[side] += (performance.now() - start) / 1000;
      roads.push(result.status === 'ok' ? result.road : undefined);
    }
    const [knowing, blind] = roads;
    if (knowing ?? blind) counted++;
    if (blind && !knowing) missed.push(seed);
    if (knowing && blind) savings.push(knowing.cost / buildRoad(full, blind.alignment).cost);
  }
  heading(`Works: the first ${SEEDS} random problems that have a road`);
  row('Found', String(SEEDS - missed.length), missed.join(' '));
  row(
    'Median cost over that of the line found blind',
    percentile(savings, 0.5).toFixed(3),
    `worst ${Math.max(...savings).toFixed(3)}`,
  );
  row('Time over that with none of them', (seconds[0] / seconds[1]).toFixed(2), inSeconds(seconds[0]));
}
