import { afterAll, beforeAll, expect, test } from 'vitest';
import { fullBundle, greyPicture, photoOf } from '../../../testing/bundles';
import { startInstance } from '../../../testing/sync/instance';
import { scratchStorage } from '../../../testing/sync/storage';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { personOf } from '../access/person';
import { makeServices } from '../make-services';
import { SPARE_PICTURES } from './pictures';
import { CHUNK_BYTES } from './terrains';

const owner = personOf(null);
const bundle = fullBundle();
const { photo } = bundle.content;
let storage, instance, services;

beforeAll(async () => {
  storage = await scratchStorage();
  instance = await startInstance(storage);
  services = makeServices(instance.prisma, instance.rooms);
});
afterAll(async () => {
  await instance.stop();
  await storage.remove();
});

const create = async (given = bundle) => (await services.scenarios.create(owner, given)).id;
const pictureIn = (id, { pictureId } = photo) => services.pictures.find(id, pictureId);

test('a bundle becomes a scenario with its roads and its photo, and so does a copy of that', async () => {
  const first = await create();
  const [[hash, result]] = Object.entries(bundle.results);
  for (const id of [first, (await services.scenarios.duplicate(owner, first)).id]) {
    expect(await instance.stored(id)).toMatchObject({
      ...bundle.content,
      name: expect.stringContaining('Pass'),
    });
    expect(JSON.parse(await services.results.find(id, hash))).toEqual(result);
    expect(await pictureIn(id)).toEqual(bundle.picture);
  }
  expect(await pictureIn(await instance.create(owner))).toBeNull();
});

test('a bundle with the wrong picture leaves nothing behind', async () => {
  const before = await instance.prisma.scenario.count();
  for (const picture of [undefined, greyPicture(1)])
    await expect(create({ ...bundle, picture })).rejects.toThrow('photo.pictureId');
  expect(await instance.prisma.scenario.count()).toBe(before);
});

test('a version keeps its picture for a restore and a fork, while unused ones are dropped', async () => {
  const id = await create();
  const version = await services.versions.find(id, (await services.versions.save(id, owner, 'Flown')).id);
  const later = Array.from({ length: SPARE_PICTURES + 3 }, (_, shade) => greyPicture(shade));
  for (const picture of later) {
    await services.scenarios.addPicture(id, picture);
    await instance.rooms.edit(id, (doc) => changeScenario(doc, { photo: photoOf(picture) }));
  }
  const kept = await Promise.all(later.map((picture) => pictureIn(id, photoOf(picture))));
  expect(kept).toEqual([null, ...later.slice(1)]);

  await services.versions.restore(id, owner, version);
  for (const each of [id, (await services.versions.fork(id, owner, version)).id]) {
    expect((await instance.stored(each)).photo).toEqual(photo);
    expect(await pictureIn(each)).toEqual(bundle.picture);
  }
});

test('a picture of several chunks comes back whole', async () => {
  const id = await create();
  const large = Buffer.concat([greyPicture(7), Buffer.alloc(CHUNK_BYTES, 'photo')]);
  const pictureId = await services.scenarios.addPicture(id, new Uint8Array(large));
  expect(large.equals(await pictureIn(id, { pictureId }))).toBe(true);
});
