import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { PROJECT, scratchFolder } from '../../../testing/folders';
import { CONTENT, PLAIN } from '../../../testing/scenarios';
import { Connection } from '../../collab/connection';
import { encodeTerrain } from '../../formats/stored-terrain';
import { readScenario } from '../../scenario/document/read-scenario';
import { renameScenario, setWaterLevel } from '../../scenario/edits/scenario-edits';
import { Members } from '../access/members';
import { personOf } from '../access/person';
import { listen } from '../listen';
import { openDatabase } from '../storage/database';
import { DocumentStore } from '../storage/documents';
import { ScenarioStore } from '../storage/scenarios';
import { SyncServer } from './sync-server';

const folder = scratchFolder();
const server = createServer();
const owner = personOf(null);
const connections = [];
let database, members, documents, scenarios, sync, url;

beforeAll(async () => {
  database = await openDatabase(folder.path, PROJECT);
  members = new Members(database.prisma);
  documents = new DocumentStore(database.prisma);
  scenarios = new ScenarioStore(database.prisma);
  sync = new SyncServer(members, documents);
  server.on('upgrade', (request, stream, head) => sync.upgrade(request, stream, head));
  url = await listen(server, 0, '127.0.0.1');
});
afterEach(() => connections.splice(0).forEach((connection) => connection.close()));
afterAll(async () => {
  await sync.close();
  server.close();
  await database.close();
  folder.remove();
});

const create = () => scenarios.create(owner, CONTENT, encodeTerrain(PLAIN));
const until = (holds) => vi.waitUntil(holds, { timeout: 30_000 });
const stored = async (id) => readScenario(await documents.load(id));

function connect(id, person = owner, headers = {}) {
  class WithCookie extends WebSocket {
    constructor(address) {
      super(address, { headers: { cookie: `trasa-person=${person.secret}`, ...headers } });
    }
  }
  const connection = new Connection(url, id, WithCookie);
  connections.push(connection);
  return connection;
}

async function synced(id, person?) {
  const connection = connect(id, person);
  await connection.whenSynced();
  return connection;
}

test('a second person gets the content once, and edits go both ways', async () => {
  const { id, key } = await create();
  const guest = personOf(null);
  await members.join(guest, id, key);
  const [mine, yours] = await Promise.all([synced(id), synced(id, guest)]);
  renameScenario(mine.doc, 'Renamed');
  setWaterLevel(yours.doc, 12);
  await until(() => readScenario(yours.doc).name === 'Renamed' && readScenario(mine.doc).waterLevel === 12);
  expect(readScenario(yours.doc)).toEqual(readScenario(mine.doc));
  expect(readScenario(yours.doc).routes).toHaveLength(1);
});

test('an edit is saved only once the database has it, and the list follows its name', async () => {
  const { id } = await create();
  const mine = await synced(id);
  renameScenario(mine.doc, "Robert'); --");
  expect(mine.state).toBe('saving');
  await until(() => mine.state === 'saved');
  expect((await stored(id)).name).toBe("Robert'); --");
  expect((await scenarios.list(owner))[0]).toMatchObject({ id, name: "Robert'); --" });
});

test('the last edit is kept when its tab closes at once', async () => {
  const { id } = await create();
  const mine = await synced(id);
  setWaterLevel(mine.doc, 33);
  mine.close();
  await until(async () => (await stored(id)).waterLevel === 33);
  expect(readScenario((await synced(id)).doc).waterLevel).toBe(33);
});

test('an edit that the database refuses is neither saved nor passed on, until it recovers', async () => {
  const { id } = await create();
  const [mine, yours] = await Promise.all([synced(id), synced(id)]);
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await database.prisma
    .$executeRaw`ALTER TABLE "DocumentUpdate" ADD CONSTRAINT outage CHECK (false) NOT VALID`;
  setWaterLevel(mine.doc, 44);
  await until(() => log.mock.calls.length >= 2);
  expect(mine.hasUnsavedEdits).toBe(true);
  expect(readScenario(yours.doc).waterLevel).toBe(-2);
  await database.prisma.$executeRaw`ALTER TABLE "DocumentUpdate" DROP CONSTRAINT outage`;
  await until(() => mine.state === 'saved' && readScenario(yours.doc).waterLevel === 44);
  log.mockRestore();
});

test('a room refuses a stranger, the key of another scenario, and the page of another site', async () => {
  const [{ id }, other] = [await create(), await create()];
  const stranger = personOf(null);
  expect(await members.join(stranger, id, other.key)).toBeNull();
  for (const attempt of [
    () => connect(id, stranger),
    () => connect(id, owner, { origin: 'http://elsewhere.test' }),
    () => connect('none'),
  ]) {
    const connection = attempt();
    await expect(connection.whenSynced()).rejects.toThrow('needs its link');
    expect(connection.state).toBe('refused');
    expect(readScenario(connection.doc)).toBeNull();
  }
});

test('a malformed update ends its connection, and harms nobody else', async () => {
  const { id } = await create();
  const [mine, broken] = await Promise.all([synced(id), synced(id)]);
  broken.provider.ws.send(Uint8Array.of(0, 2, 3, 255, 255, 255));
  expect((await once(broken.provider.ws, 'close'))[0]).toBe(4400);
  setWaterLevel(mine.doc, 5);
  await until(() => mine.state === 'saved');
  expect(await database.prisma.documentUpdate.count({ where: { scenarioId: id } })).toBe(2);
});

test('awareness reaches the others, and goes when its socket does', async () => {
  const { id } = await create();
  const [mine, yours] = await Promise.all([synced(id), synced(id)]);
  const seen = () => yours.provider.awareness.getStates().get(mine.doc.clientID);
  mine.provider.awareness.setLocalState({ here: true });
  expect(await until(() => seen()?.here)).toBe(true);
  mine.provider.shouldConnect = false;
  mine.provider.ws.terminate();
  await until(() => seen() === undefined);
});

test('a long history is compacted to one row with the same content', async () => {
  const { id } = await create();
  const mine = await synced(id);
  for (let level = 1; level <= 300; level++) setWaterLevel(mine.doc, level);
  await until(() => mine.state === 'saved');
  await documents.load(id);
  expect(await database.prisma.documentUpdate.count({ where: { scenarioId: id } })).toBe(1);
  expect(await stored(id)).toEqual(readScenario(mine.doc));
});

test('the database holds neither the key of a link nor the secret of a browser', async () => {
  const { id, key } = await create();
  const dump = JSON.stringify([
    await database.prisma.link.findMany(),
    await database.prisma.member.findMany(),
  ]);
  expect(dump).toContain(id);
  expect(dump).not.toContain(key);
  expect(dump).not.toContain(owner.secret);
  expect(await members.admission(owner, id)).toEqual({ id, key, role: 'owner' });
});
