import { RIDGE } from '../testing/ridge';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

type Point = { x: number; y: number };

const gap = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

function instrumentsOf(planner: Planner) {
  const { page } = planner;
  const readout = page.getByRole('note', { name: 'Under the pointer' });
  return {
    compass: planner.button('Face north'),
    ownView: page.getByRole('img', { name: 'Your view' }),
    pin: (name: string) => planner.centreOf(planner.button(name)),
    async groundAt({ x, y }: Point) {
      await page.mouse.move(x, y);
      await nextFrames(planner);
      const parts = (await readout.innerText()).split('·');
      const [east, north, z] = parts.map((part) => parseFloat(part.replace(/[^\d.]/g, '')));
      return { x: east, y: north, z };
    },
  };
}

function nextFrames({ page }: Planner) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Every frame begins by clearing the canvas. */
async function countFrames({ page }: Planner) {
  await page.addInitScript(() => {
    const { clear } = WebGL2RenderingContext.prototype;
    globalThis.clears = 0;
    WebGL2RenderingContext.prototype.clear = function (mask) {
      globalThis.clears++;
      clear.call(this, mask);
    };
  });
  return async function framesIn(milliseconds: number) {
    const before = await page.evaluate<number>('clears');
    await page.waitForTimeout(milliseconds);
    return (await page.evaluate<number>('clears')) - before;
  };
}

test('a planner orbits, reads the plan, flies and drives', async ({ planner }) => {
  const { page } = planner;
  const { compass, ownView, pin, groundAt } = instrumentsOf(planner);
  const framesIn = await countFrames(planner);
  await planner.crossRidge();

  await test.step('a zoom keeps the ground under the cursor, and the compass turns back north', async () => {
    const spot = await planner.inViewport(0.3, 0.35);
    const [before, goal] = [await groundAt(spot), await pin('Goal')];
    expect(before.z).toBeCloseTo(500, -1);
    await page.mouse.wheel(0, -200);
    await expect.poll(async () => gap(await pin('Goal'), goal)).toBeGreaterThan(50);
    expect(gap(await groundAt(spot), before)).toBeLessThan(10);
    await page.mouse.down({ button: 'right' });
    await page.mouse.move(spot.x + 100, spot.y);
    await page.mouse.up({ button: 'right' });
    await expect(compass).toHaveAttribute('title', /Heading 46°/);
    await compass.click();
    await expect(compass).toHaveAttribute('title', /Heading 0°/);
  });

  await test.step('the plan is to scale, and the minimap leads to a place', async () => {
    await planner.button('Plan view').click();
    await planner.button('Show the whole terrain').click();
    const map = page.getByRole('group', { name: 'Minimap' });
    const { width, height } = await map.boundingBox();
    await map.click({ position: { x: width / 3, y: height / 4 } });
    const middle = await groundAt(await planner.inViewport(0.5, 0.5));
    expect(gap(middle, { x: 402_000, y: 4_703_000 })).toBeLessThan(100);
    const scale = page.getByRole('img', { name: /^Scale/ });
    const [figure, unit] = (await scale.innerText()).split(' ');
    const metres = Number(figure) * (unit === 'km' ? 1000 : 1);
    const pixels = (await scale.locator('i').boundingBox()).width;
    const length = (gap(await pin('Start'), await pin('Goal')) * metres) / pixels;
    expect(length / gap(RIDGE.west, RIDGE.east)).toBeCloseTo(1, 1);
  });

  await test.step('in flight W flies, and is neither a shortcut nor taken from a field', async () => {
    await planner.button('Fly').click();
    await nextFrames(planner);
    const before = await ownView.getAttribute('transform');
    await page.keyboard.down('w');
    await expect(ownView).not.toHaveAttribute('transform', before);
    await page.keyboard.up('w');
    await expect(planner.button('Select (V)')).toHaveAttribute('aria-pressed', 'true');
    await planner.field('Start x').clear();
    await page.keyboard.type('wasd');
    await expect(planner.field('Start x')).toHaveValue('wasd');
    await page.keyboard.press('Escape');
  });

  await test.step('a drive and the long section move each other', async () => {
    await page.getByRole('tab', { name: 'Long section' }).click();
    const slider = page.getByRole('slider');
    const cursor = async () => Number(await slider.getAttribute('aria-valuenow'));
    const drive = page.getByRole('group', { name: 'Drive' });
    await planner.button('Drive the road').click();
    await expect(planner.button('Goal')).toBeHidden();
    await slider.press('Home');
    await planner.button(/^Pace/).click();
    await expect(drive).toContainText(/0\+\d+ · 60 km\/h/);
    await expect.poll(cursor).toBeGreaterThan(20);
    await planner.button('Pause (Space)').click();
    await slider.press('Home');
    await expect(drive).toContainText('0+000');
    await expectAccessible(page, '[aria-label=Terrain]');
    await page.keyboard.press('Escape');
    await expect(planner.button('Orbit')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('no frame is drawn while nothing changes', async () => {
    await expect.poll(() => framesIn(2000)).toBe(0);
    expect((await Promise.all([framesIn(1000), groundAt(await planner.inViewport(0.3, 0.2))]))[0]).toBe(0);
    expect(await page.evaluate('clears')).toBeGreaterThan(0);
  });
});

test('fingers pan, pinch and twist, and a teammate sees it on the minimap', async ({
  planner,
  newPlanner,
}) => {
  const { compass, pin } = instrumentsOf(planner);
  await planner.crossRidge();
  const devtools = await planner.page.context().newCDPSession(planner.page);
  const spot = await planner.inViewport(0.5, 0.3);
  async function touch(...steps: number[][][]) {
    for (const [index, fingers] of steps.entries()) {
      const touchPoints = fingers.map(([x, y], id) => ({ id, x: spot.x + x, y: spot.y + y }));
      await devtools.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints,
      });
    }
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const pair = (x: number, y: number) => [
    [-x, -y],
    [x, y],
  ];
  const span = async () => gap(await pin('Start'), await pin('Goal'));

  const [start, before] = [await pin('Start'), await span()];
  await touch([[0, 0]], [[30, 0]], [[60, 0]]);
  await expect.poll(async () => (await pin('Start')).x - start.x).toBeGreaterThan(50);
  await touch(pair(100, 0), pair(75, 0), pair(50, 0));
  await expect.poll(async () => (await span()) / before).toBeLessThan(0.6);
  await touch(pair(80, 0), pair(70, 30), pair(60, 60));
  await expect(compass).toHaveAttribute('title', /Heading 315°/);

  const second = await newPlanner();
  await second.page.goto(await planner.link());
  await expect(second.page.getByRole('img', { name: /^View of/ })).toHaveAttribute(
    'transform',
    /rotate\(-4[45]/,
  );
});

test('the panels work after a lost context, and the terrain comes back with it', async ({ planner }) => {
  const { page } = planner;
  const { pin } = instrumentsOf(planner);
  const framesIn = await countFrames(planner);
  const first = await planner.crossRidge();
  const start = await pin('Start');
  const loser = await page.evaluateHandle(() =>
    document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(planner.alert('The browser has stopped WebGL')).toBeVisible();
  await planner.type('Goal x', RIDGE.east.x + 500);
  await expect.poll(async () => (await planner.figures()).length).toBeGreaterThan(first.length);

  await page.evaluate('clears = 0');
  await loser.evaluate((extension) => extension.restoreContext());
  await expect(planner.alert('The browser has stopped WebGL')).toBeHidden();
  await expect.poll(() => page.evaluate('clears')).toBeGreaterThan(0);
  await expect.poll(() => framesIn(1000)).toBe(0);
  expect(gap(await pin('Start'), start)).toBeLessThan(1);
});
