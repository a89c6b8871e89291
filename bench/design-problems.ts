import { basename } from 'node:path';
import { loadScenarioFile } from '../lib/cli/load-scenario';
import { costModelOf } from '../lib/cost';
import { finish } from '../lib/jobs/job';
import type { Land } from '../lib/land';
import { completeStandard, drained, hasFurtherRules, PRESETS, type DesignWaypoint } from '../lib/road';
import { landOf } from '../lib/scenario/land';
import { designProblem } from '../lib/scenario/problems';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import type { DesignProblem } from '../lib/solvers';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { hydrologyOf } from '../lib/terrain/water/hydrology';

export type NamedDesign = [name: string, problem: DesignProblem];

/** The first route of each scenario, or else generated problems. */
export async function designsToBench(
  scenarioPaths: readonly string[],
  generate: () => NamedDesign[] = eachPreset,
): Promise<NamedDesign[]> {
  return scenarioPaths.length > 0 ? Promise.all(scenarioPaths.map(fromFile)) : generate();
}

/** Whether it has only the basic rules, and prices earth at one rate. The others have easier targets. */
export function isBasic(problem: DesignProblem): boolean {
  return !hasFurtherRules(problem.standard) && !costModelOf(problem).hasGround && !problem.land.drainage;
}

export function presetProblem(id: string, land: Land, waypoints: DesignWaypoint[]): DesignProblem {
  const preset = PRESETS.find((each) => each.id === id);
  if (!preset) throw new Error(`There is no preset "${id}".`);
  const standard = completeStandard(preset.standard);
  return { land, waypoints, standard, prices: preset.prices, effort: 'standard', alternatives: 0 };
}

/** The same with one waypoint moved, in metres. A negative index counts from the goal. */
export function withMoved(problem: DesignProblem, index: number, east: number, north: number): DesignProblem {
  const { waypoints } = problem;
  const waypoint = waypoints[index < 0 ? waypoints.length + index : index];
  const moved = { ...waypoint, x: waypoint.x + east, y: waypoint.y + north };
  return { ...problem, waypoints: waypoints.with(index, moved) };
}

async function fromFile(path: string): Promise<NamedDesign> {
  const { scenario, terrain } = await loadScenarioFile(path);
  const route = scenario.routes.at(0);
  if (!route?.design) throw new Error(`The first route of ${path} is not a design.`);
  const land = landOf(scenario, terrain.field);
  const withStreams = land.drainage ? drained(land, finish(hydrologyOf(land.field))) : land;
  return [basename(path), designProblem(withStreams, route)];
}

/** Each preset across the default terrain, over a distance that suits its curves. */
function eachPreset(): NamedDesign[] {
  const land = { field: generateSimplex(DEFAULT_SIMPLEX), zones: [] };
  return PRESETS.map(({ id, label, standard }) => {
    const reach = Math.min(5000, 1500 + 12 * completeStandard(standard).minRadius);
    const waypoints = [-1, 1].map((side) => ({ x: 6000 + side * reach, y: 6000 + (side * reach) / 2 }));
    return [label, presetProblem(id, land, waypoints)];
  });
}
