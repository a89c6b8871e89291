import { STRETCH_COLOURS } from '../app/_viewport/core/colours';
import { RIDGE } from '../testing/ridge';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/test';

const look = (planner) => planner.viewport.screenshot();

test('a coarse route follows a drag, and the document changes only on release @pixels', async ({
  planner,
}) => {
  const before = await planner.crossRidge();
  await planner.hold(planner.button('Goal'), { x: 20, y: -130 });
  const held = await planner.centreOf(planner.button('Goal'));
  const roadNearPin = async () =>
    (await planner.pixelsOf(STRETCH_COLOURS.road)).filter(
      ({ x, y }) => Math.hypot(x - held.x, y - held.y) < 50,
    ).length;
  await expect.poll(roadNearPin).toBeGreaterThan(10);
  expect(await planner.point('Goal')).toEqual(RIDGE.east);

  await planner.page.keyboard.press('Escape');
  await planner.page.mouse.up();
  await expect.poll(roadNearPin).toBe(0);
  expect(await planner.figures()).toEqual(before);
});

test('the shaders of lines are compiled once, and not again at each edit', async ({ planner }) => {
  const { page } = planner;
  const compiled = [];
  await page.exposeFunction('noteShader', (source) => compiled.push(source));
  await page.addInitScript(() => {
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      const sources = this.getAttachedShaders(program).map((shader) => this.getShaderSource(shader));
      globalThis.noteShader(sources.join());
      linkProgram.call(this, program);
    };
  });
  let { length } = await planner.crossRidge();
  for (const north of [600, 1200]) {
    await planner.type('Goal y', RIDGE.east.y + north);
    await expect.poll(async () => (await planner.figures()).length).toBeGreaterThan(length);
    ({ length } = await planner.figures());
  }
  const strokes = compiled.filter((source) => source.includes('goneWithin'));
  expect(strokes.length).toBeGreaterThan(0);
  expect(strokes.length).toBe(new Set(strokes).size);
});

test('a long search shows its progress and its front, and yields to Cancel or a newer edit @pixels', async ({
  planner,
}) => {
  const quick = await planner.crossRidge();
  await planner.page.getByText('Lattice and algorithm').click();
  await planner.page.getByLabel('Allow tunnels').uncheck();
  await planner.type('Reach', 6);
  await planner.page.getByLabel('Algorithm', { exact: true }).selectOption('Dijkstra');
  await planner.type('Cell size', 10);
  const progress = planner.page.getByRole('progressbar', { name: 'Search' });
  await expect.poll(async () => Number(await progress.getAttribute('value'))).toBeGreaterThan(0);
  const early = await look(planner);
  await expect.poll(async () => (await look(planner)).equals(early)).toBe(false);

  await planner.button('Cancel').click();
  await expect(planner.result).toContainText('The search was cancelled');
  await planner.button('Search again').click();
  await expect(progress).toBeVisible();
  for (let edit = 0; edit < 4; edit++) await planner.button('Undo').click();
  expect(await planner.figures()).toEqual(quick);

  await planner.type('Cell size', 0.1);
  await expect(planner.alert(/cell size/)).toBeVisible();
});

test('no route is an answer, with a remedy that works @pixels', async ({ planner }) => {
  await planner.crossRidge();
  await planner.page.getByLabel('Allow tunnels').uncheck();
  await planner.type('Grade limit', 2);
  await expect(planner.alert(/No route.*the start.*the goal.*shaded/)).toBeVisible();
  await expect(planner.button(/^Possible with tunnels/)).toBeVisible();
  expect(await planner.pixelsOf(STRETCH_COLOURS.road)).toEqual([]);
  await planner.button(/^Possible at/).click();
  const { grade } = await planner.figures();
  expect(grade).toBeGreaterThan(2);
  expect(grade).toBeLessThanOrEqual(Number(await planner.field('Grade limit').inputValue()));
});

test('zones are drawn, reshaped and obeyed, and so is the water level', async ({ planner }) => {
  const free = await planner.crossRidge();
  const figures = async () => {
    await planner.button('Routes').click();
    const found = await planner.figures();
    await planner.button('Zones and water').click();
    return found;
  };
  const start = await planner.centreOf(planner.button('Start'));
  const click = (x, y) => planner.page.mouse.click(start.x + x, start.y + y);

  await planner.button('Zones and water').click();
  await planner.button('Draw an area').click();
  for (const [x, y] of [
    [40, -70],
    [110, -70],
    [110, 70],
  ])
    await click(x, y);
  await planner.page.mouse.dblclick(start.x + 40, start.y + 70);
  await expect(planner.button(/^Corner/)).toHaveCount(4);
  const avoiding = await figures();
  expect(avoiding.cost).toBeGreaterThan(free.cost);

  await planner.page.getByLabel('Rule', { exact: true }).selectOption('Cost');
  await planner.type('Price', 0.1);
  const paying = await figures();
  expect(paying.cost).toBeGreaterThan(free.cost);
  expect(paying.cost).toBeLessThan(avoiding.cost);

  await planner.drag(planner.button('Corner 3'), { x: 0, y: -110 });
  await planner.drag(planner.button('Corner 4'), { x: 0, y: -110 });
  expect(await figures()).toEqual(free);
  await planner.drag(planner.button('Insert a corner before corner 2'), { x: 0, y: -30 });
  await expect(planner.button(/^Corner/)).toHaveCount(5);
  await planner.page.keyboard.press('Delete');
  await expect(planner.button(/^Corner/)).toHaveCount(4);
  await planner.button('Delete the zone').click();

  await planner.button('Draw a line').click();
  await click(60, -80);
  await click(60, 80);
  await planner.page.keyboard.press('Enter');
  await planner.page.getByLabel('Rule', { exact: true }).selectOption('Water');
  await planner.type('Width', 60);
  expect((await figures()).cost).toBeGreaterThan(free.cost);

  await planner.type('Water level', 550);
  await planner.button('Routes').click();
  await expect(planner.alert(/No route.*water/)).toBeVisible();
});

test('the comparison tabulates the three algorithms', async ({ planner }) => {
  const { cost } = await planner.crossRidge();

  await planner.button('Compare').click();
  const cells = planner.page.getByRole('dialog').getByRole('cell');
  await expect(cells).toHaveCount(9);
  const numbers = (await cells.allInnerTexts()).map((text) => parseFloat(text.replace(/\s/g, '')));
  const [astar, dijkstra, greedy] = [0, 3, 6].map((at) => ({ cost: numbers[at], expanded: numbers[at + 2] }));
  expect(astar.cost).toBeCloseTo(cost, -0.1);
  expect(dijkstra.cost).toBe(astar.cost);
  expect(greedy.cost).toBeGreaterThanOrEqual(astar.cost);
  expect(astar.expanded).toBeLessThan(dijkstra.expanded);
  await expectAccessible(planner.page, 'dialog');
});
