import { createServer } from 'node:http';
import next from 'next';
import { Members } from './access/members';
import { listen } from './listen';
import { makeServices } from './make-services';
import { provideServices } from './services';
import { openDatabase } from './storage/database';
import { DocumentStore } from './storage/documents';
import { lockFolder } from './storage/folder-lock';
import { SYNC_PATH, SyncServer } from './sync/sync-server';

export interface ServerOptions {
  port: number;
  host: string;
  dataFolder: string;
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
    undoSteps.push(lockFolder(options.dataFolder));
    const server = createServer((_request, response) => {
      response.writeHead(503, { 'Retry-After': '2', Refresh: '2' }).end('Trasa is starting.');
    });
    const url = await listen(server, options.port, options.host);
    undoSteps.push(() => server.close().closeAllConnections());

    const { prisma, close } = await openDatabase(options.dataFolder, options.packageFolder);
    undoSteps.push(close);
    const sync = new SyncServer(new Members(prisma), new DocumentStore(prisma));
    undoSteps.push(() => sync.close());
    provideServices(makeServices(prisma, sync.live));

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

    server.removeAllListeners('request');
    server.on('request', (request, response) => void handlePage(request, response));
    server.on('upgrade', (request, stream, head) => {
      if (request.url?.startsWith(SYNC_PATH)) sync.upgrade(request, stream, head);
      else if (!options.development || !hotReload.emit('upgrade', request, stream, head)) stream.destroy();
    });
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
