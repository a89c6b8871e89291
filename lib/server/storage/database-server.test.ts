import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PROJECT } from '../../../testing/folders';
import { cableTo } from '../../../testing/sync/cable';
import { Client } from '../../../testing/sync/client';
import { startInstance } from '../../../testing/sync/instance';
import { until } from '../../../testing/sync/site';
import { POSTGRES, scratchStorage } from '../../../testing/sync/storage';
import { readScenario } from '../../scenario/document/read-scenario';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { personOf } from '../access/person';
import { refusalOf } from '../refusal';
import { connectDatabase, withSession } from './database-server';
import { DocumentStore } from './documents';

const owner = personOf(null);

/** An instance with short timeouts, and a second way into its database that sees only what is committed. */
async function setUp() {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const storage = await scratchStorage();
  const cable = await cableTo(storage.databaseUrl);
  const instance = await startInstance({ dataFolder: '', databaseUrl: cable.url, queryMs: 700 });
  const witness = await connectDatabase(storage.databaseUrl, PROJECT);
  const id = await instance.create(owner);
  const client = await new Client(instance.url, id, owner).synced();
  onTestFinished(async () => {
    cable.mend();
    client.close();
    await Promise.all([instance.stop(), witness.close()]);
    await storage.remove();
    logged.mockRestore();
  });
  async function expectEditsToLast() {
    for (let level = 1; level <= 5; level++) {
      changeScenario(client.doc, { waterLevel: level });
      await client.saved();
      expect(readScenario(await new DocumentStore(witness.prisma).load(id)).waterLevel).toBe(level);
    }
  }
  return { url: storage.databaseUrl, cable, instance, witness: witness.prisma, id, expectEditsToLast };
}

describe.runIf(POSTGRES)('on a PostgreSQL server', () => {
  test('a creation that gives up on a locked table takes no later edit with it', async () => {
    const { url, instance, witness, expectEditsToLast } = await setUp();
    await withSession(url, async (sql) => {
      await sql.exec('BEGIN; LOCK TABLE "Link" IN EXCLUSIVE MODE');
      expect(await instance.create(owner).catch(refusalOf)).toMatchObject({ status: 503 });
    });
    await expectEditsToLast();
    expect(await witness.scenario.count()).toBe(1);
  });

  test('nor does a transaction whose network stalls', async () => {
    const { cable, instance, expectEditsToLast } = await setUp();
    const stalling = instance.prisma.$transaction(async (transaction) => {
      cable.stall();
      await transaction.scenario.count();
    });
    await expect(stalling).rejects.toThrow();
    cable.mend();
    await expectEditsToLast();
  });

  test('a transaction that is cut off lets go of its locks, though PostgreSQL never hears of its end', async () => {
    const { cable, instance, witness, id } = await setUp();
    const stalling = instance.prisma.$transaction(async (transaction) => {
      await transaction.scenario.update({ where: { id }, data: { name: 'Never' } });
      cable.stall();
    });
    await expect(stalling).rejects.toThrow();
    await until(async () => (await witness.$executeRaw`SELECT FROM "Scenario" FOR UPDATE SKIP LOCKED`) === 1);
    expect((await witness.scenario.findFirst()).name).not.toBe('Never');
  });
});
