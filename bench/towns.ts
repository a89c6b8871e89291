import { seededRandom } from '../lib/geometry/random';
import { placeTowns, planTown, surveyAround, TRAITS, type TownPlan } from '../lib/towns';
import { finish } from '../lib/jobs/job';
import { packPlan } from '../lib/scenario/packed-plan';
import { coast } from '../testing/towns';
import { heading, inSeconds, quickest, row, verdict } from './measure';
import { yardstickSeconds } from './yardstick';

const PATTERNS = ['grid', 'radial', 'organic', 'slope'];
const TOWN = { population: 8000, floors: 3 };
const RUNS = 3;

export async function benchTowns(): Promise<void> {
  const land = coast();
  heading('Towns on the coast preset');
  const placing = quickest(RUNS, () => placeTowns(land, 4, [], seededRandom(1)));
  const [site] = placing.result;
  const builds = PATTERNS.map((pattern) => {
    const character = TRAITS.derive(1, surveyAround(land, site), { ...TOWN, pattern });
    const build = (): TownPlan =>
      finish(planTown(land, { roads: [], streets: [] }, { site, seed: 1, character })).plan;
    const before = process.cpuUsage();
    const timing = quickest(RUNS, build);
    const { user, system } = process.cpuUsage(before);
    return { pattern, ...timing, cpuSeconds: (user + system) / 1e6 / RUNS };
  });
  const yardstick = yardstickSeconds();
  row('Baseline: the yardstick, a plain Dijkstra', inSeconds(yardstick));
  row('Placing four towns', inSeconds(placing.seconds));
  for (const { pattern, seconds, cpuSeconds, result: plan } of builds) {
    const isMet = seconds <= 1 && plan.buildings.length >= 2000;
    row(
      `${pattern}: ${plan.buildings.length} buildings, ${Math.round(packPlan(plan).length / 1000)} kB`,
      inSeconds(seconds),
      `${(seconds / yardstick).toFixed(2)} × yardstick, mean CPU ${inSeconds(cpuSeconds)}  ${verdict(isMet, '2,000 buildings in 1 s')}`,
    );
  }
}
