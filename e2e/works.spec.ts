import { readFileSync } from 'node:fs';
import { PRESETS } from '../lib/road';
import { NO_FRAME } from '../lib/terrain/terrain';
import { rectangle, soilOnRock, valley } from '../testing/ground';
import { fieldOf, level, straight } from '../testing/roads';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const { standard, fullPrices } = PRESETS.find(({ id }) => id === 'local');
/** Level across the valley: in a cutting at each end, and on a bank over the stream. */
const ACROSS = straight([0, 5], [1000, 5]);
const shallow = (x, y) => Math.min(valley(x, y), 7 + 0.04 * y);

function openLine(planner: Planner, ground, content = {}, alignment = ACROSS) {
  const waypoints = alignment.plan.map(({ x, y }) => ({ x, y, level: alignment.profile[0].z }));
  const design = { standard, prices: fullPrices, alignment };
  return planner.open(
    { routes: [{ name: 'Main', waypoints, design }], ...content },
    { field: fieldOf(ground), frame: NO_FRAME },
  );
}

test(
  'a stream is found and given a culvert, and rock and a pit change the estimate',
  { tag: '@journey' },
  async ({ planner }) => {
    const { page } = planner;
    const sheet = async (name: string) => {
      await page.getByRole('tab', { name, exact: true }).click();
      return page.getByRole('tabpanel');
    };
    await openLine(planner, shallow, { leastCatchment: 5 });
    const dry = await planner.road();
    await expect(planner.result).toContainText(/A stream of \d+.ha is crossed with no culvert/);
    await planner.button('Give one').click();
    await planner.result.getByRole('textbox', { name: 'Design rainfall' }).fill('60');
    await page.keyboard.press('Enter');
    await expect(await sheet('Crossings')).toContainText(/0\+500.*(Pipe|Box)/i);
    await expect(planner.result).not.toContainText('no culvert');
    expect((await planner.road()).price).toBeGreaterThan(dry.price);

    await planner.button('Ground, land and pits').click();
    await planner.button('Layers everywhere').click();
    await planner.type('Thickness', 0);
    await expect(planner.alert(/Thickness must be/)).toBeVisible();
    await planner.type('Thickness', 1);
    await expect(await sheet('Quantities')).toContainText(
      /Cut: Soil.*Cut: Rock.*Culverts.*Cost of the works/,
    );
    await expectAccessible(page);

    await planner.button('Place a spoil pit').click();
    await planner.clickGround(0.5, 0.5);
    await expect(await sheet('Mass haul')).toContainText('Spoil pit 1');
    await planner.type('Capacity', 10);
    await planner.button('Routes').click();
    await expect(planner.result).toContainText(/The spoil pit .Spoil pit 1. is full/);
    await planner.button('Undo').click();
    await planner.road();

    await planner.button('Report').click();
    await expect(page.getByRole('dialog', { name: 'Report' })).toContainText(
      /P10 to P90[^]*Crossing schedule/,
    );
  },
);

test('a price book is shared by two options, exported, and taken into another scenario', async ({
  planner,
}) => {
  const { page } = planner;
  const parcels = [{ name: '<i>Orchard', price: 9, geometry: rectangle([100, 300], [-50, 50]) }];
  await openLine(planner, shallow, { ...soilOnRock(1), parcels });
  const before = await planner.road();
  await page.getByRole('tab', { name: 'Land', exact: true }).click();
  await expect(page.getByRole('row', { name: /^<i>Orchard Parcel 0\.\d+/ })).toBeVisible();
  await planner.button('Duplicate the route').click();
  await planner.unfold('Prices');
  await planner.button('Open the price book').click();
  const book = page.getByRole('dialog', { name: 'Price book' });
  await expect(book).toContainText('Used by Main, Route 1');
  await book.getByRole('textbox', { name: 'Pavement: rate' }).fill(String(fullPrices.pavement + 10));
  await planner.type('Price date', '2026-06-01');
  await expectAccessible(page, 'dialog');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    planner.button('Export .xlsx').click(),
  ]);
  await page.keyboard.press('Escape');
  await planner.button(/^Main/).click();
  const dearer = before.price + 10 * 1000 * standard.width;
  await expect.poll(async () => (await planner.road()).price).toBeCloseTo(dearer, -1);

  await openLine(planner, shallow, { ...soilOnRock(1), parcels });
  await planner.road();
  await planner.dropFile('prices.xlsx', readFileSync(await download.path()));
  await expect(page.getByRole('dialog')).toContainText('at prices of 2026-06-01');
  await planner.button('Add the price book').click();
  await expect.poll(async () => (await planner.road()).price).toBeCloseTo(dearer, -1);
  await page.getByRole('tab', { name: 'Quantities' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/Contingency.*Total estimate/);
});

test('a road on a lake is warned of, and one click makes the lake water', async ({ planner }) => {
  await openLine(planner, (x, y) => Math.max(0, 0.02 * (Math.hypot(x - 500, y) - 150)), {}, level(1));
  await expect(planner.result).toContainText(/m of road lies on what looks like a lake/);
  await planner.button('Mark it as water').click();
  await expect(planner.result).not.toContainText('looks like a lake');
  await expect(planner.result).toContainText('Bridge');
});
