import type { Links } from './access/links';
import type { Members } from './access/members';
import type { People } from './access/people';
import type { Recovery } from './access/recovery';
import type { WriteLimit } from './request-limit';
import type { LiveScenarios } from './scenarios/live-scenarios';
import type { ScenarioActions } from './scenarios/scenario-actions';
import type { ScenarioStore } from './scenarios/scenarios';
import type { ThreadStore } from './scenarios/threads';
import type { VersionStore } from './scenarios/versions';
import type { ThumbnailStore } from './storage/pictures';
import type { ResultStore } from './storage/results';
import type { TerrainStore } from './storage/terrains';
import type { TileBuilder } from './tiles/tile-builder';
import type { UploadQuota } from './upload-quota';

export interface Services {
  live: LiveScenarios;
  people: People;
  members: Members;
  links: Links;
  recovery: Recovery;
  writeLimit: WriteLimit;
  uploadQuota: UploadQuota;
  scenarios: ScenarioStore;
  actions: ScenarioActions;
  terrains: TerrainStore;
  results: ResultStore;
  thumbnails: ThumbnailStore;
  threads: ThreadStore;
  versions: VersionStore;
  /** Null where map tiles are off. */
  tiles: TileBuilder | null;
}

// Next.js bundles its own copy of every module that a route handler imports. The one database reaches the
// handlers through a global, which also keeps Prisma and Yjs out of that bundle.
const SERVICES = Symbol.for('trasa.services');
const shared = globalThis as { [SERVICES]?: Services };

export function provideServices(services: Services): void {
  shared[SERVICES] = services;
}

export function services(): Services {
  const provided = shared[SERVICES];
  if (!provided) throw new Error('Start Trasa with "trasa serve" or "npm run dev", and not with "next".');
  return provided;
}
