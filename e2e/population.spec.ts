import { villageAt } from '../testing/people';
import { geoJsonOf, utf8 } from '../testing/vectors';
import { expect, test } from './support/test';

test('a town and its imported buildings steer a route, and show in the overlay and the comparison', async ({
  planner,
}) => {
  const { page } = planner;
  const middle = { x: 401_500, y: 4_702_000 };
  await planner.openRidge();
  await planner.choose('Method', 'Trace');
  await planner.placeEnds({ ...middle, y: middle.y - 1500 }, { ...middle, y: middle.y + 1500 });
  const plain = await planner.figures();
  await expect(page.getByText('People and buildings')).toBeHidden();

  const houses = villageAt(middle, 20).map((corners): [string, unknown] => [
    'Polygon',
    [[...corners, corners[0]].map(({ x, y }) => [x, y])],
  ]);
  const town = { name: 'Vila', population: 1500 };
  await planner.dropFile(
    'cadastre.geojson',
    utf8(geoJsonOf([['Point', [middle.x, middle.y], town], ...houses])),
  );
  const targetOf = (name: string) => page.getByRole('listitem', { name }).getByLabel('Import as');
  await targetOf('1 point').selectOption('Sites');
  await targetOf('400 areas').selectOption('Buildings');
  await planner.button('Add to the scenario').click();
  await expect(page.getByRole('region', { name: 'Imported buildings' })).toContainText('400');

  await planner.button('Look of the landscape').click();
  await planner.choose('Ground', 'Population');
  await planner.button('Look of the landscape').click();
  await expect(page.getByText('People per km²')).toBeVisible();
  await page.getByRole('tab', { name: 'Comparison' }).click();
  const cells = page.getByRole('table', { name: 'Routes and alternatives' }).getByRole('cell');
  await expect(cells.nth(-2)).toHaveText('0');
  await expect(cells.last()).toHaveText(/^1\s\d{3}$/);

  await planner.button('Routes').click();
  await planner.unfold('People and buildings');
  await planner.type('Pull of people', -5);
  await expect.poll(async () => (await planner.figures()).length).toBeGreaterThan(plain.length + 0.2);
  await planner.type('People served within', 200);
  await expect(cells.last()).toHaveText('0');
  await planner.type('People served within', 3000);
  await expect(cells.last()).toHaveText(/^1\s500$/);
});
