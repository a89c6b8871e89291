import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { CONTENT } from '../../../testing/scenarios';
import { seeds } from '../../../testing/seeds';
import { updateMessage, updatesOf } from '../../../testing/sync/raw-messages';
import { Site, until } from '../../../testing/sync/site';
import { seededRandom } from '../../geometry/random';
import { readScenario } from '../../scenario/document/read-scenario';
import { addRecord, removeRecords } from '../../scenario/edits/record-edits';
import { changeTrace } from '../../scenario/edits/route-edits';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { deleteWaypoint, insertWaypoint, moveWaypoint } from '../../scenario/edits/waypoint-edits';
import { scenarioContentSchema } from '../../scenario/scenario';

const site = new Site();

test('a second person gets the content once, and edits go both ways', async () => {
  const { mine, yours } = await site.pair();
  changeScenario(mine.doc, { name: 'Renamed' });
  changeScenario(yours.doc, { waterLevel: 12 });
  await until(() => yours.scenario.name === 'Renamed' && mine.scenario.waterLevel === 12);
  expect(yours.scenario).toEqual(mine.scenario);
  expect(yours.scenario.routes).toHaveLength(1);
});

test('an edit is saved only once the database has it, and the list follows its name', async () => {
  const { id, mine } = await site.pair();
  changeScenario(mine.doc, { name: "Robert'); --" });
  await mine.saved();
  expect((await site.second.stored(id)).name).toBe("Robert'); --");
  const [listed] = await site.second.services.scenarios.list(site.owner);
  expect(listed).toMatchObject({ id, name: "Robert'); --" });
  expect(Math.abs(Date.parse(listed.editedAt) - Date.now())).toBeLessThan(600_000);
});

test('the last edit is kept when its tab closes at once, and the idle room leaves memory', async () => {
  const { id, mine, yours } = await site.pair('viewer');
  changeScenario(mine.doc, { waterLevel: 33 });
  mine.close();
  yours.close();
  await until(() => site.first.rooms.count + site.second.rooms.count === 0);
  expect((await site.connect(id).synced()).scenario.waterLevel).toBe(33);
});

test('an edit that the database refuses is neither saved nor passed on, until it recovers', async () => {
  const { mine, yours } = await site.pair();
  const { prisma } = site.first;
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await prisma.$executeRaw`ALTER TABLE "DocumentUpdate" ADD CONSTRAINT outage CHECK (false) NOT VALID`;
  changeScenario(mine.doc, { waterLevel: 44 });
  mine.ask();
  await until(() => mine.closes.length >= 2);
  expect(mine.closes[0]).toEqual({ code: 1011, reason: expect.stringContaining('database') });
  expect(mine.acknowledged).toBe(0);
  expect(yours.scenario.waterLevel).toBe(-2);
  await prisma.$executeRaw`ALTER TABLE "DocumentUpdate" DROP CONSTRAINT outage`;
  await until(() => mine.acknowledged > 0 && yours.scenario.waterLevel === 44);
});

test('an edit that comes before the one it builds on is held, and so is its acknowledgement', async () => {
  const { id, mine, yours } = await site.pair();
  const [first, second] = updatesOf(mine.doc, (copy) =>
    [1, 2].forEach((level) => changeScenario(copy, { waterLevel: level })),
  );
  mine.socket.send(updateMessage(second));
  const ticket = mine.ask();
  mine.provider.awareness.setLocalState({ sent: true });
  await until(() => yours.sees(mine)?.sent);
  expect(mine.acknowledged).toBe(0);
  mine.socket.send(updateMessage(first));
  await until(() => mine.acknowledged === ticket);
  expect((await site.second.stored(id)).waterLevel).toBe(2);
});

test("the server's own edit reaches everyone, and one that throws leaves nothing", async () => {
  const { id, mine, yours } = await site.pair();
  const failing = site.first.rooms.edit(id, (doc) => {
    changeScenario(doc, { waterLevel: 99 });
    throw new Error('Half done');
  });
  await expect(failing).rejects.toThrow('Half done');
  await site.first.rooms.edit(id, (doc) => changeScenario(doc, { name: 'Restored' }));
  expect(await site.second.rooms.read(id, readScenario)).toMatchObject({ name: 'Restored', waterLevel: -2 });
  await until(() => mine.scenario.name === 'Restored' && yours.scenario.name === 'Restored');
});

test('listeners hear who edited, and notices reach everyone', async () => {
  const { id, guest, mine, yours } = await site.pair();
  const heard = [];
  site.second.rooms.onEdit((...edit) => heard.push(edit));
  changeScenario(yours.doc, { waterLevel: 3 });
  await yours.saved();
  expect(heard).toEqual([[id, guest.id]]);
  site.first.rooms.announce(id, 'comments');
  await until(() => mine.notices.includes('comments') && yours.notices.includes('comments'));
});

test('a room that stays open is compacted while two people write, and loses nothing', async () => {
  const { id, mine, yours } = await site.pair();
  await Promise.all(
    [mine, yours].map(async (client, side) => {
      for (let edit = 0; edit < 260; edit++) {
        client.doc.getMap('marks').set(`${side} ${edit}`, edit);
        await client.saved();
      }
    }),
  );
  await until(async () => (await site.rowCount(id)) <= 202);
  const doc = new Y.Doc();
  for (const { bytes } of await site.first.prisma.documentUpdate.findMany({ where: { scenarioId: id } }))
    Y.applyUpdate(doc, bytes);
  expect(doc.getMap('marks').size).toBe(520);
});

test('a long stored history is compacted when it is opened, and an unreadable row is kept', async () => {
  const id = await site.create();
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const updates = await site.first.rooms.read(id, (doc) =>
    updatesOf(doc, (copy) =>
      Array.from({ length: 300 }, (_, level) => changeScenario(copy, { waterLevel: level })),
    ),
  );
  await until(() => site.first.rooms.count === 0);
  const data = [Uint8Array.of(255, 255), ...updates].map((bytes) => ({
    scenarioId: id,
    bytes: new Uint8Array(bytes),
  }));
  await site.first.prisma.documentUpdate.createMany({ data });
  expect((await site.connect(id).synced()).scenario.waterLevel).toBe(299);
  await until(async () => (await site.rowCount(id)) === 2);
  expect((await site.first.stored(id)).waterLevel).toBe(299);
});

test.each(seeds(1, 3))(
  'five clients that edit at random and lose their connections converge (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const point = () => ({ x: random() * 100, y: random() * 100 });
    const id = await site.create();
    const clients = await Promise.all(Array.from({ length: 5 }, () => site.connect(id).synced()));
    for (let step = 0; step < 400; step++) {
      const { doc, provider, scenario, socket } = pick(clients);
      const route = pick(scenario.routes) ?? {
        id: addRecord(doc, 'routes', CONTENT.routes[0]),
        waypoints: [],
      };
      const waypointId = pick(route.waypoints)?.id;
      pick([
        () => insertWaypoint(doc, route.id, point(), Math.floor(random() * 3)),
        () => insertWaypoint(doc, route.id, point()),
        () => moveWaypoint(doc, route.id, waypointId, point()),
        () => deleteWaypoint(doc, route.id, waypointId),
        () => changeTrace(doc, route.id, { slopeWeight: random() * 100 }),
        () => changeScenario(doc, { name: `Step ${step}` }),
        () =>
          random() < 0.7
            ? addRecord(doc, 'routes', CONTENT.routes[0])
            : removeRecords(doc, 'routes', [route.id]),
        () => (random() < 0.3 ? provider.disconnect() : provider.connect()),
        () => random() < 0.2 && socket?.terminate(),
      ])();
      await new Promise((resolve) => setTimeout(resolve, random() * 4));
    }
    for (const { provider } of clients) provider.connect();
    await Promise.all(clients.map((client) => client.saved()));
    const stored = await site.first.stored(id);
    await vi.waitFor(() => clients.forEach(({ scenario }) => expect(scenario).toEqual(stored)), 30_000);
    expect(clients.flatMap(({ closes }) => closes).filter(({ code }) => code >= 4400)).toEqual([]);
    const { name, routes } = JSON.parse(
      JSON.stringify(stored, (key, value) => (key === 'id' ? undefined : value)),
    );
    expect(routes.length).toBeGreaterThan(1);
    expect(scenarioContentSchema.safeParse({ name, routes }).error).toBeUndefined();
  },
);
