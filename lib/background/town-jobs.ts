import type { Job } from '../jobs/job';
import type { Land } from '../land';
import * as towns from '../scenario/generate-towns';
import type { Settlement } from '../scenario/records/settlement';
import type { Site } from '../scenario/records/site';
import type { Existing } from '../towns';

interface Surroundings {
  land: Land;
  existing: Existing;
}

export function generateTowns(input: Surroundings & { options: towns.TownOptions }): Job<number, Site[]> {
  return towns.generateTowns(input.land, input.options, input.existing);
}

export function buildTown(
  input: Surroundings & { site: Site; settlement: Settlement },
): Job<number, towns.BuiltTown> {
  return towns.buildTown(input.land, input.existing, input.site, input.settlement);
}
