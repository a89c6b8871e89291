import { cutFigures } from './support/cut-figures';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const WIDTHS = [390, 600, 780, 900, 1100, 1280, 1600];

async function atEachWidth({ page }: Planner, show = async () => {}) {
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    await show();
    await expect.poll(() => cutFigures(page), { message: `At ${width} px` }).toEqual([]);
  }
}

async function inEverySheet(planner: Planner) {
  for (const tab of await planner.page.getByRole('tab').all()) await atEachWidth(planner, () => tab.click());
  await planner.button('Report').click();
  await atEachWidth(planner);
  await planner.page.keyboard.press('Escape');
}

async function openExample(planner: Planner, name: string) {
  await planner.loseWebGl();
  await planner.goHome();
  await planner.button(name).click();
}

test('the check finds a figure that an edge cuts, and one too long for its field', async ({
  planner: { page },
}) => {
  const box = (text) => `<p style="width: 50px; overflow: auto; white-space: nowrap">${text}</p>`;
  await page.setContent(
    `${box('62 391 751 €')}${box('62 €')}<input aria-label="Tunnel" size="2" value="45000000">`,
  );
  expect(await cutFigures(page)).toEqual(['62 391 751 €', 'Tunnel: 45000000']);
});

test('no figure of a route is cut at any width, in a currency of many digits', async ({ planner }) => {
  await openExample(planner, 'Pass or tunnel');
  await planner.button('Lock and edit').click();
  await planner.button('Versions').click();
  await planner.type('Name of the new version', 'In euros');
  await planner.button('Routes').click();
  await planner.unfold('Prices');
  await planner.type('Currency', 'JPY');
  await planner.type('Pavement', 110_000);
  await planner.type('Tunnel', 45_000_000);
  await planner.choice('Point').selectOption({ index: 1 });
  await atEachWidth(planner);
  await inEverySheet(planner);
  await planner.choose('Units', 'US units');
  await inEverySheet(planner);
  await planner.button('Versions').click();
  await planner.button(/^In euros/).click();
  await expect(planner.page.getByRole('complementary')).toContainText('JPY');
  await atEachWidth(planner);
});

test("no figure of a network is cut at any width, and its report has the panel's figures", async ({
  planner,
}) => {
  const { page } = planner;
  await openExample(planner, 'Wind farm among towns');
  const result = page.getByRole('region', { name: 'Network result' });
  await expect(result).toContainText('It joins 9 sites.');
  const [length] = await result.getByRole('definition').allInnerTexts();
  const price = await result.getByRole('definition').last().getAttribute('title');
  await planner.unfold('Price by branch');
  await inEverySheet(planner);

  await page.getByRole('tab', { name: 'Quantities' }).click();
  await expect(page.getByRole('row', { name: /^Cost of the works/ })).toContainText(price);
  await planner.button('Report').click();
  const report = page.getByRole('dialog', { name: 'Report' });
  await expect(report.getByRole('row', { name: /^Whole network/ })).toContainText(`${length}${price} €`);
  for (const name of ['Eider Haven', 'T8', 'J1'])
    await expect(report.locator('svg text', { hasText: name })).toBeVisible();
});
