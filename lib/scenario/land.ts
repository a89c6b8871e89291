import type { Land } from '../land';
import type { HeightField } from '../terrain/height-field';
import { footprintsOf, townsOf } from './inhabited';
import type { ScenarioContent } from './scenario';

export function landOf(scenario: ScenarioContent, field: HeightField): Land {
  const { waterLevel, zones } = scenario;
  return { field, waterLevel, zones, buildings: footprintsOf(scenario), towns: townsOf(scenario) };
}
