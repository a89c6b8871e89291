import { Links } from './access/links';
import { Members } from './access/members';
import { People } from './access/people';
import { Recovery } from './access/recovery';
import { WriteRate } from './http/write-rate';
import type { LiveScenarios } from './live-scenarios';
import { ScenarioActions } from './scenario-actions';
import type { Services } from './services';
import type { PrismaClient } from './storage/generated/client';
import { ResultStore } from './storage/results';
import { ScenarioStore } from './storage/scenarios';
import { TerrainStore } from './storage/terrains';
import { ThreadStore } from './storage/threads';
import { ThumbnailStore } from './storage/thumbnails';
import { VersionStore } from './storage/versions';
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
    writeRate: new WriteRate(),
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
