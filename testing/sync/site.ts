import { afterAll, afterEach, beforeAll, vi } from 'vitest';
import type { LinkRole } from '../../lib/collab/protocol';
import { personOf, type Person } from '../../lib/server/access/person';
import { cableTo, type Cable } from './cable';
import { Client } from './client';
import { startInstance, type Instance } from './instance';
import { scratchStorage } from './storage';

export const until = <Value>(holds: () => Value) => vi.waitUntil(holds, { timeout: 30_000, interval: 10 });

/**
 * Serves the tests of one file. With PostgreSQL and Redis there are two instances, and clients take them in turn.
 * Without, `first` and `second` are the same one.
 */
export class Site {
  readonly owner = personOf(null);
  first!: Instance;
  second!: Instance;
  /** The first instance's way to the database, and the second's to Redis. */
  databaseCable?: Cable;
  redisCable?: Cable;
  private readonly clients: Client[] = [];

  /** `timeoutMs` stands for the 30 s of y-protocols. */
  constructor(timeoutMs?: number) {
    let storage: Awaited<ReturnType<typeof scratchStorage>>;
    beforeAll(async () => {
      storage = await scratchStorage();
      if (!storage.databaseUrl || !storage.redisUrl) {
        this.first = this.second = await startInstance(storage, timeoutMs);
        return;
      }
      this.databaseCable = await cableTo(storage.databaseUrl);
      this.redisCable = await cableTo(storage.redisUrl);
      // Together, so that both try to migrate.
      [this.first, this.second] = await Promise.all([
        startInstance({ ...storage, databaseUrl: this.databaseCable.url }, timeoutMs),
        startInstance({ ...storage, redisUrl: this.redisCable.url }, timeoutMs),
      ]);
    });
    afterEach(() => {
      for (const client of this.clients.splice(0)) client.close();
      this.databaseCable?.mend();
      this.redisCable?.mend();
      vi.restoreAllMocks();
    });
    afterAll(async () => {
      for (const instance of new Set([this.first, this.second])) await instance.stop();
      await storage.remove();
    });
  }

  create() {
    return this.first.create(this.owner);
  }

  connect(id: string, person = this.owner, headers = {}) {
    const { url } = this.clients.length % 2 === 0 ? this.first : this.second;
    const client = new Client(url, id, person, headers);
    this.clients.push(client);
    return client;
  }

  /** A new scenario with its owner on the first instance, and a guest on the second. */
  async pair(role: LinkRole = 'editor') {
    const id = await this.create();
    const guest = await this.invite(id, role);
    const [mine, yours] = await Promise.all([this.connect(id).synced(), this.connect(id, guest).synced()]);
    return { id, guest, mine, yours };
  }

  async invite(id: string, role: LinkRole, guest: Person = personOf(null)) {
    const { links, members } = this.first.services;
    const key = async () => (await links.sharing(this.owner, id)).keys[role];
    if (!(await key())) await links.renew(this.owner, id, role);
    await members.join(guest, id, (await key()) ?? '');
    return guest;
  }

  rowCount(scenarioId: string) {
    return this.second.prisma.documentUpdate.count({ where: { scenarioId } });
  }
}
