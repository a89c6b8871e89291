import { createServer, type RequestListener } from 'node:http';
import next from 'next';
import { createHttpServer, listen } from './http-server';
import { makeServices } from './make-services';
import { ADDRESS_HEADER, RequestLimit } from './request-limit';
import { provideServices } from './services';
import { openDatabase } from './storage/database';
import { connectDatabase } from './storage/database-server';
import { lockFolder } from './storage/folder-lock';
import { StudyQueue } from './studies/study-queue';
import { RedisBus } from './sync/redis-bus';
import { SYNC_PATH, SyncServer } from './sync/sync-server';
import type { TileSet } from './tiles/tile-set';

export interface ServerOptions {
  port: number;
  host: string;
  dataFolder: string;
  /** A PostgreSQL server, in place of the data folder. */
  databaseUrl?: string;
  /** Joins this instance to the others on the same database. */
  redisUrl?: string;
  /** How many proxies stand in front. */
  proxies?: number;
  /** Where terrain around a place is built from. Without it, none is. */
  tileSet?: TileSet;
  /** Megabytes a day, for each person. */
  uploadQuota?: number;
  /** Solves a day, for each person. */
  studyQuota?: number;
  packageFolder: string;
  /** Compiles pages on demand, with hot reload. */
  development: boolean;
}

export interface RunningServer {
  url: string;
  /** Stores what has arrived, then lets go of the port and the data folder. */
  stop(): Promise<void>;
}

/** One process on one port: the pages, the HTTP routes and the sync rooms. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const undoSteps: (() => unknown)[] = [];
  const stop = async (): Promise<void> => {
    for (const undo of undoSteps.splice(0).reverse()) await undo();
  };
  try {
    // The folder and the port come first, so that a clash is reported at once.
    if (!options.databaseUrl) undoSteps.push(await lockFolder(options.dataFolder));
    let answer: RequestListener = (_request, response) => {
      response.writeHead(503, { 'Retry-After': '2', Refresh: '2' }).end('Trasa is starting.');
    };
    const server = createHttpServer((request, response) => answer(request, response));
    const url = await listen(server, options.port, options.host);
    undoSteps.push(() => server.close().closeAllConnections());

    const { prisma, close } = options.databaseUrl
      ? await connectDatabase(options.databaseUrl, options.packageFolder)
      : await openDatabase(options.dataFolder, options.packageFolder);
    undoSteps.push(close);
    const bus = options.redisUrl ? await RedisBus.open(options.redisUrl) : null;
    undoSteps.push(() => bus?.close());
    const sync = new SyncServer(prisma, bus);
    const queue = options.redisUrl ? new StudyQueue(options.redisUrl, options.studyQuota) : undefined;
    undoSteps.push(() => queue?.close());
    const services = makeServices(prisma, sync.live, options.tileSet, options.uploadQuota, queue);
    undoSteps.push(async () => {
      await sync.close();
      services.versions.stop();
    });
    provideServices(services);

    // Next.js takes every upgrade on the server that it is given, so it gets one that does not listen.
    const hotReload = createServer();
    const pages = next({
      dir: options.packageFolder,
      dev: options.development,
      webpack: true,
      httpServer: hotReload,
    });
    await pages.prepare();
    const handlePage = pages.getRequestHandler();

    const limit = new RequestLimit(options.proxies ?? 0);
    answer = (request, response) => {
      request.headers[ADDRESS_HEADER] = limit.addressOf(request);
      if (!limit.refusesRequest(request, response)) void handlePage(request, response);
    };
    server.on('upgrade', (request, stream, head) => {
      if (limit.refusesUpgrade(request, stream)) return;
      if (request.url?.startsWith(SYNC_PATH)) sync.upgrade(request, stream, head);
      else if (!options.development || !hotReload.emit('upgrade', request, stream, head)) stream.destroy();
    });
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
