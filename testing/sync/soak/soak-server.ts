import { join } from 'node:path';
import type { Person } from '../../../lib/server/access/person';
import { cableTo, type Cable } from '../cable';
import { forkServer } from '../instance-process';
import type { TestStorage } from '../storage';

/** Stands for the 30 s that PostgreSQL gets, so that a short stall outlasts every timeout. */
export const QUERY_MS = 600;

/** A server's process, with a cable to its browsers and to each of its own servers. */
export class SoakServer {
  browsers: Cable;
  database?: Cable;
  redis?: Cable;
  process: Awaited<ReturnType<typeof forkServer>>;

  private constructor(private readonly dataFolder: string) {}

  static async on({ dataFolder, databaseUrl, redisUrl }: TestStorage) {
    const server = new SoakServer(dataFolder);
    if (databaseUrl) server.database = await cableTo(databaseUrl);
    if (redisUrl) server.redis = await cableTo(redisUrl);
    await server.start();
    server.browsers = await cableTo(server.process.url);
    return server;
  }

  async start() {
    const { dataFolder, database, redis } = this;
    const storage = { dataFolder, databaseUrl: database?.url, redisUrl: redis?.url, queryMs: QUERY_MS };
    this.process = await forkServer(join(import.meta.dirname, 'server-main.ts'), JSON.stringify(storage));
    this.browsers?.leadTo(this.process.url);
  }

  create(owner: Person) {
    return this.ask<string>('/create', owner);
  }

  holdings(editedIds: string[]) {
    return this.ask<string[]>('/holdings', editedIds);
  }

  private async ask<Answer>(path: string, body: unknown): Promise<Answer> {
    const request = { method: 'POST', body: JSON.stringify(body), headers: { connection: 'close' } };
    return (await fetch(`${this.process.url}${path}`, request)).json();
  }
}
