import { expect, test } from 'vitest';
import { messageYjsSyncStep2 } from 'y-protocols/sync';
import { awarenessMessage, updateMessage, updatesOf } from '../../../testing/sync/raw-messages';
import { Site, until } from '../../../testing/sync/site';
import { removeRecords } from '../../scenario/edits/record-edits';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { personOf } from '../access/person';

const site = new Site();

/** Resolves once the server has read all that `sender` sent before. */
async function heard(sender, watcher) {
  const mark = Math.random();
  sender.provider.awareness.setLocalStateField('mark', mark);
  await until(() => watcher.sees(sender)?.mark === mark);
}

test('a room refuses a stranger, the key of another scenario, and the page of another site', async () => {
  const [id, otherId] = [await site.create(), await site.create()];
  const { members } = site.first.services;
  const stranger = personOf(null);
  expect(await members.join(stranger, id, (await members.membership(site.owner, otherId)).key)).toBeNull();
  for (const client of [
    site.connect(id, stranger),
    site.connect(id, site.owner, { origin: 'http://elsewhere.test' }),
    site.connect('none'),
  ]) {
    expect(await until(() => client.closes[0])).toEqual({
      code: 4403,
      reason: 'This scenario needs its link.',
    });
    expect(client.scenario).toBeNull();
  }
});

test('the database holds neither the key of a link nor the secret of a browser', async () => {
  const id = await site.create();
  const { prisma, services } = site.first;
  const { key } = await services.members.membership(site.owner, id);
  const dump = JSON.stringify([await prisma.link.findMany(), await prisma.member.findMany()]);
  expect(dump).toContain(id);
  expect(dump).not.toContain(key);
  expect(dump).not.toContain(site.owner.secret);
});

test.each(['viewer', 'commenter'] as const)("a %s's forged updates change nothing", async (role) => {
  const { id, mine, yours } = await site.pair(role);
  const before = mine.scenario;
  await yours.saved();
  const forged = updatesOf(yours.doc, (copy) => {
    removeRecords(copy, 'routes', [before.routes[0].id]);
    changeScenario(copy, { waterLevel: 50 });
  });
  for (const update of forged) {
    yours.socket.send(updateMessage(update));
    yours.socket.send(updateMessage(update, messageYjsSyncStep2));
  }
  const ticket = yours.ask();
  await heard(yours, mine);
  changeScenario(mine.doc, { waterLevel: 7 });
  await until(() => yours.scenario.waterLevel === 7);
  expect(await site.first.stored(id)).toEqual({ ...before, waterLevel: 7 });
  expect(await site.rowCount(id)).toBe(2);
  expect(yours.acknowledged).toBeLessThan(ticket);
});

test('revoking a link cuts off its open connections, and nobody else', async () => {
  const { id, mine, yours } = await site.pair();
  await heard(yours, mine);
  await site.first.services.links.revoke(id, 'editor');
  site.second.rooms.announce(id, 'access');
  changeScenario(yours.doc, { waterLevel: 66 });
  expect(await until(() => yours.closes[0])).toEqual({
    code: 4403,
    reason: expect.stringContaining('revoked'),
  });
  await until(() => mine.notices.includes('access') && !mine.sees(yours));
  expect(mine.closes).toEqual([]);
  expect((await site.first.stored(id)).waterLevel).toBe(-2);
});

test('a new role and a new name take effect on the open connection', async () => {
  const { id, guest, mine, yours } = await site.pair('viewer');
  changeScenario(yours.doc, { waterLevel: 8 });
  await heard(yours, mine);
  await site.invite(id, 'editor', guest);
  await site.first.services.people.change(guest, { name: '<b>Surveyor</b>' });
  site.first.rooms.announce(id, 'access');
  await until(() => mine.sees(yours)?.role === 'editor' && mine.scenario.waterLevel === 8);
  expect(mine.sees(yours).person.name).toBe('<b>Surveyor</b>');
  expect(yours.closes).toEqual([]);
});

test('the server stamps who is behind an awareness state, whatever it claims', async () => {
  const { guest, mine, yours } = await site.pair('viewer');
  yours.provider.awareness.setLocalState({ cursor: [1, 2], person: { name: 'The owner' }, role: 'owner' });
  await until(() => mine.sees(yours)?.cursor);
  const person = await site.first.services.people.profile(guest);
  expect(mine.sees(yours)).toEqual({ cursor: [1, 2], person, role: 'viewer' });
});

test("nobody can overwrite or remove another connection's awareness", async () => {
  const { id, mine, yours } = await site.pair();
  const myOtherTab = await site.connect(id).synced();
  await heard(mine, yours);
  const state = yours.sees(mine);
  for (const forger of [yours, myOtherTab]) {
    forger.socket.send(awarenessMessage(mine.doc.clientID, 1000, { forged: true }));
    forger.socket.send(awarenessMessage(mine.doc.clientID, 1001, null));
    await heard(forger, mine);
  }
  expect(yours.sees(mine)).toEqual(state);
  await heard(mine, yours);
});

test('awareness reaches a latecomer, goes when its socket does, and returns with it', async () => {
  const id = await site.create();
  const mine = await site.connect(id).synced();
  mine.provider.awareness.setLocalState({ here: true });
  const yours = await site.connect(id, await site.invite(id, 'viewer')).synced();
  await until(() => yours.sees(mine)?.here);
  mine.provider.shouldConnect = false;
  mine.socket.terminate();
  await until(() => !yours.sees(mine) && !mine.socket);
  const { clock } = mine.provider.awareness.meta.get(mine.doc.clientID);
  mine.provider.connect();
  // Sooner than the provider would renew its state by itself.
  await expect.poll(() => yours.sees(mine)?.here, { timeout: 10_000 }).toBe(true);
  expect(yours.provider.awareness.meta.get(mine.doc.clientID).clock).toBe(clock + 1);
});
