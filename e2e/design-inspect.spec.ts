import { ALTERNATIVE_COLOUR, BREACH_COLOURS, STRETCH_COLOURS } from '../app/_viewport/core/colours';
import { RIDGE } from '../testing/ridge';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const numberIn = (text: string) => parseFloat(text.replace(/\s/g, '').replace('−', '-'));

/** What lies under the viewport. */
function sheetsOf(planner: Planner) {
  const { page } = planner;
  const slider = page.getByRole('slider');
  const price = page.getByRole('status', { name: 'Price of the line' });
  return {
    slider,
    price,
    sheet: page.getByRole('tabpanel'),
    marker: page.getByRole('img', { name: /^Cursor at/ }),
    broken: page.getByRole('group', { name: 'Broken rules' }),
    open: (name: string) => page.getByRole('tab', { name }).click(),
    cursor: async () => Number(await slider.getAttribute('aria-valuenow')),
    livePrice: async () => numberIn(await price.innerText()),
  };
}

/** A mountain road across the plain west of the ridge, which a via point bends. */
async function lockBend(planner: Planner) {
  await planner.openRidge();
  await planner.choosePreset('Mountain road');
  await planner.choose('Effort', 'Draft');
  await planner.placeEnds(RIDGE.west, { x: 402_000, y: 4_702_000 });
  await planner.button('Type a via point').click();
  await planner.typePoint('New via point', { x: 401_500, y: 4_702_400 });
  const found = await planner.road();
  await planner.button('Lock and edit').click();
  await expect(planner.result).toContainText('The locked line keeps every rule');
  // The line stays bent with nothing to hold it there.
  await planner.button('Delete via point 1').click();
  await planner.button('Show the whole route').click();
  const locked = await planner.road();
  expect(locked.price).toBeCloseTo(found.price, -1);
  return locked;
}

test('the viewport, the charts and the tables share one cursor, and their figures agree', async ({
  planner,
}) => {
  const { page } = planner;
  const { slider, sheet, marker, open, cursor } = sheetsOf(planner);
  await planner.openRidge();
  await planner.choose('Effort', 'Draft');
  await planner.unfold('Prices');
  await planner.type('Tunnel', 500);
  await planner.type('Currency', '<b>kr');
  await planner.placeEnds();
  const road = await planner.road();
  const length = Number(await slider.getAttribute('aria-valuemax'));
  expect(length / 1000).toBeCloseTo(road.length, 1);

  const crossSection = page.getByRole('region', { name: 'Cross-section' });
  const box = await slider.boundingBox();
  const hover = (share: number) => page.mouse.move(box.x + share * box.width, box.y + 40);
  await hover(0.5);
  await expect(crossSection).toContainText(/Tunnel, under \d+/);
  await hover(0.1);
  await expect(crossSection).toContainText(/Cut \d+ m²/);
  const early = await planner.centreOf(marker);
  await slider.press('End');
  expect(await cursor()).toBe(length);
  const [end, goal] = [await planner.centreOf(marker), await planner.centreOf(planner.button('Goal'))];
  expect(Math.hypot(end.x - goal.x, end.y - goal.y)).toBeLessThan(2);
  await page.mouse.move(early.x, early.y + 1);
  await expect.poll(async () => Math.abs((await cursor()) - 0.1 * length)).toBeLessThan(25);

  await hover(0.5);
  await page.mouse.wheel(0, -600);
  await expect(planner.button('Zoom out')).toBeEnabled();
  await hover(0.9);
  const zoomed = await cursor();
  expect(zoomed).toBeLessThan(0.75 * length);
  await page.mouse.down();
  await hover(0.4);
  await page.mouse.up();
  await hover(0.9);
  expect(await cursor()).toBeGreaterThan(zoomed + 100);
  await planner.button('Show the whole length').click();
  await expectAccessible(planner.page, 'main');

  await open('Quantities');
  await expect(sheet).toContainText('Price, <b>kr');
  const prices = (await sheet.locator('tbody td:nth-of-type(3)').allInnerTexts()).map(numberIn);
  expect(Math.abs(prices.reduce((sum, price) => sum + price) - road.price)).toBeLessThan(prices.length);
  const cut = numberIn(await sheet.getByRole('row', { name: /^Cut/ }).getByRole('cell').first().innerText());

  await page.keyboard.press('ArrowRight');
  await slider.press('End');
  const [dug, , borrowed, spoiled] = (await sheet.getByRole('definition').allInnerTexts()).map(numberIn);
  expect(dug).toBe(cut);
  const ordinate = numberIn((await sheet.getByText('Surplus so far').innerText()).split('so far')[1]);
  expect(Math.abs(ordinate - (spoiled - borrowed))).toBeLessThan(2);

  await page.emulateMedia({ colorScheme: 'dark' });
  await open('Elements');
  const lengths = (await sheet.locator('tbody td:nth-of-type(2)').allInnerTexts()).map(numberIn);
  expect(lengths.reduce((sum, part) => sum + part)).toBeCloseTo(length, -0.5);
  await planner.button('Structures').click();
  const tunnel = sheet.getByRole('row', { name: /^Tunnel/ }).first();
  await tunnel.hover();
  await expect(tunnel).toHaveAttribute('aria-current', 'true');
  await open('Long section');
  await expect(crossSection).toContainText('Tunnel');
});

test('a trace has a long section too, in sheets that open, grow and close', async ({ planner }) => {
  const { slider, sheet, open } = sheetsOf(planner);
  const { length } = await planner.crossRidge();
  await expect(sheet).toBeHidden();
  await open('Long section');
  expect(Number(await slider.getAttribute('aria-valuemax')) / 1000).toBeCloseTo(length, 1);
  await expect(planner.page.getByRole('region', { name: 'Cross-section' })).toBeHidden();

  const height = async () => (await sheet.boundingBox()).height;
  const usual = await height();
  const edge = planner.page.getByRole('separator', { name: 'Height of the sheets' });
  await planner.drag(edge, { x: 0, y: -100 });
  await edge.press('ArrowDown');
  expect(await height()).toBe(usual + 60);

  await open('Quantities');
  await expect(sheet).toContainText('Make the route a design');
  await open('Comparison');
  expect(numberIn(await sheet.getByRole('cell').first().innerText())).toBe(length);
  await planner.button('Hide the sheets').click();
  await expect(sheet).toBeHidden();
});

test('an alternative is chosen in the viewport, compared, and kept as a route @pixels', async ({
  planner,
}) => {
  const { sheet, open } = sheetsOf(planner);
  await planner.openRidge();
  await planner.choosePreset('Forest road');
  await planner.choose('Effort', 'Draft');
  await planner.type('Alternatives', 1);
  await planner.placeEnds();
  const best = await planner.road();
  await open('Comparison');
  const rowOf = (name: RegExp) => sheet.getByRole('row', { name });
  const priceOf = async (name: RegExp) => numberIn(await rowOf(name).getByRole('cell').nth(1).innerText());
  expect(await priceOf(/^Route 1 \d/)).toBe(best.price);
  const dearer = await priceOf(/^Alternative 1/);
  expect(dearer).toBeGreaterThanOrEqual(best.price);
  await expectAccessible(planner.page, 'main');

  await planner.button('Show the whole route').click();
  await expect.poll(async () => (await planner.pixelsOf(ALTERNATIVE_COLOUR)).length).toBeGreaterThan(50);
  const chosen = await planner.pixelsOf(STRETCH_COLOURS.road);
  const apart = ({ x, y }) => Math.min(...chosen.map((pixel) => Math.hypot(pixel.x - x, pixel.y - y)));
  const other = (await planner.pixelsOf(ALTERNATIVE_COLOUR)).reduce((a, b) => (apart(b) > apart(a) ? b : a));
  await planner.page.mouse.click(other.x, other.y);
  await expect(rowOf(/^Alternative 1/)).toHaveAttribute('aria-current', 'true');

  await planner.button('Keep as a route').click();
  await expect(planner.field('Route name')).toHaveValue('Route 1, alternative 1');
  await expect(planner.result).toContainText('The locked line keeps every rule');
  expect((await planner.road()).price).toBeCloseTo(dearer, -1);
  await expect(sheet.getByRole('rowheader')).toHaveCount(3);
});

test('a drag in plan is priced as it goes, and is one edit that a teammate sees and undo takes back', async ({
  planner,
  newPlanner,
}) => {
  const { price, livePrice } = sheetsOf(planner);
  const locked = await lockBend(planner);
  const pin = planner.button('Plan point 1');

  await planner.hold(pin, { x: 0, y: -25 });
  await expect.poll(livePrice).toBeGreaterThan(locked.price);
  await expect(price).toContainText(/\+\d/);
  await expect.poll(async () => (await planner.road()).price - (await livePrice())).toBe(0);
  await planner.page.keyboard.press('Escape');
  await planner.page.mouse.up();
  await expect.poll(livePrice).toBe(locked.price);
  expect(await planner.road()).toEqual(locked);

  await planner.drag(pin, { x: 0, y: 30 });
  const moved = await planner.road();
  expect(moved.length).toBeLessThan(locked.length);
  expect(await livePrice()).toBe(moved.price);
  const teammate = await newPlanner();
  await teammate.page.goto(planner.page.url());
  expect(await teammate.road()).toEqual(moved);
  await teammate.page.close();
  await planner.button('Undo').click();
  expect(await planner.road()).toEqual(locked);

  const pins = planner.button(/^Plan point/);
  const count = await pins.count();
  await pin.click();
  await planner.drag(planner.button('Insert plan point 1'), { x: -12, y: -12 });
  await expect(pins).toHaveCount(count + 1);
  await planner.page.keyboard.press('Delete');
  await expect(pins).toHaveCount(count);
  expect((await planner.road()).length).toBe(locked.length);

  await planner.button('Unlock').click();
  await expect(pins).toHaveCount(0);
  expect((await planner.road()).length).toBeCloseTo(1, 1);
});

test('a broken rule shows at once and can be gone to, and refining mends it @pixels', async ({ planner }) => {
  const { slider, broken, cursor, livePrice } = sheetsOf(planner);
  const locked = await lockBend(planner);

  await planner.choose('Point', 'Plan 1');
  const curve = await cursor();
  await planner.type('Radius', 0);
  await expect(planner.alert('Radius must be a number from 1')).toBeVisible();
  await planner.type('Radius', 8);
  await expect(broken).toContainText('The radius is 8 m');
  await expect(planner.result).not.toContainText('keeps every rule');
  await slider.press('Home');
  await broken.getByRole('button', { name: /The radius/ }).click();
  expect(Math.abs((await cursor()) - curve)).toBeLessThan(100);
  await expect.poll(async () => (await planner.pixelsOf(BREACH_COLOURS.wash)).length).toBeGreaterThan(10);
  await expectAccessible(planner.page, 'main');
  await planner.button('Undo').click();
  await expect(broken).toBeHidden();

  await slider.press('Home');
  await slider.press('Shift+ArrowRight');
  await planner.button('Add a profile point at the cursor').click();
  await expect(planner.field('Station')).toHaveValue('5');
  await planner.hold(planner.button('Profile point 1'), { x: 0, y: -40 });
  await expect(broken).toContainText('The grade is');
  await planner.page.mouse.up();
  await planner.type('Station', 30);
  await planner.type('Level', Number(await planner.field('Level').inputValue()) + 4);
  await planner.type('Curve length', 2);
  await expect(broken).toContainText('The crest curve has K');
  expect(await livePrice()).toBeGreaterThan(locked.price);

  // Started and cancelled in one task of the page: so short a line may be refined between two commands.
  const underWay = await planner.button('Refine from here').evaluate(async (button: HTMLElement) => {
    button.click();
    await Promise.resolve();
    const shown = [button.textContent, document.querySelector('progress[aria-label=Refinement]') !== null];
    button.click();
    return shown;
  });
  expect(underWay).toEqual(['Cancel', true]);
  await expect(broken).toBeVisible();
  await planner.button('Refine from here').click();
  await expect(planner.result).toContainText('The locked line keeps every rule');
  expect((await planner.road()).price).toBeLessThan(locked.price);
  await expect(broken).toBeHidden();
});
