import { withDatabase } from '../lib/cli/storage-place';
import { geoTiff } from '../testing/geotiff';
import { RIDGE } from '../testing/ridge';
import { roughTerrain } from '../testing/sync/rough-terrain';
import { Caller } from './support/caller';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const NAME = 'Low <b>road</b>';

async function saveVersion(planner: Planner, name: string) {
  await planner.button('Versions').click();
  await planner.type('Name of the new version', name);
  await expect(planner.page.getByRole('button', { name })).toBeVisible();
}

test('a version is compared, previewed, restored for everyone and forked @pixels', async ({
  planner,
  newPlanner,
}) => {
  const { page } = planner;
  const first = await planner.crossRidge();
  await saveVersion(planner, NAME);
  await planner.button('Routes').click();
  await planner.type('Goal y', RIDGE.east.y + 1200);
  await expect.poll(async () => (await planner.figures()).length).toBeGreaterThan(first.length);
  const teammate = await newPlanner();
  await teammate.page.goto(page.url());

  await planner.button('Versions').click();
  await page.getByRole('button', { name: NAME }).click();
  const differences = page.getByRole('region', { name: 'Differences' });
  await expect(differences).toContainText('The goal moved 1200 m.');
  await expect(differences.getByRole('row', { name: 'Length' })).toContainText(/\+\d/);
  await expect.poll(async () => (await planner.pixelsOf('#1b3fd1')).length).toBeGreaterThan(200);
  expect((await planner.pixelsOf('#ffb000')).length).toBeGreaterThan(100);

  await planner.button('Preview').click();
  const banner = page.getByRole('region', { name: 'Earlier version' });
  await expect(banner).toContainText(NAME);
  await planner.button('Routes').click();
  expect(await planner.figures()).toEqual(first);
  await expect(planner.field('Goal y')).not.toBeEditable();

  await banner.getByRole('button', { name: 'Restore' }).click();
  await planner.button('Restore for everyone').click();
  await expect(banner).toBeHidden();
  await expect.poll(() => teammate.point('Goal')).toEqual(RIDGE.east);

  await teammate.button('Versions').click();
  await teammate.page.getByRole('button', { name: 'Before restoring' }).click();
  await teammate.button('Fork').click();
  await expect(teammate.field('Scenario name')).toHaveValue('ridge (fork)');
  expect((await teammate.point('Goal')).y).toBe(RIDGE.east.y + 1200);
});

test('replacing the terrain makes a version, which brings the old terrain back', async ({ planner }) => {
  const { page } = planner;
  const overRidge = await planner.crossRidge();
  const plain = geoTiff({
    columns: 151,
    rows: 101,
    corner: [399_980, 4_704_020],
    cell: [40, 40],
    value: () => 500,
  });
  await planner.button('Zones and water').click();
  await page
    .getByLabel('New terrain')
    .setInputFiles({ name: 'plain.tif', mimeType: 'image/tiff', buffer: Buffer.from(plain) });
  await planner.button('Use this terrain').click();
  await expect(page.getByText('The terrain is replaced')).toBeVisible();
  await planner.button('Routes').click();
  await expect.poll(async () => (await planner.figures()).grade).toBe(0);

  await planner.button('Versions').click();
  await page.getByRole('button', { name: 'Before the terrain changed' }).click();
  await planner.button('Restore').click();
  await planner.button('Restore for everyone').click();
  await expect(page.getByRole('button', { name: 'Before restoring' })).toBeVisible();
  await planner.button('Routes').click();
  await expect.poll(() => planner.figures()).toEqual(overRidge);
});

test('a scenario whose stored terrain is cut short offers its versions, and a restore opens it for everyone', async ({
  server,
  planner,
  newPlanner,
}) => {
  const owner = new Caller(server.url);
  const { id, path, keys, terrainId } = await owner.create();
  const form = new FormData();
  form.set('terrain', new Blob([roughTerrain(0.01)]));
  await owner.send('PUT', `${path}/terrain`, form);
  await server.stop();
  // As an earlier Trasa would have taken it.
  await withDatabase({ dataFolder: server.data.path }, (sql) =>
    sql.query(
      `WITH cut AS (
        UPDATE "TerrainChunk" SET bytes = substr(bytes, 1, 1000) WHERE "terrainId" IN (
          SELECT "terrainId" FROM "ScenarioTerrain" WHERE "scenarioId" = $1 AND "terrainId" <> $2)
        RETURNING "terrainId")
      UPDATE "Terrain" SET "byteCount" = 1000 WHERE id IN (SELECT * FROM cut)`,
      [id, terrainId],
    ),
  );
  await server.start();

  const viewer = await newPlanner();
  await viewer.page.goto(`${server.url}/s/${id}#key=${keys.viewer}`);
  await expect(viewer.button('Preview')).toBeVisible();
  await expect(viewer.button('Restore')).toBeHidden();

  const { page } = planner;
  const [name, value] = owner.cookie.split('=');
  await page.context().addCookies([{ name, value, url: server.url }]);
  await page.goto(`${server.url}/s/${id}`);
  await expect(page.getByText('The terrain is damaged')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Versions' })).toContainText('Before the terrain changed');
  await planner.button('Restore').click();
  for (const person of [planner, viewer])
    await expect(person.page.getByRole('status', { name: 'Save state' })).toBeVisible();
  await expect(planner.field('Scenario name')).toHaveValue('Pass');
});
