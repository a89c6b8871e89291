import type { Land } from '../routing/land';
import type { HeightField } from '../terrain/height-field';
import type { ScenarioContent } from './scenario';

export function landOf({ waterLevel, zones }: ScenarioContent, field: HeightField): Land {
  return { field, waterLevel, zones };
}
