import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { RIDGE } from '../testing/ridge';
import { expect, test } from './support/test';

test('a heightmap asks for its size, and is shown and cropped before it is imported', async ({ planner }) => {
  const data = Uint16Array.from({ length: 101 * 101 }, (_, at) => 500 * (at % 101));
  await planner.goHome();
  await planner.dropFile('ramp.png', encode({ width: 101, height: 101, depth: 16, channels: 1, data }));
  await expect(planner.alert('Give its width in metres')).toBeVisible();
  await planner.type('Width', 2000);
  await planner.type('Lowest height', 100);
  await planner.type('Highest height', 300);
  await planner.unfold('Crop');
  await planner.type('From the west', 50);
  await expect(planner.page.getByRole('dialog')).toContainText('200 to 300 m');
  await planner.button('Use this terrain').click();
  await planner.button('Zones and water').click();
  await expect(planner.page.getByText('1.00 km × 2.00 km')).toBeVisible();
});

test('a route is downloaded in the coordinates of its terrain', async ({ planner }) => {
  await planner.crossRidge();
  await planner.button('Export').click();
  const download = planner.page.waitForEvent('download');
  await planner.button(/^LandXML/).click();
  expect((await download).suggestedFilename()).toBe('ridge.xml');
  const xml = readFileSync(await (await download).path(), 'utf8');
  const [, north, east] = /<Start>(\S+) (\S+)</.exec(xml).map(Number);
  expect(Math.hypot(east - RIDGE.west.x, north - RIDGE.west.y)).toBeLessThan(50);
  expect(xml).toContain('epsgCode="32631"');
});
