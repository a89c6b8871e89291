import { STRETCH_COLOURS } from '../app/_viewport/core/colours';
import { RIDGE, ridgeTiff } from '../testing/ridge';
import { expect, test } from './support/test';

test('two people plan a road on a GeoTIFF over plain http, and it outlives the server @journey @package @pixels', async ({
  newPlanner,
  server,
}) => {
  const first = await newPlanner(server.plainUrl);
  await test.step('a dropped GeoTIFF becomes a scenario', async () => {
    await first.goHome();
    expect(await first.page.evaluate(() => [typeof SharedArrayBuffer, typeof crypto.subtle])).toEqual([
      'undefined',
      'undefined',
    ]);
    await expect(first.page.getByText('None yet')).toBeVisible();
    await first.dropFile('ridge.tif', ridgeTiff());
    await first.button('Use this terrain').click();
    await expect(first.field('Scenario name')).toHaveValue('ridge');
    await expect(first.page.getByText('Click the terrain to place the start')).toBeVisible();
  });

  await test.step('two clicks give a route, with its tunnel drawn apart', async () => {
    await first.choose('Method', 'Trace');
    await first.clickGround(0.25, 0.5);
    await first.clickGround(0.75, 0.5);
    const { length, grade, kinds } = await first.figures();
    const [start, goal] = [await first.point('Start'), await first.point('Goal')];
    expect(start.x + goal.x).toBeCloseTo(2 * 403_000, -2);
    expect(length).toBeCloseTo((goal.x - start.x) / 1000, 0);
    expect(grade).toBeLessThanOrEqual(10);
    expect(kinds).toEqual([expect.stringMatching(/^Road/), expect.stringMatching(/^Tunnel/)]);
    for (const colour of [STRETCH_COLOURS.road, STRETCH_COLOURS.tunnel]) {
      await expect.poll(async () => (await first.pixelsOf(colour)).length).toBeGreaterThan(100);
    }
  });

  await test.step('waypoints can be typed, inserted, dragged and deleted', async () => {
    await first.typePoint('Start', RIDGE.west);
    await first.typePoint('Goal', RIDGE.east);
    const direct = await first.figures();
    await first.drag(first.button('Insert a via point after the start'), { x: -170, y: -110 });
    const via = await first.point('Via point 1');
    expect((await first.figures()).length).toBeGreaterThan(direct.length);
    await first.drag(first.button('Via point 1'), { x: 0, y: 40 });
    expect((await first.point('Via point 1')).y).toBeLessThan(via.y - 100);
    await first.page.keyboard.press('Delete');
    await expect(first.button('Via point 1')).toBeHidden();
    expect(await first.figures()).toEqual(direct);
  });

  const second = await newPlanner(server.plainUrl);
  await test.step('the link opens the same scene in another browser', async () => {
    await first.button('Share').click();
    await first.page
      .getByRole('listitem', { name: 'Edit link' })
      .getByRole('button', { name: 'Copy' })
      .click();
    await first.button('Close').click();
    // Only a page on loopback may read the clipboard.
    await second.page.goto(`${server.url}/recover`);
    await second.page.goto(await second.page.evaluate(() => navigator.clipboard.readText()));
    expect(await second.figures()).toEqual(await first.figures());
    expect(await second.centreOf(second.button('Goal'))).toEqual(await first.centreOf(first.button('Goal')));
  });

  await test.step("each sees the other's change, and the new route", async () => {
    const before = await first.figures();
    await second.drag(second.button('Goal'), { x: -175, y: -60 });
    const goal = await second.point('Goal');
    expect(goal).not.toEqual(RIDGE.east);
    await expect.poll(() => first.point('Goal')).toEqual(goal);
    const moved = await first.figures();
    expect(moved.cost).not.toBe(before.cost);
    expect(await second.figures()).toEqual(moved);

    expect(moved.grade).toBeGreaterThan(5);
    await first.type('Grade limit', 5);
    await expect(second.page.getByRole('textbox', { name: 'Grade limit' })).toHaveValue('5');
    expect((await second.figures()).grade).toBeLessThanOrEqual(5);
    expect(await first.figures()).toEqual(await second.figures());
  });

  await test.step('after a restart, the scenario and its route are still there', async () => {
    const figures = await first.figures();
    await expect(first.saveState).toHaveText('Saved');
    expect(await server.stop()).toBe(0);
    await expect(first.saveState).toContainText('Offline');
    await server.start();
    await expect(first.saveState).toHaveText('Saved');

    await second.goHome();
    const lookUp = second.page.waitForResponse(/\/results\//);
    await second.page
      .getByRole('listitem')
      .filter({ hasText: 'Shared by' })
      .getByRole('link', { name: 'ridge' })
      .click();
    expect((await lookUp).status()).toBe(200);
    expect(await second.figures()).toEqual(figures);
  });
});

test('two clicks on generated terrain give a priced road, over plain http @journey', async ({
  newPlanner,
  server,
}) => {
  const planner = await newPlanner(server.plainUrl);
  await planner.goHome();
  expect(await planner.page.evaluate(() => isSecureContext)).toBe(false);
  await planner.field('Seed').fill('42');
  await planner.button('Create scenario').click();
  await expect(planner.field('Scenario name')).toHaveValue('Landscape 42');
  await planner.choose('Effort', 'Draft');
  await planner.clickGround(0.35, 0.7);
  await planner.clickGround(0.65, 0.4);
  expect((await planner.road()).length).toBeGreaterThan(4);
  expect(await planner.link()).toBe(planner.page.url());
});

test('what was saved survives a killed server, and what was edited meanwhile follows', async ({
  planner,
  server,
}) => {
  await planner.crossRidge();
  await planner.type('Scenario name', '<b>Pass</b> & "more"');
  await expect(planner.saveState).toHaveText('Saved');
  await server.stop('SIGKILL');
  await planner.type('Grade limit', '7,5');
  await expect(planner.saveState).toContainText('Offline');
  await server.start();
  await expect(planner.saveState).toHaveText('Saved');
  await planner.goHome();
  await planner.page.getByRole('link', { name: '<b>Pass</b> & "more"' }).click();
  await expect(planner.field('Grade limit')).toHaveValue('7.5');
});
