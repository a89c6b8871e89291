import { PERSON_COLOURS } from '../lib/collab/protocol';
import { RIDGE } from '../testing/ridge';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)>';

const mark = ({ page }: Planner, name: string | RegExp) => page.getByRole('img', { name });

async function gap(a: Promise<{ x: number; y: number }>, b: Promise<{ x: number; y: number }>) {
  const [from, to] = await Promise.all([a, b]);
  return Math.hypot(from.x - to.x, from.y - to.y);
}

/** The server gets the next POST, and the page never hears of that. */
async function loseAnswer({ page }: Planner, url: string) {
  let isLost = false;
  await page.route(url, async (route) => {
    if (isLost || route.request().method() !== 'POST') return route.fallback();
    isLost = true;
    await route.fetch();
    await route.abort();
  });
}

async function turnCamera(planner: Planner) {
  const { x, y } = await planner.inViewport(0.5, 0.25);
  await planner.page.mouse.move(x, y);
  await planner.page.mouse.down({ button: 'right' });
  await planner.page.mouse.move(x + 50, y + 10);
  await planner.page.mouse.up({ button: 'right' });
}

test("people see each other's names, cursors, selections and drags, and can follow a camera @pixels", async ({
  planner: first,
  newPlanner,
}) => {
  await first.crossRidge();
  const second = await newPlanner();
  await second.page.goto(await first.link());
  const goalGap = (other = second) =>
    gap(first.centreOf(first.button('Goal')), other.centreOf(other.button('Goal')));

  await test.step('a name with markup stays text', async () => {
    await second.button(/^You, /).click();
    await second.button('Violet').click();
    await second.type('Your name', MARKUP);
    await expect(first.button(`Follow ${MARKUP}`)).toBeVisible();
    await second.page.keyboard.press('Escape');
  });

  await test.step('a cursor is over the same ground, and a selection is ringed', async () => {
    const place = await second.inViewport(0.4, 0.6);
    await second.page.mouse.move(place.x, place.y);
    await expect(mark(first, /^Cursor of/)).toHaveText(MARKUP);
    await expect
      .poll(() => gap(first.centreOf(mark(first, /^Cursor of/)), Promise.resolve(place)))
      .toBeLessThan(3);
    await second.button('Start').click();
    const ring = first.centreOf(mark(first, `Selected by ${MARKUP}`));
    expect(await gap(ring, first.centreOf(first.button('Start')))).toBeLessThan(1);
  });

  await test.step('a drag shows before it is an edit', async () => {
    await second.hold(second.button('Goal'), { x: -40, y: -70 });
    await expect(mark(first, `Held by ${MARKUP}`)).toBeVisible();
    await expect.poll(goalGap).toBeLessThan(1);
    await expect.poll(async () => (await first.pixelsOf(PERSON_COLOURS.Violet)).length).toBeGreaterThan(2500);
    expect(await first.point('Goal')).toEqual(RIDGE.east);
    await second.page.mouse.up();
    await expect.poll(() => first.point('Goal')).toEqual(await second.point('Goal'));
  });

  await test.step('a waypoint that is deleted while in hand ends the drag', async () => {
    await first.button('Type a via point').click();
    await first.typePoint('New via point', { x: 402_000, y: 4_703_000 });
    await second.hold(second.button('Via point 1'), { x: 20, y: 20 });
    await expect(mark(first, /^Held by/)).toBeVisible();
    await first.button('Undo').click();
    await expect(mark(first, /^Held by/)).toBeHidden();
    await second.page.mouse.up();
  });

  await test.step('a followed camera leads until the follower moves their own', async () => {
    await turnCamera(second);
    await expect.poll(goalGap).toBeGreaterThan(20);
    await first.button(`Follow ${MARKUP}`).click();
    await expect.poll(goalGap).toBeLessThan(1);
    await turnCamera(second);
    await expect.poll(goalGap).toBeLessThan(1);
    await turnCamera(first);
    await expect(first.button('Stop following')).toBeHidden();
    await expect.poll(goalGap).toBeGreaterThan(20);
  });

  await test.step('whoever leaves is gone, and a link carries the camera', async () => {
    await second.goHome();
    await expect(first.button(/^Follow /)).toBeHidden();
    await second.page.goto(await first.link('Edit', { atThisView: true }));
    await expect.poll(goalGap).toBeLessThan(1);
  });

  await test.step('the home page gets a picture', async () => {
    await second.goHome();
    const picture = second.page.locator('img[src*=thumbnail]');
    await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(480);
  });
});

test('one browser searches for all, and another takes over when it leaves', async ({
  planner: first,
  newPlanner,
}) => {
  const quick = await first.crossRidge();
  const second = await newPlanner();
  await second.page.goto(await first.link());
  await second.figures();
  await first.unfold('Lattice and algorithm');
  await first.page.getByLabel('Allow tunnels').uncheck();
  await first.type('Reach', 6);
  await first.choose('Algorithm', 'Dijkstra');
  await first.type('Cell size', 10);
  await second.unfold('Lattice and algorithm');
  await expect(second.field('Cell size')).toHaveValue('10');

  await expect(second.result).toContainText(/Searching in .+’s browser/);
  const progress = second.page.getByRole('progressbar', { name: 'Search' });
  await expect.poll(async () => Number(await progress.getAttribute('value'))).toBeGreaterThan(0);
  await first.button('Cancel').click();
  await expect(second.result).toContainText('cancelled the search');
  await first.button('Search again').click();
  await expect(second.result).toContainText('Searching in');

  await first.page.close();
  await expect(second.button('Cancel')).toBeVisible();
  await second.type('Cell size', '');
  await second.type('Reach', 3);
  await second.page.getByLabel('Allow tunnels').check();
  expect((await second.figures()).cost).toBe(quick.cost);
});

test('a thread is pinned and answered once each, resolved, and deleted under a reply', async ({
  planner: owner,
  newPlanner,
}) => {
  await owner.crossRidge();
  const guest = await newPlanner();
  await guest.page.goto(await owner.link('Comment'));
  await expect(guest.saveState).toHaveText('Can comment');
  const thread = ({ page }: Planner) => page.getByRole('dialog', { name: /thread/i });

  await guest.button('Comment (C)').click();
  await guest.clickGround(0.45, 0.35);
  await loseAnswer(guest, '**/threads');
  await guest.type('Comment', `${MARKUP} is a wall`);
  await expect(guest.alert('cannot be reached')).toBeVisible();
  await guest.button('Send').click();
  await expect(guest.field('Reply')).toBeVisible();
  await expect(guest.button(/^Thread by/)).toBeVisible();

  await expect(mark(owner, '1 unread')).toBeVisible();
  await owner.button(/^Unread thread by/).click();
  await expect(thread(owner)).toContainText(`${MARKUP} is a wall`);
  await expect(mark(owner, '1 unread')).toBeHidden();
  await owner.field('Reply').pressSequentially('a low wall');
  await loseAnswer(owner, '**/comments');
  await owner.field('Reply').press('Enter');
  await expect(owner.alert('cannot be reached')).toBeVisible();
  await owner.field('Reply').press('Enter');
  await expect(owner.field('Reply')).toHaveValue('');
  await expect(thread(guest).getByRole('listitem')).toContainText([MARKUP, 'a low wall']);
  await expect(guest.button('Delete the comment')).toHaveCount(1);

  await owner.button('Resolve').click();
  await expect(owner.button(/hread by/)).toBeHidden();
  await expect(guest.page.getByRole('region', { name: 'Resolved threads' })).toContainText('1 reply');
  await guest.button('Reopen').click();
  await expect(owner.button(/^Thread by/)).toBeVisible();

  await guest.field('Reply').fill('Not that');
  await owner.button(/^Thread by/).click();
  owner.page.on('dialog', (dialog) => dialog.accept());
  for (const left of [1, 0]) {
    await owner.button('Delete the comment').first().click();
    await expect(owner.button('Delete the comment')).toHaveCount(left);
  }
  await expect(guest.alert('This thread was deleted')).toBeVisible();
  await guest.page.keyboard.type(' low');
  await guest.page.keyboard.press('Enter');
  await owner.button(/^Unread thread by/).click();
  await expect(thread(owner).getByRole('listitem')).toContainText(['Not that low']);
  await expect(guest.button('Unsent reply')).toBeHidden();
});

test('a viewer inspects and cannot edit, until they get an edit link, which can be revoked', async ({
  planner: owner,
  newPlanner,
}) => {
  await owner.openRidge();
  await owner.choose('Effort', 'Draft');
  await owner.placeEnds(RIDGE.west, { x: 402_000, y: 4_702_600 });
  await owner.road();
  await owner.button('Lock and edit').click();
  await owner.button('Add a profile point at the cursor').click();
  const road = await owner.road();
  const viewer = await newPlanner();
  const { page } = viewer;
  await page.goto(await owner.link('View'));
  expect(await viewer.road()).toEqual(road);
  await expect(viewer.saveState).toHaveText('View only');

  await viewer.button('Profile point 1').click();
  await expect(viewer.field('Station')).toBeVisible();
  await page.keyboard.press('Delete');
  await viewer.drag(viewer.button('Goal'), { x: 60, y: 0 });
  await viewer.button('Goal').click();
  for (const key of ['Delete', 'w', 'c', 'Control+z']) await page.keyboard.press(key);
  await viewer.clickGround(0.6, 0.6);
  // The one control that is left changes only their own view.
  await expect(
    page.locator('input:read-write, aside :is(select, [type=checkbox]):enabled'),
  ).toHaveAccessibleName('Map the corridor near the best');
  await expect(
    viewer.button(/^(Add|Delete|Draw|Duplicate|Insert|Undo|Unlock|Refine|Type|Comment \()/),
  ).toHaveCount(0);
  expect(await viewer.point('Goal')).toEqual(await owner.point('Goal'));
  expect(await viewer.road()).toEqual(road);

  const otherTab = await page.context().newPage();
  await otherTab.goto(await owner.link('Edit'));
  await expect(page.getByText('You can now edit')).toBeVisible();
  await otherTab.close();
  await viewer.type('Scenario name', 'Ours');
  await expect(owner.field('Scenario name')).toHaveValue('Ours');

  await owner.button('Share').click();
  for (const kind of ['Edit', 'View']) {
    const row = owner.page.getByRole('listitem', { name: `${kind} link` });
    for (const name of ['Revoke', 'Revoke the link']) await row.getByRole('button', { name }).click();
    await expect(row).toContainText('Nobody gets in');
  }
  await expect(viewer.alert('You no longer have access')).toBeVisible();
  await expect(viewer.field('Scenario name')).not.toBeEditable();
});
