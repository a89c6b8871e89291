import { RIDGE } from '../testing/ridge';
import { geoJsonOf, utf8 } from '../testing/vectors';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/test';

test('files become a route, zones and a line to compare with, and a damaged one changes nothing', async ({
  planner,
}) => {
  const { page } = planner;
  const dialog = page.getByRole('dialog');
  const { west, east } = RIDGE;
  await planner.openRidge();
  await expect(planner.button('Import')).toBeVisible();

  const table = `Ends\r\nname;A;B\r\nMolí;${west.y},5;${west.x}\r\nHut;${west.y};402000\r\nFar;1;1`;
  await page
    .getByLabel('Files to import')
    .setInputFiles({ name: 'ENDS.CSV', mimeType: 'text/csv', buffer: Buffer.from(table, 'latin1') });
  await planner.choose('Code page', 'Western European (1252)');
  await planner.choose('Easting or longitude', 'B');
  await planner.choose('Northing or latitude', 'A');
  await expect(dialog).toContainText('Skipped 1: off the terrain (Far).');
  await expect(dialog).toContainText('Molí, Hut');
  await planner.button('Add to the scenario').click();
  await expect(dialog).toBeHidden();
  expect(await planner.point('Start')).toEqual({ x: west.x, y: west.y + 0.5 });
  await planner.choose('Method', 'Trace');
  await planner.figures();

  const map = geoJsonOf([
    [
      'LineString',
      [
        [west.x, west.y + 500],
        [east.x, east.y + 500],
      ],
      { name: 'Old road', sort: 'road' },
    ],
    [
      'LineString',
      [
        [404_000, 4_700_500],
        [404_200, 4_703_500],
      ],
      { name: 'Brook', sort: 'river' },
    ],
  ]);
  await planner.dropFile('map.geojson', utf8(map.slice(0, -30)));
  await expect(planner.alert('map.geojson cannot be imported.')).toBeVisible();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toBeHidden();

  await planner.dropFile('map.geojson', utf8(map));
  await planner.choose('Group by', 'sort');
  const rivers = dialog.getByRole('listitem', { name: 'river: 1 line' });
  await rivers.getByLabel('Import as').selectOption('Zones');
  await rivers.getByLabel('Rule').selectOption('Water');
  await expectAccessible(page, 'dialog');
  await planner.button('Add to the scenario').click();
  await expect(planner.button('Brook Water')).toBeVisible();
  await planner.button('Old road 4.00 km').click();
  const references = page.getByRole('region', { name: 'Reference lines' });
  await expect(references).toContainText(/(2\.9\d|3\.00) km shorter/);
  await expect(references).toContainText(/Mean distance from the line(4[89]|5[01])\d m/);

  await page.keyboard.press('Control+z');
  await expect(planner.button('Brook Water')).toBeHidden();
  await expect(references).toContainText('Import a line');
});
