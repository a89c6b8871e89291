import { Links } from './access/links';
import { Members } from './access/members';
import { People } from './access/people';
import { Recovery } from './access/recovery';
import { WriteLimit } from './request-limit';
import type { LiveScenarios } from './scenarios/live-scenarios';
import { ScenarioStore } from './scenarios/scenarios';
import { ThreadStore } from './scenarios/threads';
import { VersionStore } from './scenarios/versions';
import type { PrismaClient } from './storage/generated/client';
import { PictureStore, ThumbnailStore } from './storage/pictures';
import { ResultStore } from './storage/results';
import { TerrainStore } from './storage/terrains';
import { Studies } from './studies/studies';
import type { StudyQueue } from './studies/study-queue';
import { TileBuilder } from './tiles/tile-builder';
import type { TileSet } from './tiles/tile-set';
import { UploadQuota } from './upload-quota';

export interface Services {
  live: LiveScenarios;
  people: People;
  members: Members;
  links: Links;
  recovery: Recovery;
  writeLimit: WriteLimit;
  uploadQuota: UploadQuota;
  scenarios: ScenarioStore;
  terrains: TerrainStore;
  results: ResultStore;
  studies: Studies;
  pictures: PictureStore;
  thumbnails: ThumbnailStore;
  threads: ThreadStore;
  versions: VersionStore;
  /** Null where map tiles are off. */
  tiles: TileBuilder | null;
}

export function makeServices(
  prisma: PrismaClient,
  live: LiveScenarios,
  tileSet?: TileSet,
  uploadQuota?: number,
  queue?: StudyQueue,
): Services {
  const results = new ResultStore(prisma);
  const people = new People(prisma);
  const pictures = new PictureStore(prisma);
  const thumbnails = new ThumbnailStore(prisma);
  const scenarios = new ScenarioStore(prisma, live, people, pictures, thumbnails);
  return {
    live,
    people,
    members: new Members(prisma),
    links: new Links(prisma),
    recovery: new Recovery(prisma),
    writeLimit: new WriteLimit(),
    uploadQuota: new UploadQuota(uploadQuota),
    scenarios,
    terrains: new TerrainStore(prisma),
    results,
    studies: new Studies(live, results, queue),
    pictures,
    thumbnails,
    threads: new ThreadStore(prisma, people),
    versions: new VersionStore(prisma, live, people, scenarios),
    tiles: tileSet ? new TileBuilder(tileSet) : null,
  };
}
