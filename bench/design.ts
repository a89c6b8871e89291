import { basename } from 'node:path';
import { completeStandard, PRESETS } from '../lib/road';
import type { DesignProblem } from '../lib/solvers';
import { designProblem } from '../lib/scenario/problems';
import { landOf } from '../lib/scenario/land';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { loadScenarioFile } from '../lib/cli/load-scenario';
import { runAlone } from './alone';
import type { DesignFigures } from './design-alone';
import { heading, inSeconds, row, verdict } from './measure';
import { yardstickSeconds } from './yardstick';

/** Each design at standard effort, on the machine's cores, against the trace's yardstick. */
export async function benchDesign(scenarioPaths: readonly string[]): Promise<void> {
  const problems = await designsToBench(scenarioPaths);
  // Linux counts a parent's memory in its child's peak, so these come before the yardstick.
  const runs = problems.map(
    ([name, problem]) => [name, runAlone<DesignFigures>('design-alone.ts', problem)] as const,
  );
  const yardstick = yardstickSeconds();
  heading('Design');
  row('Yardstick: Dijkstra over all states', inSeconds(yardstick));
  for (const [name, { seconds, firstSeconds, firstCost, cost, length, peakMegabytes }] of runs) {
    heading(`Design: ${name}, ${(length / 1000).toFixed(1)} km, cost ${Math.round(cost)}`);
    const share = seconds / yardstick;
    row('Yardsticks', share.toFixed(2), `${inSeconds(seconds)} ${verdict(share <= 3, 'at most 3')}`);
    const dearer = `${(100 * (firstCost / cost - 1)).toFixed(1)} % dearer`;
    row('First valid road', inSeconds(firstSeconds), `${dearer} ${verdict(firstSeconds <= 3, 'within 3 s')}`);
    row('Peak memory', `${Math.round(peakMegabytes)} MB`, verdict(peakMegabytes <= 1024, 'at most 1 GB'));
  }
}

export async function designsToBench(scenarioPaths: readonly string[]): Promise<[string, DesignProblem][]> {
  return scenarioPaths.length > 0 ? Promise.all(scenarioPaths.map(fromFile)) : generated();
}

async function fromFile(path: string): Promise<[string, DesignProblem]> {
  const { scenario, terrain } = await loadScenarioFile(path);
  const route = scenario.routes.at(0);
  if (!route?.design) throw new Error(`The first route of ${path} is not a design.`);
  return [basename(path), designProblem(landOf(scenario, terrain.field), route)];
}

/** Each preset across the default terrain, over a distance that suits its curves. */
function generated(): [string, DesignProblem][] {
  const land = { field: generateSimplex(DEFAULT_SIMPLEX), zones: [] };
  return PRESETS.map(({ label, prices, ...preset }) => {
    const standard = completeStandard(preset.standard);
    const reach = Math.min(5000, 1500 + 12 * standard.minRadius);
    const waypoints = [-1, 1].map((side) => ({ x: 6000 + side * reach, y: 6000 + (side * reach) / 2 }));
    return [label, { land, waypoints, standard, prices, effort: 'standard', alternatives: 0 }];
  });
}
