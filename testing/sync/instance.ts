import { createServer } from 'node:http';
import { encodeTerrain } from '../../lib/formats/stored/terrain';
import { readScenario } from '../../lib/scenario/document/read-scenario';
import type { Person } from '../../lib/server/access/person';
import { listen } from '../../lib/server/http-server';
import { makeServices } from '../../lib/server/make-services';
import { openDatabase } from '../../lib/server/storage/database';
import { connectDatabase } from '../../lib/server/storage/database-server';
import { DocumentStore } from '../../lib/server/storage/documents';
import { StudyQueue } from '../../lib/server/studies/study-queue';
import { RedisBus } from '../../lib/server/sync/redis-bus';
import { SyncServer } from '../../lib/server/sync/sync-server';
import { PROJECT } from '../folders';
import { CONTENT, PLAIN } from '../scenarios';
import type { TestStorage } from './storage';

export type Instance = Awaited<ReturnType<typeof startInstance>>;

/** The database, the services and the sync server, without the pages. */
export async function startInstance(
  { dataFolder, databaseUrl, redisUrl, queryMs }: TestStorage,
  timeoutMs?: number,
) {
  const { prisma, close } = await (databaseUrl
    ? connectDatabase(databaseUrl, PROJECT, queryMs)
    : openDatabase(dataFolder, PROJECT));
  const bus = redisUrl ? await RedisBus.open(redisUrl) : null;
  const sync = new SyncServer(prisma, bus, timeoutMs);
  const queue = redisUrl ? new StudyQueue(redisUrl) : undefined;
  const services = makeServices(prisma, sync.live, undefined, undefined, queue);
  const server = createServer().on('upgrade', (request, stream, head) => sync.upgrade(request, stream, head));
  return {
    url: await listen(server, 0, '127.0.0.1'),
    server,
    prisma,
    bus,
    rooms: sync.live,
    services,
    create: async (owner: Person) =>
      (
        await services.scenarios.create(owner, {
          content: CONTENT,
          terrain: encodeTerrain(PLAIN),
          results: {},
        })
      ).id,
    stored: async (id: string) => readScenario(await new DocumentStore(prisma).load(id)),
    async stop() {
      await sync.close();
      services.versions.stop();
      server.close();
      await queue?.close();
      await bus?.close();
      await close();
    },
  };
}
