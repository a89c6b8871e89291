import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { greyPicture, photoOf } from '../../testing/bundles';
import { copyEmptyDatabase } from '../../testing/empty-database';
import { PROJECT, scratchFolder } from '../../testing/folders';
import { Client } from '../../testing/sync/client';
import { startInstance } from '../../testing/sync/instance';
import { scratchStorage } from '../../testing/sync/storage';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { personOf } from '../server/access/person';
import { writeBackup } from '../server/storage/backup';
import { openEmbedded } from '../server/storage/database';
import { migrationsFolder } from '../server/storage/migrate';
import { PictureStore } from '../server/storage/pictures';
import { restoreBackup } from '../server/storage/restore';
import { main } from './main';

const folder = scratchFolder();
const at = (name) => join(folder.path, name);
const source = { dataFolder: at('source') };
const owner = personOf(null);
const AWKWARD = 'Line\nbreak \u2028 "quoted" \\ \u{1f6e3}';
const PICTURE = greyPicture(90);
let id, scenario;

/** Resolves to the exit code and the error that was printed. */
async function trasa(command, name, { dataFolder, databaseUrl = '' }) {
  vi.stubEnv('DATABASE_URL', databaseUrl);
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const code = await main([command, at(name), '--data', dataFolder], PROJECT);
  const error = errors.mock.calls.join();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  return { code, error };
}

const DONE = { code: 0, error: '' };
const refusal = (words) => ({ code: 1, error: expect.stringContaining(words) });
const textOf = (name) => gunzipSync(readFileSync(at(name))).toString();
const rowsOf = (name) => textOf(name).split('\n').slice(1).sort();

beforeAll(async () => {
  await copyEmptyDatabase(source.dataFolder);
  const instance = await startInstance(source);
  id = await instance.create(owner);
  await instance.rooms.edit(id, (doc) => changeScenario(doc, { waterLevel: 0.1 + 0.2 }));
  await new PictureStore(instance.prisma).add(id, PICTURE);
  await instance.rooms.edit(id, (doc) => changeScenario(doc, { photo: photoOf(PICTURE) }));
  const comments = { create: { id: 'comment', authorId: owner.id, text: AWKWARD } };
  await instance.prisma.thread.create({
    data: { id: 'thread', scenarioId: id, x: 0.1 + 0.2, y: -1e-300, comments },
  });
  scenario = await instance.stored(id);
  await instance.stop();
  expect(await trasa('backup', 'first', source)).toEqual(DONE);
});
afterAll(folder.remove);

test('a backup moves everything to another database and back, and work goes on there', async () => {
  const target = await scratchStorage();
  onTestFinished(target.remove);
  const whole = readFileSync(at('first'));
  writeFileSync(at('cut'), whole.subarray(0, -4));
  writeFileSync(at('short'), gzipSync(textOf('first').replace(/\["end".*\n/, '')));
  for (const name of ['cut', 'short'])
    expect(await trasa('restore', name, target)).toEqual(refusal('damaged'));

  expect(await trasa('restore', 'first', target)).toEqual(DONE);
  expect(await trasa('restore', 'first', target)).toEqual(refusal('already holds data'));
  expect(await trasa('backup', 'second', target)).toEqual(DONE);
  expect(rowsOf('second')).toEqual(rowsOf('first'));
  const back = { dataFolder: at('back') };
  expect(await trasa('restore', 'second', back)).toEqual(DONE);

  for (const storage of [target, back]) {
    const instance = await startInstance(storage);
    const client = await new Client(instance.url, id, owner).synced();
    expect(client.scenario).toEqual(scenario);
    expect(await new PictureStore(instance.prisma).find(id, scenario.photo.pictureId)).toEqual(PICTURE);
    expect(await instance.prisma.thread.findFirst({ include: { comments: true } })).toMatchObject({
      x: 0.1 + 0.2,
      y: -1e-300,
      comments: [{ text: AWKWARD }],
    });
    changeScenario(client.doc, { waterLevel: 4 });
    await client.saved();
    expect(client.closes).toEqual([]);
    client.close();
    await instance.stop();
  }
});

test("a backup has every model of the schema, and is its owner's alone to read", () => {
  const models = readFileSync(join(PROJECT, 'prisma', 'schema.prisma'), 'utf8').match(/(?<=^model )\w+/gm);
  expect(
    textOf('first')
      .match(/(?<=^\["table",")\w+/gm)
      .sort(),
  ).toEqual(models.sort());
  expect(statSync(at('first')).mode & 0o077).toBe(0);
});

test('an older backup is carried through later migrations, and their tables are backed up', async () => {
  cpSync(migrationsFolder(PROJECT), at('migrations'), { recursive: true });
  mkdirSync(at('migrations/9_later'));
  writeFileSync(
    at('migrations/9_later/migration.sql'),
    'CREATE TABLE later AS SELECT name AS title FROM "Scenario"',
  );
  await copyEmptyDatabase(at('later-data'));
  const postgres = await openEmbedded(at('later-data'));
  onTestFinished(() => postgres.close());
  await restoreBackup(postgres, at('first'), at('migrations'));
  await writeBackup(postgres, at('later'));
  expect(textOf('later')).toContain('["table","later"]\n{"title": "Pass"}');
  expect(await trasa('restore', 'later', source)).toEqual(refusal('A newer Trasa'));
});

test('a wrong file or folder is refused with its cause, and nothing is left behind', async () => {
  const nowhere = { dataFolder: at('nowhere') };
  writeFileSync(at('text'), 'hills');
  writeFileSync(at('future'), gzipSync('{"format":"trasa-backup","version":2}\n'));
  const before = readdirSync(folder.path);
  expect(await trasa('backup', 'first', source)).toEqual(refusal('exists already'));
  expect(await trasa('backup', 'new', nowhere)).toEqual(refusal('holds no Trasa data'));
  expect(await trasa('backup', 'missing/new', source)).toEqual(refusal('cannot be written'));
  expect(await trasa('backup', 'new', { ...nowhere, databaseUrl: 'mysql://db' })).toEqual(
    refusal('DATABASE_URL must'),
  );
  expect(await trasa('restore', 'missing', nowhere)).toEqual(refusal('cannot be read'));
  expect(await trasa('restore', 'text', nowhere)).toEqual(refusal('not a Trasa backup'));
  expect(await trasa('restore', 'future', nowhere)).toEqual(refusal('A newer Trasa'));
  expect(readdirSync(folder.path)).toEqual(before);
});
