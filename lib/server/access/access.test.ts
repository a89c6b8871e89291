import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PROJECT, scratchFolder } from '../../../testing/folders';
import { CONTENT, PLAIN } from '../../../testing/scenarios';
import { scratchStorage } from '../../../testing/sync/storage';
import { encodeTerrain } from '../../formats/stored/terrain';
import { readScenario } from '../../scenario/document/read-scenario';
import { makeServices } from '../make-services';
import { MAX_COMMENTS } from '../scenarios/threads';
import { openDatabase } from '../storage/database';
import { connectDatabase } from '../storage/database-server';
import { DocumentStore } from '../storage/documents';
import { SyncServer } from '../sync/sync-server';
import { personOf } from './person';
import { hashSecret, newId, newSecret, seal } from './secrets';

const folder = scratchFolder();
const early = { id: newId(), key: newSecret(), owner: personOf(null), editor: personOf(null) };
let storage, database, prisma, members, links, scenarios, threads, recovery;

const open = (packageFolder) =>
  storage.databaseUrl
    ? connectDatabase(storage.databaseUrl, packageFolder)
    : openDatabase(storage.dataFolder, packageFolder);

/** A database with only the first migration, and a scenario that was shared as it was done then. */
async function storeEarlyScenario() {
  const migrations = join('prisma', 'migrations');
  const first = join(migrations, readdirSync(join(PROJECT, migrations)).sort()[0]);
  cpSync(join(PROJECT, first), join(folder.path, first), { recursive: true });
  const { prisma, close } = await open(folder.path);
  const { id, key } = early;
  await prisma.$executeRaw`INSERT INTO "Scenario" (id, name) VALUES (${id}, 'Early')`;
  await prisma.$executeRaw`INSERT INTO "Link" ("keyHash", "scenarioId", role) VALUES (${hashSecret(key)}, ${id}, 'editor')`;
  for (const role of ['owner', 'editor']) {
    await prisma.$executeRaw`
      INSERT INTO "Member" ("personId", "scenarioId", role, "linkKeyHash", "sealedKey")
      VALUES (${early[role].id}, ${id}, ${role}::text::"Role", ${hashSecret(key)}, ${seal(key, early[role].secret)})`;
  }
  await close();
}

beforeAll(async () => {
  storage = await scratchStorage();
  await storeEarlyScenario();
  database = await open(PROJECT);
  prisma = database.prisma;
  ({ members, links, scenarios, threads, recovery } = makeServices(prisma, new SyncServer(prisma).live));
});
afterAll(async () => {
  await database.close();
  await storage.remove();
  folder.remove();
});

async function create(spacing = 10) {
  const owner = personOf(null);
  const { id } = await scenarios.create(owner, {
    content: CONTENT,
    terrain: encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, spacing } }),
    results: {},
  });
  const scenario = readScenario(await new DocumentStore(prisma).load(id));
  return { id, owner, scenario, keys: (await links.sharing(owner, id)).keys };
}

test('a link from before there were roles still opens, and its owner can copy and revoke it', async () => {
  const { id, key, owner, editor } = early;
  expect(await members.membership(editor, id)).toEqual({ id, role: 'editor', key });
  expect((await links.sharing(owner, id)).keys).toEqual({ viewer: null, commenter: null, editor: key });
  await links.revoke(id, 'editor');
  expect(await members.membership(editor, id)).toBeNull();
  expect(await members.membership(owner, id)).toEqual({ id, role: 'owner', key: '' });
});

test('a dump of the database holds no secret, and nothing in it serves as one', async () => {
  const { id, owner, keys } = await create();
  const guest = personOf(null);
  await members.join(guest, id, keys.viewer);
  const secrets = [owner.secret, guest.secret, await recovery.renew(owner), ...Object.values(keys)];

  let dump = '';
  for (const {
    name,
  } of await prisma.$queryRaw`SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public'`) {
    dump += JSON.stringify(await prisma.$queryRawUnsafe(`SELECT entry::text FROM "${name}" entry`));
  }
  expect(dump).toContain(hashSecret(keys.viewer));
  for (const secret of secrets) {
    expect(dump).not.toContain(secret);
    expect(dump).not.toContain(Buffer.from(secret).toString('hex'));
  }
  for (const word of new Set(dump.match(/[\w-]{32,}/g))) {
    expect(await members.join(personOf(`trasa-person=${word}`), id, word)).toBeNull();
    expect(await recovery.redeem(guest, word)).toBeNull();
  }
});

test("recovering keeps the browser's links, comments and better roles", async () => {
  const [own, other] = [await create(), await create()];
  await members.join(other.owner, own.id, own.keys.viewer);
  await members.join(own.owner, other.id, other.keys.editor);
  await threads.start(own.owner, own.id, { x: 0, y: 0 }, 'Steep');

  const person = await recovery.redeem(own.owner, await recovery.renew(other.owner));
  expect(person).toEqual(other.owner);
  expect((await scenarios.list(person)).map(({ role }) => role)).toEqual(['owner', 'owner']);
  expect((await links.sharing(person, own.id)).keys).toEqual(own.keys);
  expect((await threads.list(person, own.id))[0].comments[0].author.id).toBe(person.id);
  expect(await scenarios.list(own.owner)).toEqual([]);
});

test("a copy has the named results or else all, and never another scenario's terrain", async () => {
  const [{ id, owner, scenario }, other] = [await create(), await create(20)];
  const keys = [1, 2].map((solverVersion) => ({ inputHash: 'a'.repeat(64), solverVersion }));
  await prisma.routeResult.createMany({ data: keys.map((key) => ({ ...key, scenarioId: id, json: '{}' })) });
  for (const named of [undefined, keys.slice(1), []]) {
    const copy = await scenarios.copy(owner, id, scenario, { results: named });
    const results = await prisma.routeResult.findMany({
      where: { scenarioId: copy.id },
      orderBy: { solverVersion: 'asc' },
    });
    expect(results).toMatchObject(named ?? keys);
  }
  await expect(scenarios.copy(owner, id, other.scenario)).rejects.toThrow('a terrain that it does not have');
});

test('a terrain is deleted with the last scenario that has it', async () => {
  const { id, owner, scenario } = await create(30);
  const copy = await scenarios.copy(owner, id, scenario);
  const chunksLeft = [];
  for (const doomed of [id, copy.id]) {
    expect(await scenarios.deleteForGood(doomed)).toBe(false);
    await scenarios.setBinned(doomed, true);
    expect(await scenarios.deleteForGood(doomed)).toBe(true);
    chunksLeft.push(await prisma.terrainChunk.count({ where: { terrainId: scenario.terrainId } }));
  }
  expect(chunksLeft).toEqual([1, 0]);
});

test('a comment past the limit is refused, and leaves no empty thread', async () => {
  const { id, owner } = await create();
  const thread = await threads.start(owner, id, { x: 0, y: 0 }, 'First');
  const reply = () => ({ id: newId(), threadId: thread.id, authorId: owner.id, text: 'More' });
  await prisma.comment.createMany({ data: Array.from({ length: MAX_COMMENTS - 1 }, reply) });
  await expect(threads.start(owner, id, { x: 1, y: 1 }, 'Last')).rejects.toThrow('limit of 5000 comments');
  expect(await prisma.thread.count({ where: { scenarioId: id } })).toBe(1);
  expect((await threads.list(owner, id))[0].comments).toHaveLength(MAX_COMMENTS);
});
