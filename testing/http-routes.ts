import { readdirSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PROJECT } from './folders';

const API = join(PROJECT, 'app', 'api');

/** As Next.js reads the folders: `[name]` stands for one part of the path. */
const ROUTES = readdirSync(API, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('route.ts'))
  .map((file) => {
    const folders = dirname(file).replaceAll('\\', '/');
    return { file, path: new RegExp(`^/api/${folders.replace(/\[(\w+)\]/g, '(?<$1>[^/]+)')}$`) };
  });

/** Answers a request with the handlers of app/api, which need no build. Call `provideServices` first. */
export async function serveRoutes(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { method = 'GET' } = incoming;
  const url = new URL(incoming.url ?? '', `http://${incoming.headers.host}`);
  const route = ROUTES.find(({ path }) => path.test(url.pathname));
  const handle = route && (await import(join(API, route.file)))[method];
  if (!handle) return void outgoing.writeHead(404).end();
  const body = method === 'GET' ? undefined : new Uint8Array(await buffer(incoming));
  const request = new Request(url, { method, headers: incoming.headers as Record<string, string>, body });
  const params = Promise.resolve({ ...route.path.exec(url.pathname)?.groups });
  const response: Response = await handle(request, { params });
  outgoing.writeHead(response.status, [...response.headers].flat());
  outgoing.end(new Uint8Array(await response.arrayBuffer()));
}
