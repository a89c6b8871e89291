import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { copyEmptyDatabase } from '../../../testing/empty-database';
import { CONTENT } from '../../../testing/scenarios';
import { Client } from '../../../testing/sync/client';
import { startInstance, type Instance } from '../../../testing/sync/instance';
import { roughTerrain } from '../../../testing/sync/rough-terrain';
import { until } from '../../../testing/sync/site';
import { HAS_SMALL_DISKS, smallDisk } from '../../../testing/sync/small-disk';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { personOf } from '../access/person';

const FULL = { status: 507, message: expect.stringContaining('disk is full') };

describe.runIf(HAS_SMALL_DISKS)('the embedded database on a disk that fills up', () => {
  const owner = personOf(null);
  let disk: Awaited<ReturnType<typeof smallDisk>>;
  let instance: Instance;
  const upload = (terrain) =>
    instance.services.scenarios.create(owner, { content: CONTENT, terrain, results: {} });

  beforeAll(async () => {
    disk = await smallDisk(200);
    await copyEmptyDatabase(`${disk.path}/data`);
    instance = await startInstance({ dataFolder: `${disk.path}/data` });
  });
  afterEach(() => {
    disk.free();
    vi.restoreAllMocks();
  });
  afterAll(async () => {
    await instance.stop();
    await disk.remove();
  });

  async function openScenario() {
    const id = await instance.create(owner);
    const client = await new Client(instance.url, id, owner).synced();
    onTestFinished(() => client.close());
    return { id, client };
  }

  test('a commit that crashes it is no success, and it comes back with all that was acknowledged', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { id, client } = await openScenario();
    changeScenario(client.doc, { waterLevel: 7 });
    await client.saved();
    const crashing = instance.prisma.$transaction(async (transaction) => {
      await transaction.scenario.update({ where: { id }, data: { name: 'Never' } });
      // The commit is then the first thing in a log file that cannot be made.
      await transaction.$executeRaw`SELECT pg_switch_wal()::text`;
      disk.leave(0);
    });
    await expect(crashing).rejects.toMatchObject(FULL);
    await expect(upload(roughTerrain(0.1))).rejects.toMatchObject(FULL);
    disk.free();
    expect((await instance.stored(id)).waterLevel).toBe(7);
    expect((await instance.prisma.scenario.findUnique({ where: { id } })).name).toBe(CONTENT.name);
  });

  test('with 15 MB left, an upload is refused and edits go on', async () => {
    const { id, client } = await openScenario();
    const terrain = roughTerrain(4);
    disk.leave(15);
    await expect(upload(terrain)).rejects.toMatchObject(FULL);
    changeScenario(client.doc, { waterLevel: 8 });
    await client.saved();
    expect((await instance.stored(id)).waterLevel).toBe(8);
    disk.free();
    expect(await upload(terrain)).toMatchObject({ role: 'owner' });
  });

  test('an upload that is refused halfway gives back the room that its rows took', async () => {
    const size = () => instance.prisma.$queryRaw`SELECT pg_total_relation_size('"TerrainChunk"') AS bytes`;
    const [before] = await size();
    disk.leave(60);
    await expect(upload(roughTerrain(14, 2))).rejects.toMatchObject(FULL);
    expect(Number((await size())[0].bytes - before.bytes)).toBeLessThan(2 ** 20);
  });

  test('with nothing left, scenarios still open, and an edit waits with the reason until there is room', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { id, client } = await openScenario();
    disk.leave(0);
    changeScenario(client.doc, { waterLevel: 9 });
    client.ask();
    expect(await until(() => client.closes[0])).toEqual({ code: 1011, reason: FULL.message });
    expect((await instance.stored(id)).waterLevel).toBe(CONTENT.waterLevel);
    expect(client.acknowledged).toBe(0);
    disk.free();
    await client.saved();
    expect((await instance.stored(id)).waterLevel).toBe(9);
  });
});
