import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { CONTENT } from '../../../testing/scenarios';
import { IS_FULL } from '../../../testing/seeds';
import { awarenessMessage, updateMessage, updatesOf } from '../../../testing/sync/raw-messages';
import { Site, until } from '../../../testing/sync/site';
import { savedMessage } from '../../collab/messages';
import { seededRandom } from '../../geometry/random';
import { headOf } from '../../scenario/document/layout';
import { addRecord } from '../../scenario/edits/record-edits';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { Draft } from './draft';
import { LIMITS, MEGABYTE } from './limits';

const site = new Site();
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);
const setting = (value) => (doc) =>
  updatesOf(doc, (copy) => headOf(copy).set('x', value)).map((update) => updateMessage(update));

test.each([
  ['bytes that are no update', () => [Uint8Array.of(0, 2, 3, 255, 255, 255)], 4400, 'could not read'],
  [
    'an item that follows itself',
    () => [updateMessage(Uint8Array.of(1, 1, 7, 0, 0x88, 7, 0, 1, 125, 1, 0))],
    4400,
    'could not read',
  ],
  ['an item of no length', () => [updateMessage(Uint8Array.of(1, 1, 7, 0, 0, 0, 0))], 4400, 'could not read'],
  ['a value nested without end', setting(nested(500)), 4400, 'could not read'],
  [
    'an awareness state nested without end',
    () => [awarenessMessage(7, 1, nested(500))],
    4400,
    'could not read',
  ],
  ['a large message', () => [new Uint8Array(LIMITS.messageBytes + 1)], 4413, '16 MB'],
  ['a large awareness state', () => [awarenessMessage(7, 1, { text: 'x'.repeat(70_000) })], 4413, '64 kB'],
  [
    'a crowd of awareness states',
    () => Array.from({ length: 20 }, (_, client) => awarenessMessage(client, 1, {})),
    4413,
    '16 awareness',
  ],
  ['a flood', () => Array(3 * LIMITS.messages.burst).fill(Uint8Array.of(99)), 1013, 'each second'],
])('%s ends its connection with a reason, and harms nobody else', async (_name, messages, code, reason) => {
  const { id, mine, yours } = await site.pair();
  for (const message of messages(yours.doc)) yours.socket.send(message);
  expect(await until(() => yours.closes[0])).toEqual({ code, reason: expect.stringContaining(reason) });
  changeScenario(mine.doc, { waterLevel: 5 });
  await mine.saved();
  expect(mine.closes).toEqual([]);
  expect(await site.rowCount(id)).toBe(2);
});

test('updates with damaged bytes leave a scenario that everyone opens alike', async () => {
  const { id, guest, mine } = await site.pair();
  const random = seededRandom(5);
  for (let attempt = 0; attempt < (IS_FULL ? 150 : 50); attempt++) {
    const [update] = updatesOf(mine.doc, (copy) => {
      copy.clientID = 1000 + attempt;
      addRecord(copy, 'routes', CONTENT.routes[0]);
    });
    update[Math.floor(random() ** 2 * update.length)] = Math.floor(random() * 256);
    const headers = { cookie: `trasa-person=${guest.secret}` };
    const socket = new WebSocket(`${site.first.url}/sync/${id}`, { headers });
    await once(socket, 'open');
    socket.send(updateMessage(update));
    socket.send(savedMessage(1));
    socket.close();
    await once(socket, 'close');
  }
  changeScenario(mine.doc, { waterLevel: 5 });
  await mine.saved();
  expect(mine.closes).toEqual([]);
  expect(mine.scenario.routes.length).toBeGreaterThan(1);
  expect(await site.second.stored(id)).toEqual(mine.scenario);
  expect((await site.connect(id).synced()).scenario).toEqual(mine.scenario);
});

test('an edit that would stop every page from opening is put right before anyone sees it', async () => {
  const { mine, yours } = await site.pair();
  const before = mine.scenario;
  const seen = [];
  mine.doc.on('update', () => seen.push(mine.scenario));
  yours.doc.transact(() => {
    headOf(yours.doc).set('version', 'nine');
    headOf(yours.doc).delete('terrainId');
    changeScenario(yours.doc, { waterLevel: 1 });
  });
  await yours.saved();
  await until(() => seen.length > 0);
  expect(seen).toEqual([{ ...before, waterLevel: 1 }]);
  expect(yours.scenario).toEqual(mine.scenario);
});

test('a document cannot grow past its limit, but it can be rewritten and it can shrink', () => {
  const doc = new Y.Doc();
  const draft = new Draft([]);
  doc.on('update', (update) => draft.accept(update));
  const fill = (key) => doc.getMap('bulk').set(key, new Uint8Array(12 * MEGABYTE));
  for (const key of ['a', 'b', 'b', 'b']) fill(key);
  doc.getMap('bulk').delete('a');
  fill('c');
  expect(() => fill('d')).toThrow('larger than the limit of 32 MB');
});
