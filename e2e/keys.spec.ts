import { RIDGE } from '../testing/ridge';
import { expect, test } from './support/test';

test('Ctrl+Z undoes the last edit from a list, a field or a drawing', async ({ planner }) => {
  const { keyboard } = planner.page;
  const first = await planner.crossRidge();
  await planner.choice('Method').focus();
  await planner.choose('Method', 'Design');
  await keyboard.press('Control+z');
  await expect(planner.choice('Method')).toHaveValue('trace');

  await planner.field('Goal x').selectText();
  await keyboard.type(String(RIDGE.east.x + 500));
  await keyboard.press('Enter');
  await expect.poll(async () => (await planner.figures()).length).toBeGreaterThan(first.length);
  await keyboard.press('Control+z');
  await expect.poll(() => planner.figures()).toEqual(first);
  expect(await planner.point('Goal')).toEqual(RIDGE.east);

  await planner.button('Zones and water').click();
  await planner.button('Draw an area').click();
  const corners = [
    [0, 900],
    [300, 900],
    [300, 1200],
    [0, 1200],
  ];
  const written = corners.map(([east, north]) => `${RIDGE.west.x + east} ${RIDGE.west.y + north}`);
  await planner.type('Add corners by coordinates', written.join('\n'));
  await keyboard.press('Control+z');
  await keyboard.press('Enter');
  await planner.unfold('Corners');
  await expect(planner.page.getByRole('list', { name: 'Outline' }).getByRole('listitem')).toHaveCount(3);
  await planner.type('Corner 2 x', RIDGE.west.x + 450);
  await keyboard.press('Control+z');
  expect((await planner.point('Corner 2')).x).toBe(RIDGE.west.x + 300);
});

test('after a link is renewed or revoked, the keys still belong to Share', async ({ planner }) => {
  const { page } = planner;
  const first = await planner.crossRidge();
  for (const action of ['Renew', 'Revoke']) {
    await planner.button('Share').click();
    await page.getByRole('listitem', { name: 'View link' }).getByRole('button', { name: action }).click();
    await planner.button(`${action} the link`).click();
    await expect(planner.button(`${action} the link`)).toBeHidden();
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(await planner.figures()).toEqual(first);
  }
});
