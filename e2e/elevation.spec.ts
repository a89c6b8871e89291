import { zipSync } from 'fflate';
import { TileServer } from '../testing/tile-server';
import { TestServer } from './support/server';
import { expect, test } from './support/test';

const hills = (longitude, latitude) =>
  1500 + 200 * Math.sin(300 * longitude + Math.sin(500 * latitude)) * Math.cos(400 * latitude);

const tiles = new TileServer(hills);
let server: TestServer;

test.beforeAll(async () => {
  await tiles.start();
  server = new TestServer({ TRASA_TILES: tiles.address, TRASA_TILES_CREDIT: 'Made-up hills' });
  await server.start();
});

test.afterAll(async () => {
  await Promise.all([server.stop(), tiles.stop()]);
  server.data.remove();
});

/** Two small tiles so far apart that, joined, they are over the limit. */
function farTiles() {
  const tile = (corner) =>
    Buffer.from(
      `ncols 60 \nnrows 60\nxllcorner ${corner}\nyllcorner ${corner}\ncellsize 1\n${'7 '.repeat(3600)}`,
    );
  return zipSync({ 'near.asc': tile(0), 'far.asc': tile(9940) });
}

test('a place becomes a terrain, and one over the limit is cropped to replace it', async ({ newPlanner }) => {
  const planner = await newPlanner(server.url);
  const { page } = planner;
  const dialog = page.getByRole('dialog');
  await planner.goHome();
  await planner.button('Fetch the terrain').click();
  await expect(planner.field('Latitude')).toBeFocused();
  await page.evaluate(() => navigator.clipboard.writeText(`42°32'24"N 1°43'12"E`));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(planner.field('Longitude')).toHaveValue('1.72');
  const size = page.getByRole('form', { name: 'Terrain of a place' }).getByLabel('Size');
  await size.fill('2000');

  tiles.interfere = () => true;
  await planner.button('Fetch the terrain').click();
  await planner.button('Cancel').click();
  tiles.interfere = (response) => !!response.writeHead(400).end();
  await planner.button('Fetch the terrain').click();
  await expect(planner.alert('The server of the map tiles answered 400')).toBeVisible();

  tiles.interfere = () => false;
  await planner.button('Fetch the terrain').click();
  await expect(dialog).toContainText(/1\s300 to 1\s700 m/);
  await planner.button('Use this terrain').click();
  await planner.button('Zones and water').click();
  await expect(page.getByText('2.00 km × 2.00 km')).toBeVisible();
  await planner.unfold('Terrain credit');
  await expect(page.getByText('Made-up hills')).toBeVisible();

  await page
    .getByLabel('New terrain')
    .setInputFiles({ name: 'survey.zip', mimeType: 'application/zip', buffer: Buffer.from(farTiles()) });
  await expect(planner.button(/^Use 2.* m cells$/)).toBeVisible();
  await expect(planner.button('Use this terrain')).toBeDisabled();
  const map = await page.getByRole('img', { name: 'The terrain from above' }).boundingBox();
  await page.mouse.move(map.x + map.width / 20, map.y + 0.95 * map.height);
  await page.mouse.down();
  await page.mouse.move(map.x - 5, map.y + map.height + 5);
  await page.mouse.up();
  await expect(dialog).toContainText(/Heights7 to 7 m/);
  await planner.button('Use this terrain').click();
  await expect(page.getByText('The terrain is replaced')).toBeVisible();
});
