import { once } from 'node:events';
import { request } from 'node:http';
import { expectAccessible } from './support/axe';
import { Caller } from './support/caller';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

/** Starts a job whose write gets no answer, has axe scan its progress, and cancels it. */
async function cancelStalled(planner: Planner, start: () => Promise<void>, label: string, part: string) {
  const { page } = planner;
  const isWrite = (request) => request.method() === 'POST';
  await page.route('**/api/scenarios{,/**}', (route) => isWrite(route.request()) || route.fallback());
  const [sent, dropped] = [page.waitForRequest(isWrite), page.waitForEvent('requestfailed', isWrite)];
  await start();
  await sent;
  const progress = page.getByRole('progressbar', { name: label });
  await expect(progress).toBeVisible();
  await expectAccessible(page, part);
  await planner.button('Cancel').press('Enter');
  await dropped;
  await expect(progress).toBeHidden();
  await expect(planner.alert(/cannot be reached|abort/i)).toHaveCount(0);
  await page.unrouteAll();
}

test('making a scenario shows its progress, and Cancel drops the request', async ({ planner }) => {
  await planner.goHome();
  await cancelStalled(
    planner,
    () => planner.button('Create scenario').click(),
    'Saving the terrain',
    'dialog',
  );
  await cancelStalled(planner, () => planner.button('Forest road').click(), 'Opening', 'dialog');
});

test('saving, restoring and forking a version can be cancelled, and then done', async ({ planner }) => {
  const { page } = planner;
  await planner.openRidge();
  await planner.button('Versions').click();
  const save = () => planner.type('Name of the new version', 'First');
  await cancelStalled(planner, save, 'Saving the version', 'aside');
  const notice = page.getByRole('status').filter({ hasText: 'Cancelled' });
  await expect(notice).toBeVisible();
  await expect(planner.field('Name of the new version')).toHaveValue('First');
  await planner.button('Save version').click();
  await planner.button(/^First/).click();
  await expect(notice).toBeHidden();

  async function restore() {
    await planner.button('Restore').click();
    await planner.button('Restore for everyone').click();
  }
  await cancelStalled(planner, restore, 'Restoring the version', 'aside');
  await cancelStalled(planner, () => planner.button('Fork').click(), 'Forking the version', 'aside');
  await planner.button('Fork').click();
  await expect(planner.field('Scenario name')).toHaveValue('ridge (First)');
});

test('a busy server gives up a restore and a fork whose caller has left', async ({ server }) => {
  const owner = new Caller(server.url);
  const { path } = await owner.create();
  const version = `${path}/versions/${(await owner.send('POST', `${path}/versions`, { name: 'First' })).body.id}`;
  for (const job of ['restore', 'fork']) {
    await server.whileFrozen(async () => {
      const call = request(`${server.url}/api${version}/${job}`, {
        method: 'POST',
        headers: { cookie: owner.cookie },
      });
      await once(call.end(), 'finish');
      await once(call.destroy(), 'error');
    });
    // The same job again, which ends after the first.
    await owner.send('POST', `${version}/${job}`);
  }
  const { versions } = await owner.get(`${path}/versions`);
  expect(versions.map(({ name }) => name)).toEqual(['Before restoring “First”', 'First']);
  expect((await owner.get('/scenarios')).scenarios).toHaveLength(2);
});
