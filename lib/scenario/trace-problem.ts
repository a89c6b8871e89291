import type { TraceProblem } from '../routing/trace/problem';
import type { HeightField } from '../terrain/height-field';
import type { RouteContent } from './records/route';
import type { ScenarioContent } from './scenario';

export function traceProblem(
  scenario: ScenarioContent,
  route: RouteContent,
  field: HeightField,
): TraceProblem {
  const land = { field, waterLevel: scenario.waterLevel, zones: scenario.zones };
  return { land, waypoints: route.waypoints, settings: route.trace };
}
