import { expect, onTestFinished, test } from 'vitest';
import { IS_FULL } from '../../../testing/seeds';
import { cableTo } from '../../../testing/sync/cable';
import { socketOf } from '../../../testing/sync/client';
import { Site, until } from '../../../testing/sync/site';
import { Connection } from '../../collab/connection';
import { PART_BYTES } from '../../collab/message-parts';

const TIMEOUT_MS = 1500;
const site = new Site(TIMEOUT_MS);
const bulk = (length) => Uint8Array.from({ length }, (_, index) => index % 251);

/** The page's own connection, with the size of each message that it gets. */
function browserOn(url, id) {
  const connection = new Connection(url, id, socketOf(site.owner));
  const [sizes, closes] = [[], []];
  const listen = () =>
    connection.provider.ws.addEventListener('message', ({ data }) => sizes.push(data.byteLength));
  listen();
  connection.provider.on('status', ({ status }) => status === 'connecting' && listen());
  connection.provider.on('connection-close', (event) => closes.push(event));
  onTestFinished(() => connection.close());
  return { connection, sizes, closes };
}

test('a large scenario and a large edit reach a browser in small messages, and a stock provider whole', async () => {
  const { id, mine, yours } = await site.pair();
  mine.doc.getMap('bulk').set('first', bulk(2_000_000));
  await mine.saved();
  const { connection, sizes } = browserOn(site.first.url, id);
  await connection.whenSynced();
  const held = (doc, key) => Buffer.from(doc.getMap('bulk').get(key) ?? []);
  expect(held(connection.doc, 'first').equals(bulk(2_000_000))).toBe(true);
  mine.doc.getMap('bulk').set('second', bulk(100_000));
  await until(() => [connection, yours].every(({ doc }) => held(doc, 'second').equals(bulk(100_000))));
  expect(Math.max(...sizes)).toBe(PART_BYTES + 2);
});

test('the parts that came before a break are not joined to those after it', async () => {
  const { id, mine } = await site.pair();
  mine.doc.getMap('bulk').set('first', bulk(200_000));
  await mine.saved();
  const cable = await cableTo(site.first.url, { bytesPerSecond: 400_000 });
  const { connection, sizes } = browserOn(cable.url, id);
  await until(() => sizes.includes(PART_BYTES + 2));
  cable.cut();
  cable.mend();
  await connection.whenSynced();
  expect(Buffer.from(connection.doc.getMap('bulk').get('first') as Uint8Array).equals(bulk(200_000))).toBe(
    true,
  );
});

// These two wait out the timeout several times over.
test.runIf(IS_FULL)(
  'an edit that takes longer to send than anyone would wait in silence is saved on one connection',
  async () => {
    const id = await site.create();
    const cable = await cableTo(site.first.url, { bytesPerSecond: 50_000 });
    const { connection, sizes, closes } = browserOn(cable.url, id);
    await connection.whenSynced();
    sizes.length = 0;
    connection.doc.getMap('bulk').set('first', bulk((50_000 * 3.5 * TIMEOUT_MS) / 1000));
    await until(() => sizes.includes(PART_BYTES + 2) || closes.length > 0);
    expect(closes).toEqual([]);
    const heartbeats = sizes.filter((size) => size === 3);
    expect(heartbeats.length).toBeGreaterThan(0);
    expect(await site.second.rooms.read(id, (doc) => doc.getMap('bulk').has('first'))).toBe(true);
  },
);

test.runIf(IS_FULL)(
  'a teammate whose timers stand still stays present, and one who answers nothing does not',
  async () => {
    const { mine, yours } = await site.pair();
    const { awareness } = yours.provider;
    clearInterval(awareness._checkInterval);
    awareness.setLocalState({ isHidden: true });
    await until(() => mine.sees(yours)?.isHidden);
    const removed = [];
    mine.provider.awareness.on(
      'change',
      (change) => change.removed.includes(yours.doc.clientID) && removed.push(change),
    );
    const clock = () => mine.provider.awareness.meta.get(yours.doc.clientID).clock;
    const before = clock();
    await until(() => clock() >= before + 3 || removed.length > 0);
    expect(removed).toEqual([]);
    expect(mine.sees(yours).isHidden).toBe(true);
    yours.socket.pause();
    await until(() => removed.length > 0);
  },
);
