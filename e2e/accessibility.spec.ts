import type { Locator, Page } from '@playwright/test';
import { readLink } from '../lib/collab/link';
import { personOf } from '../lib/server/access/person';
import { RIDGE, ridgeTiff } from '../testing/ridge';
import { Client } from '../testing/sync/client';
import { expectAccessible } from './support/axe';
import { Caller } from './support/caller';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

/** Reaches a control with the Tab key alone. */
async function tabTo(page: Page, control: Locator) {
  const target = await control.elementHandle();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(control).toBeFocused();
}

async function tapGround(planner: Planner, across: number, down: number) {
  const { x, y } = await planner.inViewport(across, down);
  await planner.page.touchscreen.tap(x, y);
}

// Dialogs that need a file or a trace are scanned where their own tests open them.
test('without WebGL a road is still designed, and axe finds nothing serious in any part', async ({
  planner,
  server,
}) => {
  const { page } = planner;
  await planner.loseWebGl();
  async function scanDialog(opener: Locator, content: string | RegExp) {
    await opener.click();
    await expect(page.getByRole('dialog')).toContainText(content);
    await expectAccessible(page, 'dialog, [role=dialog]');
    await page.keyboard.press('Escape');
    await expect(opener).toBeFocused();
  }

  await planner.goHome();
  await planner.dropFile('ridge.tif', ridgeTiff());
  await expect(planner.button('Use this terrain')).toBeEnabled();
  await expectAccessible(page, 'dialog');
  await planner.button('Use this terrain').click();
  await expect(planner.viewport).toContainText('This browser has no WebGL');
  await planner.choose('Effort', 'Draft');
  await planner.typePoint('Start', RIDGE.west);
  await planner.typePoint('Goal', { x: RIDGE.west.x + 500, y: RIDGE.west.y });
  await planner.road();

  await test.step('the sheets, and the panels with everything unfolded', async () => {
    await planner.button('Lock and edit').click();
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expectAccessible(page, '[aria-label="Route sheets"]');
    }
    await planner.button('Sites').click();
    await planner.type('Add sites by coordinates', `${RIDGE.west.x} ${RIDGE.west.y + 300}`);
    await planner.button('Versions').click();
    await planner.type('Name of the new version', 'First');
    await planner.button(/^First/).click();
    await scanDialog(planner.button('Restore'), 'Restore for everyone');
    await page
      .locator('details')
      .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute('open', '')));
    for (const tab of ['Versions', 'Comments', 'Sites', 'Zones and water', 'Routes']) {
      await planner.button(tab).click();
      await expectAccessible(page, 'aside');
    }
  });

  await test.step('the dialogs and the report, which give the focus back', async () => {
    await scanDialog(planner.button('Share'), 'Edit link');
    await scanDialog(planner.button('Export'), 'LandXML');
    await scanDialog(planner.button(/^You,/), 'Your name');
    await scanDialog(planner.button('Report'), 'Comparison of options');
  });

  await test.step('the list of a crowd', async () => {
    const { pathname, hash } = new URL(await planner.link());
    const id = pathname.split('/').at(-1);
    const scenario = { path: `/scenarios/${id}`, keys: { editor: readLink(hash).key } };
    const crowd = [];
    while (crowd.length < 7) {
      const guest = await new Caller(server.url).invite(scenario, 'editor');
      crowd.push(await new Client(server.url, id, personOf(guest.cookie)).synced());
    }
    for (const client of crowd) client.provider.awareness.setLocalState({});
    await scanDialog(planner.button('2 more people'), 'can edit');
    for (const client of crowd) client.close();
  });

  await test.step('the other pages', async () => {
    await planner.goHome();
    await expectAccessible(page);
    await scanDialog(page.getByTitle(/^Your name/), /recovery link/i);
    for (const [path, title] of [
      ['/nowhere', 'There is no such page'],
      ['/s/none', 'The scenario did not open'],
      ['/recover', /./],
    ] as const) {
      await page.goto(`${server.url}${path}`);
      await expect(page.getByRole('heading')).toHaveText(title);
      await expectAccessible(page);
    }
  });
});

// On Playwright's own page, since this console has the one error that the test brings about.
test('a page that fails says what to do', async ({ page, server }) => {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route('**/api/scenarios', (route) => route.fulfill({ json: { scenarios: [null] } }));
  await page.goto(server.url);
  await expect(page.getByRole('heading', { name: 'This page has stopped working' })).toBeVisible();
  await expectAccessible(page);
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.getByRole('heading', { name: 'Your scenarios' })).toBeVisible();
  expect(errors).toEqual([expect.stringContaining('null')]);
});

test('a route is placed, changed and commented on with the keyboard alone', async ({ planner }) => {
  const { page } = planner;
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await planner.openRidge();
  await planner.inViewport(0, 0);
  await tabTo(page, planner.choice('Method'));
  await press('ArrowDown');
  await expect(planner.choice('Method')).toHaveValue('trace');

  const crosshair = page.getByRole('application', { name: 'Crosshair on the terrain' });
  await tabTo(page, crosshair);
  await expect(crosshair).toHaveCSS('opacity', '1');
  await press('Space', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  // A click goes by the picture that has been drawn.
  const middle = await planner.inViewport(0.5, 0.5);
  await expect
    .poll(async () => middle.x - (await planner.centreOf(planner.button('Start'))).x)
    .toBeGreaterThan(75);
  await press('Space');
  expect((await planner.figures()).length).toBeGreaterThan(0.5);
  await press('Delete');
  await expect(planner.button('Goal')).toBeHidden();
  await press('Control+z');
  await expect(planner.button('Goal')).toBeVisible();

  await press('c', 'Space');
  await expect(planner.field('Comment')).toBeFocused();
  await page.keyboard.type('Why here?\n');
  await expect(page.getByRole('dialog', { name: 'Thread', exact: true })).toContainText('Why here?');
  await expectAccessible(page);
  await press('Escape');
  await expect(crosshair).toBeFocused();

  await tabTo(page, planner.button('Look of the landscape'));
  await press('Enter', 'Tab');
  await expect(planner.choice('Ground')).toBeFocused();
  await expectAccessible(page, '[aria-label=Terrain]');
  await press('Escape', '?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toContainText(/Draw an area zone\s*A/);
  await expectAccessible(page, 'dialog');
  await press('Escape');
  await expect(planner.button('Look of the landscape')).toBeFocused();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 768, height: 1024 } });

  test('a tablet draws a route and a zone, and a phone comments on them', async ({
    planner: tablet,
    newPlanner,
  }) => {
    await tablet.openRidge();
    await tablet.choose('Method', 'Trace');
    await expect(tablet.viewport).toContainText('Tap the terrain to place the start');
    await tapGround(tablet, 0.2, 0.5);
    await tapGround(tablet, 0.4, 0.5);

    await tablet.button('Draw an area zone (A)').tap();
    for (const [across, down] of [
      [0.6, 0.45],
      [0.75, 0.45],
      [0.75, 0.6],
      [0.6, 0.6],
    ])
      await tapGround(tablet, across, down);
    await tablet.button('Finish').tap();
    await expect(tablet.button(/^Corner \d$/)).toHaveCount(4);
    await tablet.button('Routes').tap();

    // Last, since so quick a drag is a fling, and Chromium spends the next tap on stopping that.
    const before = await tablet.point('Goal');
    const goal = await tablet.centreOf(tablet.button('Goal'));
    const devtools = await tablet.page.context().newCDPSession(tablet.page);
    for (const [type, touchPoints] of [
      ['touchStart', [goal]],
      ['touchMove', [{ x: goal.x, y: goal.y - 40 }]],
      ['touchEnd', []],
    ] as const)
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [...touchPoints] });
    await expect.poll(async () => (await tablet.point('Goal')).y).toBeGreaterThan(before.y + 100);

    const figures = await tablet.figures();
    const link = await tablet.link('Comment');
    await tablet.page.close();

    const phone = await newPlanner();
    await phone.page.setViewportSize({ width: 390, height: 844 });
    await phone.page.goto(link);
    expect(await phone.figures()).toEqual(figures);
    await phone.button('Comment (C)').tap();
    await tapGround(phone, 0.5, 0.55);
    await expect(phone.field('Comment')).toBeFocused();
    await phone.field('Comment').fill('Too near the farm');
    await phone.button('Send').tap();
    await expect(phone.page.getByRole('region', { name: 'Open threads' })).toContainText('Too near the farm');
    for (const name of ['Share', 'Close', 'Versions', 'Shortcuts (?)'])
      await expect(phone.button(name)).toBeInViewport({ ratio: 0.99 });
    expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(phone.page);
  });
});
