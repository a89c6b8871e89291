import type { Point } from '../lib/geometry/point';
import { seededRandom } from '../lib/geometry/random';
import { completeStandard, PRESETS } from '../lib/road';
import { finish } from '../lib/jobs/job';
import { DEFAULT_TRACE, designNetwork, traceNetwork, type NetworkProblem } from '../lib/solvers';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { spanningTree } from './baselines/spanning-tree';
import { steinerBound } from './baselines/steiner-bound';
import { heading, inSeconds, row, verdict, type Timed } from './measure';

const SIZE = 10_000;
const SITES = 30;
const SEEDS = [1, 2, 3];
const TERRAINS = [
  { name: 'Plain', relief: 50, isHilly: false },
  { name: 'Hills', relief: 400, isHilly: true },
  { name: 'Mountains', relief: 900, isHilly: true },
];

export async function benchNetwork(): Promise<void> {
  for (const { name, relief, isHilly } of TERRAINS) {
    heading(`${name}: ${SITES} sites by trace, on ${SIZE / 1000} km with ${relief} m of relief (CPU time)`);
    for (const seed of SEEDS) compare(seed, problemOf(seed, relief), isHilly);
  }
  await timeDesign();
}

function problemOf(seed: number, relief: number, size = SIZE, count = SITES): NetworkProblem {
  const field = generateSimplex({ ...DEFAULT_SIMPLEX, seed, size, samples: 513, relief });
  const random = seededRandom(seed);
  const site = (): Point => ({ x: size * (0.05 + 0.9 * random()), y: size * (0.05 + 0.9 * random()) });
  const sites = Array.from({ length: count }, site);
  return { land: { field, zones: [] }, sites, existing: [], method: { trace: DEFAULT_TRACE } };
}

function compare(seed: number, problem: NetworkProblem, isHilly: boolean): void {
  const { result: network, seconds } = cpuTimed(() => finish(traceNetwork(problem)));
  // To learn that a site is shut in, the baseline would search all the terrain from every other.
  const sites = problem.sites.filter((_, index) => network.unreached.every(({ site }) => site !== index));
  const settings = { ...DEFAULT_TRACE, cellSize: network.cellSize };
  const tree = cpuTimed(() => spanningTree({ ...problem, sites }, settings));
  const bound = steinerBound({ ...problem, sites }, settings);
  const saving = 1 - network.cost / tree.result.cost;
  const [first, ...others] = problem.sites;
  const moved = { ...problem, sites: [{ x: first.x + 200, y: first.y + 200 }, ...others] };
  const edit = cpuTimed(() => finish(traceNetwork(moved, network)));

  const joined = `${SITES - network.unreached.length} sites on ${network.cellSize} m cells`;
  row(`Seed ${seed}: network`, network.cost.toFixed(0), `${inSeconds(seconds)}, ${joined}`);
  const traced = `${tree.result.edges + 1} sites from ${tree.result.routes} routes`;
  row('  spanning tree', tree.result.cost.toFixed(0), `${inSeconds(tree.seconds)}, ${traced}`);
  const cheaper = isHilly ? verdict(saving >= 0.1, '10 % cheaper') : verdict(saving >= 0, 'never dearer');
  row('  saving', `${(100 * saving).toFixed(1)} %`, cheaper);
  row('  the most that any network could save', `${(100 * (1 - bound / tree.result.cost)).toFixed(1)} %`);
  row('  speed', `${(tree.seconds / seconds).toFixed(1)} ×`, verdict(seconds < tree.seconds, 'faster'));
  row('  after moving a site 280 m', inSeconds(edit.seconds));
}

async function timeDesign(): Promise<void> {
  const { label, standard, prices } = PRESETS[1];
  heading(`${label}: 8 sites by design, on 4 km with 300 m of relief (CPU time, one thread)`);
  for (const effort of ['draft', 'standard'] as const) {
    const method = { design: { standard: completeStandard(standard), prices, effort } };
    const start = process.cpuUsage();
    const { cost, length, branches, unreached } = await designNetwork({
      ...problemOf(1, 300, 4000, 8),
      method,
    });
    const built = `${branches.length} branches, ${(length / 1000).toFixed(1)} km, ${unreached.length} unreached`;
    row(effort, cost.toFixed(0), `${inSeconds(cpuSecondsSince(start))}, ${built}`);
  }
}

function cpuSecondsSince(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function cpuTimed<Result>(work: () => Result): Timed<Result> {
  const start = process.cpuUsage();
  const result = work();
  return { seconds: cpuSecondsSince(start), result };
}
