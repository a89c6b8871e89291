import { expect, test } from 'vitest';
import { CONTENT, PLAIN } from '../../../testing/scenarios';
import { updatesOf } from '../../../testing/sync/raw-messages';
import { roughTerrain } from '../../../testing/sync/rough-terrain';
import { Site, until } from '../../../testing/sync/site';
import { encodeTerrain } from '../../formats/stored/terrain';
import { changeScenario, setTerrain } from '../../scenario/edits/scenario-edits';
import { DocumentStore } from '../storage/documents';

const site = new Site();
const UNKNOWN = 'f'.repeat(64);
const whole = roughTerrain(0.1);
const withHeights = (count) =>
  encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, heights: new Float32Array(count) } });

test.each([
  ['cut in half', whole.slice(0, whole.length / 2), 'cut short'],
  ['without its last byte', whole.slice(0, -1), 'cut short'],
  ['with a changed byte', whole.with(50_000, whole[50_000] ^ 1), 'damaged'],
  ['with bytes after its end', new Uint8Array([...whole, 1, 2, 3]), 'does not hold just'],
  ['with too few heights', withHeights(120), '11 by 11 heights'],
  ['with too many heights', withHeights(122), '11 by 11 heights'],
])('a terrain %s is refused, in a new scenario and in an old one', async (_name, terrain, cause) => {
  const { scenarios, versions } = site.first.services;
  const id = await site.create();
  const before = await site.first.stored(id);
  await expect(scenarios.create(site.owner, { content: CONTENT, terrain, results: {} })).rejects.toThrow(
    cause,
  );
  await expect(versions.replaceTerrain(id, site.owner, terrain)).rejects.toThrow(cause);
  expect([await site.first.stored(id), await versions.list(id)]).toEqual([before, []]);
});

test("an edit that names no terrain, or another scenario's, loses just that, and its sender is told", async () => {
  const foreign = await site.first.services.scenarios.create(site.owner, {
    content: CONTENT,
    terrain: roughTerrain(0.01),
    results: {},
  });
  const { id, mine, yours } = await site.pair();
  const before = mine.scenario;
  const seen = new Set();
  mine.doc.on('update', () => seen.add(mine.scenario.terrainId));
  for (const [level, terrainId] of [UNKNOWN, (await site.first.stored(foreign.id)).terrainId].entries()) {
    yours.doc.transact(() => {
      setTerrain(yours.doc, terrainId);
      changeScenario(yours.doc, { waterLevel: level });
    });
    await yours.saved();
    await until(() => mine.scenario.waterLevel === level);
    for (const scenario of [mine.scenario, yours.scenario, await site.first.stored(id)])
      expect(scenario).toEqual({ ...before, waterLevel: level });
  }
  expect([...seen]).toEqual([before.terrainId]);
  expect(yours.corrections).toEqual(
    Array(2).fill(expect.stringContaining('terrain that the server does not have')),
  );
  expect([mine.corrections, yours.closes]).toEqual([[], []]);
});

test("an edit may name any of the scenario's own terrains, and a wrong one after it does not undo it", async () => {
  const { id, yours } = await site.pair();
  const first = yours.scenario.terrainId;
  await site.first.services.versions.replaceTerrain(id, site.owner, whole);
  await until(() => yours.scenario.terrainId !== first);
  setTerrain(yours.doc, first);
  setTerrain(yours.doc, UNKNOWN);
  await yours.saved();
  expect((await site.first.stored(id)).terrainId).toBe(first);
  expect(yours.corrections).toHaveLength(1);
});

/** As an earlier Trasa would have let an editor leave it. */
async function storeUnknownTerrain(id) {
  const documents = new DocumentStore(site.first.prisma);
  await until(() => site.first.rooms.count + site.second.rooms.count === 0);
  const [update] = updatesOf(await documents.load(id), (doc) => setTerrain(doc, UNKNOWN));
  await documents.append(id, update, CONTENT.name);
}

test('a scenario that was stored with an unknown terrain opens on the only one that it has', async () => {
  const id = await site.create();
  const before = await site.first.stored(id);
  await storeUnknownTerrain(id);
  expect((await site.connect(id).synced()).scenario).toEqual(before);
});

test('one that has had several is restored, and its last state then comes back on a sound terrain', async () => {
  const { versions } = site.first.services;
  const id = await site.create();
  const before = await site.first.stored(id);
  await versions.replaceTerrain(id, site.owner, whole);
  await site.first.rooms.edit(id, (doc) => changeScenario(doc, { waterLevel: 5 }));
  await storeUnknownTerrain(id);
  for (const waterLevel of [before.waterLevel, 5]) {
    const [latest] = await versions.list(id);
    await versions.restore(id, site.owner, await versions.find(id, latest.id));
    expect(await site.first.stored(id)).toEqual({ ...before, waterLevel });
  }
});
