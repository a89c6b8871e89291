import type { Page, WebSocketRoute } from '@playwright/test';
import { CLOSE, MESSAGE } from '../lib/collab/protocol';
import { RIDGE } from '../testing/ridge';
import { cableTo } from '../testing/sync/cable';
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

const whenReady = ({ saveState }: Planner) =>
  expect(saveState).toHaveAttribute('title', /Ready to work offline/);
const losses = ({ page }: Planner) => page.getByRole('alert', { name: 'Edits that crossed' });

/** A way to the server that can be cut for all of a browser, its workers and its service worker. */
async function lineTo(serverUrl: string) {
  const cable = await cableTo(serverUrl);
  const { origin } = new URL(cable.url);
  return { ...cable, origin, through: (link: string) => link.replace(serverUrl, origin) };
}

test('a browser that has solved nothing works offline in full, on plain http', async ({
  newPlanner,
  server,
}) => {
  const line = await lineTo(server.url);
  const planner = await newPlanner(line.origin.replace('127.0.0.1', 'trasa.test'));
  const { page } = planner;
  await planner.openRidge();
  await whenReady(planner);
  line.cut();
  await expect(planner.saveState).toContainText('Offline');

  await planner.choose('Effort', 'Draft');
  await planner.placeEnds(RIDGE.west, { x: 402_000, y: 4_702_600 });
  await planner.road();
  await planner.button('Report').click();
  await expect(
    page.getByRole('dialog', { name: 'Report' }).getByRole('row', { name: /^Cost of the works/ }),
  ).toBeVisible();
  await page.keyboard.press('Escape');
  await planner.button('Export').click();
  await Promise.all([page.waitForEvent('download'), planner.button(/^LandXML/).click()]);
  await page.keyboard.press('Escape');

  await planner.choose('Method', 'Trace');
  await planner.button('Sites').click();
  await planner.unfold('Made-up towns');
  await planner.type('Number of towns', 2);
  await planner.button('Generate towns').click();
  await expect(planner.button(/people$/)).toHaveCount(2);
  await expect(page.getByRole('region', { name: 'Network result' })).toContainText('Every branch keeps');
  await expect(planner.viewport).toHaveAttribute('aria-busy', 'false');
  await expect(planner.alert(/did not load|cannot/)).toHaveCount(0);
  line.mend();
  await expect(planner.saveState).toHaveText('Saved');
});

test('a scenario opens again offline, and edits to a route that was deleted meanwhile are not lost', async ({
  planner: ann,
  newPlanner,
  server,
}) => {
  const road = await ann.crossRidge();
  const line = await lineTo(server.url);
  const bob = await newPlanner();
  await bob.page.goto(line.through(await ann.link()));
  await whenReady(bob);
  const browser = await bob.page.context().newCDPSession(bob.page);
  const reloadOffline = async () => {
    line.cut();
    await browser.send('Network.clearBrowserCache');
    await bob.page.reload();
    await expect(bob.saveState).toHaveText('Offline. Your edits are kept in this browser');
  };

  const missing: string[] = [];
  bob.page.on('requestfailed', (request) => {
    if (['image', 'font', 'stylesheet', 'script'].includes(request.resourceType()))
      missing.push(request.url());
  });
  await reloadOffline();
  expect(await bob.figures()).toEqual(road);
  expect(missing).toEqual([]);
  await bob.type('Grade limit', 7);
  expect(await bob.figures()).not.toEqual(road);
  await ann.button('Delete the route').click();
  await ann.button('Undo').click();
  await expect(ann.saveState).toHaveText('Saved');
  await reloadOffline();
  line.mend();
  await expect(ann.field('Grade limit')).toHaveValue('7');
  await expect(bob.saveState).toHaveText('Saved');

  line.cut();
  await bob.type('Route name', 'North');
  await ann.button('Delete the route').click();
  await expect(ann.saveState).toHaveText('Saved');
  line.mend();
  await expect(losses(bob)).toContainText('deleted the route “North” while you were editing it');
  await bob.page.reload();
  await bob.button('Bring it back').click();
  await expect(ann.field('Route name')).toHaveValue('North');
  await expect(ann.field('Grade limit')).toHaveValue('7');
  await expect(losses(bob)).toBeHidden();

  await bob.choose('Method', 'Design');
  await bob.button('Goal').click();
  await bob.page.keyboard.press('Delete');
  await expect(ann.button('Goal')).toBeHidden();
  await expect(bob.saveState).toHaveText('Saved');
  line.cut();
  await bob.choose('Standard', 'Forest road');
  await ann.choose('Standard', 'After RAL');
  await expect(ann.saveState).toHaveText('Saved');
  line.mend();
  await expect(bob.saveState).toHaveText('Saved');
  const isAnns = (await bob.choice('Standard').inputValue()) === 'ral';
  const [loser, lost] = isAnns ? [bob, 'forest'] : [ann, 'ral'];
  await expect(losses(loser)).toContainText('edit replaced yours in the route “North”: standard.');
  await loser.button('Use mine').click();
  for (const planner of [ann, bob]) await expect(planner.choice('Standard')).toHaveValue(lost);
});

test('a viewer opens it offline as a viewer, from the newest release, until the link is revoked', async ({
  planner: owner,
  newPlanner,
  server,
}) => {
  const road = await owner.crossRidge();
  const line = await lineTo(server.url);
  const link = line.through(await owner.link('View'));
  const viewer = await newPlanner(line.origin);
  const { page } = viewer;
  await viewer.goHome();
  await page.evaluate(async (path) => {
    await (await caches.open('trasa-release-earlier')).put(path, new Response('An earlier release'));
  }, new URL(link).pathname);
  await page.goto(link);
  await viewer.figures();
  await whenReady(viewer);

  line.cut();
  await page.reload();
  await expect(viewer.saveState).toHaveText('Offline. This may be out of date');
  expect(await viewer.figures()).toEqual(road);
  await expect(viewer.field('Scenario name')).not.toBeEditable();

  await owner.button('Share').click();
  const row = owner.page.getByRole('listitem', { name: 'View link' });
  for (const name of ['Revoke', 'Revoke the link']) await row.getByRole('button', { name }).click();
  await expect(row).toContainText('Nobody gets in');
  line.mend();
  await expect(viewer.alert('You no longer have access')).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => caches.keys()))
    .toEqual([expect.stringMatching(/^trasa-release-/)]);
  line.cut();
  await page.reload();
  await expect(viewer.alert('cannot be reached')).toBeVisible();
});
