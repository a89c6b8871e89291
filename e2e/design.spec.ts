import { STRETCH_COLOURS } from '../app/_viewport/core/colours';
import { RIDGE } from '../testing/ridge';
import { expect, test } from './support/test';

/** On the plain west of the ridge, where a road is found quickly. */
const NEAR = { x: 402_000, y: 4_702_600 };

async function draft(planner, goal = RIDGE.east) {
  await planner.openRidge();
  await planner.choose('Effort', 'Draft');
  await planner.placeEnds(RIDGE.west, goal);
  return planner.road();
}

/** With no price for abutments, land or haul. A short river is then cheaper to bridge than to go round. */
async function draftAtPlainRates(planner) {
  await draft(planner, NEAR);
  await planner.dropFile('rates.csv', Buffer.from('Item,Rate\nPavement,70'));
  await planner.button('Add the price book').click();
  await expect(chosen(planner, 'Price list')).toHaveText('rates');
  return planner.road();
}

const chosen = (planner, name) => planner.choice(name).locator('option:checked');

test('a new route is a designed road, and a teammate shares its rules and its price @pixels', async ({
  planner: first,
  newPlanner,
}) => {
  const local = await draft(first);
  await expect(chosen(first, 'Standard')).toHaveText('After AASHTO, metric');
  expect(local.grade).toBeLessThanOrEqual(10);
  await expect.poll(async () => (await first.pixelsOf(STRETCH_COLOURS.road)).length).toBeGreaterThan(100);

  const second = await newPlanner();
  const lookUp = second.page.waitForResponse(/\/results\//);
  await second.page.goto(first.page.url());
  expect((await lookUp).status()).toBe(200);
  expect(await second.road()).toEqual(local);

  await second.unfold('Prices');
  await second.type('Currency', '<i>kr</i>');
  await expect(first.result).toContainText('M <i>kr</i>');
  await second.type('Tunnel', 500);
  await expect(chosen(first, 'Price list')).toHaveText('Local road, edited');
  await expect(chosen(first, 'Standard')).toHaveText('After AASHTO, metric');
  const tunnelled = await first.road();
  expect(tunnelled.price).toBeLessThan(local.price);
  expect(tunnelled.kinds).toContainEqual(expect.stringMatching(/^Tunnel/));
  expect(await second.road()).toEqual(tunnelled);

  await first.choose('Method', 'Trace');
  expect((await first.figures()).length).toBeGreaterThan(3.9);
  await first.choose('Method', 'Design');
  expect(await first.road()).toEqual(tunnelled);
  await first.choose('Price list', 'Local road');
  expect(await first.road()).toEqual(local);
});

test('limits follow the design speed until they are typed', async ({ planner }) => {
  await draft(planner, NEAR);
  for (const title of ['Speed, curves and grades', 'Cross-section', 'Prices', 'Tie-in at the start'])
    await planner.unfold(title);
  const radius = planner.field('Least radius');
  await expect(radius).toHaveValue('79');
  await planner.type('Design speed', 60);
  await expect(radius).toHaveValue('123');
  await expect(chosen(planner, 'Speed')).toHaveText('60 km/h');
  await planner.type('Least radius', 150);
  await expect(radius).toHaveAccessibleDescription(/The speed gives 123 m/);
  await planner.type('Formation width', 0);
  await expect(planner.alert('Formation width must be a number from 0.5 to 100 m')).toBeVisible();
  await planner.page.keyboard.press('Escape');
  await planner.choosePreset('Forest road');
  await expect(radius).toHaveValue('');
  await expect(radius).toHaveAccessibleDescription(/From the design speed/);
  await expect(planner.field('Formation width')).toHaveValue('5');

  await planner.road();
});

test('a tie-in, a tolerance and headroom each change the road', async ({ planner }) => {
  const straight = await draftAtPlainRates(planner);
  await planner.unfold('Tie-in at the start');
  await planner.type('Heading', 330);
  expect((await planner.road()).length).toBeGreaterThan(straight.length);
  await planner.type('Heading', '');
  // A mended road is as straight again, and only an undo brings back the very same one.
  const mended = await planner.road();
  expect(mended).toEqual({ ...straight, price: mended.price });
  expect(mended.price / straight.price).toBeCloseTo(1, 2);
  for (let step = 0; step < 2; step++) await planner.button('Undo').click();
  await expect(planner.result).toContainText('The cheapest road found');
  expect(await planner.road()).toEqual(straight);

  await planner.button('Type a via point').click();
  await planner.typePoint('New via point', { x: 401_200, y: 4_702_700 });
  const through = await planner.road();
  await planner.unfold('Tolerance at via points');
  await planner.type('Via point 1', 300);
  expect((await planner.road()).length).toBeLessThan(through.length);
  await planner.button('Delete via point 1').click();

  const [start, goal] = [
    await planner.centreOf(planner.button('Start')),
    await planner.centreOf(planner.button('Goal')),
  ];
  await planner.button('Zones and water').click();
  await planner.button('Draw a line').click();
  for (const side of [-110, 110]) await planner.page.mouse.click((start.x + goal.x) / 2, goal.y + side);
  await planner.page.keyboard.press('Enter');
  await planner.choose('Rule', 'Water');
  await expect(planner.field('Headroom')).toHaveValue('3');
  await planner.type('Headroom', '');
  await planner.button('Routes').click();
  const low = await planner.road();
  expect(low.kinds).toContainEqual(expect.stringMatching(/^Bridge/));
  await planner.button('Zones and water').click();
  await planner.type('Headroom', 8);
  await planner.button('Routes').click();
  expect((await planner.road()).price).toBeGreaterThan(low.price);
});

test('a valid road shows while the search goes on, which can be cancelled or kept', async ({ planner }) => {
  await planner.openRidge();
  await planner.choose('Effort', 'Thorough');
  await planner.type('Alternatives', 5);
  await planner.placeEnds();
  await expect(planner.result).toContainText(/Works.*Improving/);
  await planner.button('Cancel').click();
  await expect(planner.result).toContainText('The search was cancelled');
  await expect(planner.result).not.toContainText('keeps every rule');

  await planner.button('Search again').click();
  await planner.result.getByRole('button', { name: 'Keep' }).click();
  await expect(planner.result).toContainText('The locked line keeps every rule');
  expect((await planner.road()).length).toBeGreaterThan(3.9);
});

test('a coarse trace follows a dragged waypoint of a design @pixels', async ({ planner }) => {
  const before = await draft(planner, NEAR);
  await planner.hold(planner.button('Goal'), { x: -40, y: 130 });
  const held = await planner.centreOf(planner.button('Goal'));
  const roadNearPin = async () =>
    (await planner.pixelsOf(STRETCH_COLOURS.road)).filter(
      ({ x, y }) => Math.hypot(x - held.x, y - held.y) < 50,
    ).length;
  await expect.poll(roadNearPin).toBeGreaterThan(10);
  await planner.page.mouse.up();
  expect(await planner.road()).not.toEqual(before);
});

test('no road is an answer, with a remedy that works', async ({ planner }) => {
  await planner.openRidge();
  await planner.choose('Effort', 'Draft');
  await planner.unfold('Speed, curves and grades');
  await planner.type('Grade limit', 0.1);
  await planner.placeEnds(RIDGE.west, { x: 402_300, y: 4_702_000 });
  await expect(planner.alert(/No route.*the start.*the goal/)).toBeVisible();
  await planner.button(/^Possible at [\d.]+ %/).click();
  const { grade } = await planner.road();
  expect(grade).toBeGreaterThan(0.1);
  expect(grade).toBeLessThanOrEqual(Number(await planner.field('Grade limit').inputValue()));
});

test('a locked line follows its ends, and is no success once it breaks a rule', async ({ planner }) => {
  const free = await draftAtPlainRates(planner);
  await planner.button(/^Lock/).click();
  await expect(planner.result).toContainText('The locked line keeps every rule');
  await planner.typePoint('Goal', { x: NEAR.x + 50, y: NEAR.y + 30 });
  expect((await planner.road()).length).toBeCloseTo(free.length + 0.06, 1);

  await planner.unfold('Speed, curves and grades');
  await planner.type('Grade limit', 0.1);
  await expect(planner.result.getByRole('alert')).toContainText(/This line breaks the rules.*grade/);
  await expect(planner.result).not.toContainText('keeps every rule');
});
