import { expect, test } from 'vitest';
import { Site } from '../../../testing/sync/site';
import { newId } from '../access/secrets';

const site = new Site();
const PLACE = { x: 1, y: 2 };

const textsIn = async (id: string) =>
  (await site.first.services.threads.list(site.owner, id)).map(({ comments }) =>
    comments.map(({ text }) => text),
  );

test('a comment or a reply that is sent again under its id is posted once, even twice at once', async () => {
  const scenarioId = await site.create();
  const [first, second] = [newId(), newId()];
  const stores = [site.first, site.second].map(({ services }) => services.threads);
  const [thread, again] = await Promise.all(
    stores.map((store) => store.start(site.owner, scenarioId, PLACE, 'Steep', first)),
  );
  expect(again).toEqual(thread);
  const address = { scenarioId, id: thread.id };
  await Promise.all(stores.map((store) => store.reply(site.owner, address, 'Very', second)));
  await stores[0].setResolved(site.owner, address, true);
  expect(await stores[0].reply(site.owner, address, 'Very', second)).toMatchObject({ isResolved: true });
  expect(await textsIn(scenarioId)).toEqual([['Steep', 'Very']]);
});

test('without an id, each sending is a comment', async () => {
  const scenarioId = await site.create();
  const { threads } = site.first.services;
  const { id } = await threads.start(site.owner, scenarioId, PLACE, 'Yes');
  await threads.reply(site.owner, { scenarioId, id }, 'Yes');
  await threads.start(site.owner, scenarioId, PLACE, 'Yes');
  expect(await textsIn(scenarioId)).toEqual([['Yes', 'Yes'], ['Yes']]);
});

test('the id of another text, author, thread or scenario is refused', async () => {
  const [scenarioId, elsewhere, id] = [await site.create(), await site.create(), newId()];
  const { threads } = site.first.services;
  const guest = await site.invite(scenarioId, 'commenter');
  await threads.start(site.owner, scenarioId, PLACE, 'Steep', id);
  const other = await threads.start(site.owner, scenarioId, PLACE, 'Wet');
  for (const send of [
    () => threads.start(site.owner, scenarioId, PLACE, 'Flat', id),
    () => threads.start(guest, scenarioId, PLACE, 'Steep', id),
    () => threads.reply(site.owner, { scenarioId, id: other.id }, 'Steep', id),
    () => threads.start(site.owner, elsewhere, PLACE, 'Steep', id),
  ])
    await expect(send()).rejects.toMatchObject({ status: 409 });
  expect([await textsIn(scenarioId), await textsIn(elsewhere)]).toEqual([[['Steep'], ['Wet']], []]);
});
