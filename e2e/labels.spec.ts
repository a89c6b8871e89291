import { RIDGE } from '../testing/ridge';
import { cableTo } from '../testing/sync/cable';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const NAMES = ['Żółć', 'Ελλάδα', '東京 🗼', '<b>Mast</b>'];

async function labelsOf({ viewport }: Planner): Promise<string[]> {
  const canvas = viewport.locator('canvas[data-engine]');
  return JSON.parse((await canvas.getAttribute('data-labels')) ?? '[]');
}

async function setSwitch(planner: Planner, name: string, isOn: boolean) {
  await planner.button('Look of the landscape').click();
  await planner.page.getByRole('checkbox', { name }).setChecked(isOn);
  await planner.page.keyboard.press('Escape');
}

test('stations and names are labelled in any script, offline, with no third party @pixels', async ({
  newPlanner,
  server,
}) => {
  const cable = await cableTo(server.url);
  const home = new URL(cable.url).origin.replace('127.0.0.1', 'trasa.test');
  const planner = await newPlanner(home);
  const { page } = planner;
  const labels = () => labelsOf(planner);
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await planner.openRidge();
  await expect(planner.saveState).toHaveAttribute('title', /Ready to work offline/);
  cable.cut();
  await planner.choose('Method', 'Trace');
  await planner.placeEnds();

  await test.step('stations are round in either system of units', async () => {
    await expect.poll(labels).toEqual(expect.arrayContaining(['1+000', '2+000']));
    await planner.choose('Units', 'US units');
    await expect.poll(labels).toEqual(expect.arrayContaining(['100+00']));
    expect((await labels()).filter((text) => !/^\d+\+00$/.test(text))).toEqual([]);
    await planner.choose('Units', 'Metric');
  });

  await test.step('a site has a label, unless its pin shows the name', async () => {
    await planner.button('Sites').click();
    await planner.choose('New sites are', 'Landing');
    for (const [index, name] of NAMES.entries()) {
      await planner.type(
        'Add sites by coordinates',
        `${RIDGE.west.x + 1200 * index}, ${RIDGE.west.y - 1400}`,
      );
      await planner.viewport.getByRole('button', { name: /^Landing/ }).click();
      await planner.type('Site name', name);
      await expect(planner.viewport.getByText(name, { exact: true })).toBeVisible();
    }
    await expect.poll(labels).toEqual(expect.arrayContaining(NAMES.slice(0, -1)));
    expect(await labels()).not.toContain(NAMES.at(-1));
    await planner.viewport.getByRole('button', { name: 'Start', exact: true }).click();
    await expect.poll(labels).toEqual(expect.arrayContaining(NAMES));
  });

  await test.step('each is drawn under its pin, until the switch is off', async () => {
    const pins = await Promise.all(
      NAMES.map((name) => planner.centreOf(planner.viewport.getByRole('button', { name }))),
    );
    async function drawn() {
      const halo = await planner.pixelsOf('#14181d');
      const under = (pin) =>
        halo.filter(({ x, y }) => Math.abs(x - pin.x) < 35 && Math.abs(y - pin.y - 22) < 8);
      return pins.map((pin) => under(pin).length > 20);
    }
    await expect.poll(drawn).toEqual([true, true, true, true]);
    await setSwitch(planner, 'Labels', false);
    await expect.poll(drawn).toEqual([false, false, false, false]);
    await setSwitch(planner, 'Labels', true);
    await expect.poll(labels).toContain('1+000');
  });

  await test.step('the frame rate is measured in a drive, which has no labels, and not at rest', async () => {
    const frameRate = page.getByRole('group', { name: 'Frame rate' });
    await expect(frameRate).toBeHidden();
    await setSwitch(planner, 'Frame rate', true);
    await planner.button('Drive the road').click();
    await expect.poll(labels).toEqual([]);
    await expect(frameRate.locator('canvas:visible')).toHaveCount(2);
    await page.keyboard.press('Escape');
    await expect.poll(labels).not.toEqual([]);
    await expect(frameRate).toContainText('At rest');
    await expectAccessible(page, '[aria-label=Terrain]');
  });

  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(home))).toEqual([]);
  expect(requests.filter((url) => url.endsWith('.woff'))).not.toEqual([]);
});
