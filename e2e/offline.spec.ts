import type { Page, WebSocketRoute } from '@playwright/test';
import { CLOSE, MESSAGE } from '../lib/collab/protocol';
import { Planner } from './support/planner';
import { expect, test } from './support/test';

/** Stands between a page and its sync server, where a test can hold messages back or close the socket. */
async function tapSocket(page: Page) {
  const tap = { isDown: false, holdsAcks: false, socket: undefined as WebSocketRoute, held: [] };
  await page.routeWebSocket(/\/sync\//, (socket) => {
    tap.socket = socket;
    if (tap.isDown) return;
    socket.connectToServer().onMessage((message) => {
      if (tap.holdsAcks && message[0] === MESSAGE.saved) tap.held.push(message);
      else socket.send(message);
    });
  });
  const cut = (code: number, reason = '') => {
    tap.isDown = true;
    return tap.socket.close({ code, reason });
  };
  return Object.assign(tap, { cut });
}

test('edits made offline outlive the tab, merge on return, and are Saved only once acknowledged', async ({
  planner: first,
  newPlanner,
  server,
}) => {
  await first.crossRidge();
  const link = await first.link();
  const second = await newPlanner();
  const line = await tapSocket(second.page);
  await second.page.goto(link);
  await second.figures();
  await line.cut(CLOSE.goingAway);
  await second.type('Grade limit', 7);
  await expect(second.saveState).toHaveText('Offline. Your edits are kept in this browser');
  await second.figures();
  await second.page.close();
  await first.type('Route name', 'North');
  await expect(first.field('Grade limit')).toHaveValue('10');

  const back = new Planner(await second.page.context().newPage(), server.url);
  const tap = await tapSocket(back.page);
  tap.holdsAcks = true;
  await back.page.goto(link);
  await expect(back.field('Route name')).toHaveValue('North');
  await expect(first.field('Grade limit')).toHaveValue('7');
  await expect.poll(() => tap.held.length).toBeGreaterThan(0);
  await expect(back.saveState).toHaveText('Saving…');
  for (const ack of tap.held) tap.socket.send(ack);
  await expect(back.saveState).toHaveText('Saved');
});

test('each refusal is put in words, and edits that the server will not take can be discarded', async ({
  planner,
}) => {
  const tap = await tapSocket(planner.page);
  await planner.openRidge();
  await expect(planner.saveState).toHaveText('Saved');

  for (const [code, words] of [
    [CLOSE.tooFast, 'too many changes at once'],
    [CLOSE.notStored, 'the server cannot store edits'],
  ] as const) {
    tap.holdsAcks = true;
    await planner.type('Scenario name', `After ${code}`);
    await tap.socket.close({ code });
    await expect(planner.saveState).toContainText(words);
    tap.holdsAcks = false;
    await tap.socket.close({ code });
    await expect(planner.saveState).toHaveText('Saved');
  }

  await tap.cut(CLOSE.goingAway);
  await planner.type('Scenario name', 'Too much');
  await expect(async () => {
    await tap.cut(CLOSE.tooLarge, 'The limit is 32 MB.');
    await expect(planner.alert('too large to save. The limit is 32 MB.')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await expect(planner.saveState).toHaveText('Not saved');
  tap.isDown = false;
  planner.page.once('dialog', (dialog) => dialog.accept());
  await planner.button('Discard unsaved edits').click();
  await expect(planner.field('Scenario name')).toHaveValue(`After ${CLOSE.notStored}`);
  await expect(planner.saveState).toHaveText('Saved');
});
