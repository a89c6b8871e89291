import { expect, test } from 'vitest';
import { PLAIN } from '../../../testing/scenarios';
import { Site } from '../../../testing/sync/site';
import { encodeTerrain } from '../../formats/stored/terrain';
import { changeScenario } from '../../scenario/edits/scenario-edits';

const site = new Site();

test('a cancelled save, restore, fork or change of terrain leaves nothing behind', async () => {
  const { owner, first } = site;
  const { versions, scenarios } = first.services;
  const id = await site.create();
  const version = await versions.find(id, (await versions.save(id, owner, 'Dry')).id);
  await first.rooms.edit(id, (doc) => changeScenario(doc, { waterLevel: 12 }));
  const state = () => Promise.all([first.stored(id), versions.list(id), scenarios.list(owner)]);
  const before = await state();

  const otherTerrain = encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, spacing: 20 } });
  for (const job of [
    (signal) => versions.save(id, owner, 'Wet', signal),
    (signal) => versions.restore(id, owner, version, signal),
    (signal) => versions.fork(id, owner, version, signal),
    (signal) => versions.replaceTerrain(id, owner, otherTerrain, signal),
  ]) {
    const stop = new AbortController();
    const running = job(stop.signal);
    stop.abort();
    await expect(running).rejects.toBe(stop.signal.reason);
    expect(await state()).toEqual(before);
  }
});
