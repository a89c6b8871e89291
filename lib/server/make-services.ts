import { Links } from './access/links';
import { Members } from './access/members';
import { People } from './access/people';
import { Recovery } from './access/recovery';
import { WriteLimit } from './request-limit';
import type { LiveScenarios } from './scenarios/live-scenarios';
import { ScenarioActions } from './scenarios/scenario-actions';
import { ScenarioStore } from './scenarios/scenarios';
import { ThreadStore } from './scenarios/threads';
import { VersionStore } from './scenarios/versions';
import type { Services } from './services';
import type { PrismaClient } from './storage/generated/client';
import { ThumbnailStore } from './storage/pictures';
import { ResultStore } from './storage/results';
import { TerrainStore } from './storage/terrains';
import { TileBuilder } from './tiles/tile-builder';
import type { TileSet } from './tiles/tile-set';
import { UploadQuota } from './upload-quota';

export function makeServices(
  prisma: PrismaClient,
  live: LiveScenarios,
  tileSet?: TileSet,
  uploadQuota?: number,
): Services {
  const people = new People(prisma);
  const scenarios = new ScenarioStore(prisma, people);
  const thumbnails = new ThumbnailStore(prisma);
  return {
    live,
    people,
    members: new Members(prisma),
    links: new Links(prisma),
    recovery: new Recovery(prisma),
    writeLimit: new WriteLimit(),
    uploadQuota: new UploadQuota(uploadQuota),
    scenarios,
    actions: new ScenarioActions(live, scenarios, thumbnails),
    terrains: new TerrainStore(prisma),
    results: new ResultStore(prisma),
    thumbnails,
    threads: new ThreadStore(prisma, people),
    versions: new VersionStore(prisma, live, people, scenarios),
    tiles: tileSet ? new TileBuilder(tileSet) : null,
  };
}
