import { NAMED_STANDARDS, PRESETS } from '../lib/road';
import { trasa } from '../testing/command-line';
import { soilOnRock } from '../testing/ground';
import { terrainOf } from '../testing/scenarios';
import { expect, test } from './support/test';

const HILLS = terrainOf(
  (x, y) => 100 + 45 * Math.sin(x / 170) * Math.cos(y / 130) + 6 * Math.sin((x + 2 * y) / 45),
);
const waypoints = [200, 1800].map((x) => ({ x, y: 600 }));
const { standard } = NAMED_STANDARDS.find(({ name }) => name === 'Mountain road, full rules');
const { fullPrices: prices } = PRESETS.find(({ label }) => label === 'Mountain road');

test('a browser and the command line find the same roads, to the last bit', async ({ planner }) => {
  const { page } = planner;
  const stored = [];
  page.on('response', (response) => {
    if (response.request().method() === 'PUT' && response.url().includes('/results/'))
      stored.push(response.url());
  });
  const routes = [
    { name: 'Design', waypoints, design: { standard, prices } },
    { name: 'Trace', waypoints, trace: { tunnels: {}, bridges: {} } },
  ];
  await planner.open({ ...soilOnRock(4), rainfall: 25, routes }, HILLS);
  await planner.road();
  await expect.poll(() => stored.length).toBe(routes.length);
  const results = await Promise.all(stored.map(async (url) => (await page.request.get(url)).json()));

  await planner.button('Export').click();
  const download = page.waitForEvent('download');
  await planner.button('Save the scenario as .trasa').click();
  const solved = JSON.parse(trasa('solve', await (await download).path(), '--json').stdout).routes;

  const inBrowser = ['design', 'trace'].map((method) => {
    const { result } = results.find((each) => each.method === method);
    const { cost, length } = result.road ?? result;
    return { status: 'ok', cost, length };
  });
  expect(solved).toMatchObject(inBrowser);
});
