import { expect, test } from './support/test';

test('towns are generated, overridden, cleared and built again, each as one step to undo', async ({
  planner,
}) => {
  const { page } = planner;
  const sites = page.getByRole('region', { name: 'Sites', exact: true });
  const towns = sites.getByRole('button', { name: /people$/ });
  const summary = sites.getByText(/buildings, .* of streets/);
  await planner.openRidge();
  await page.getByRole('button', { name: 'Sites', exact: true }).click();
  await planner.unfold('Made-up towns');
  await planner.type('Number of towns', 2);
  await planner.button('Generate towns').click();
  await expect(towns).toHaveCount(2);

  await towns.first().click();
  const built = await summary.innerText();
  await planner.unfold('Society');
  await planner.type('Population', 120);
  await expect(summary).toHaveText(/^120 people, \d\d buildings/);
  await expect(sites).toContainText('Set by hand.');

  await planner.button('Clear its streets and houses').click();
  await expect(planner.field('Population')).toHaveValue('120');
  await planner.button('Build streets and houses').click();
  await expect(summary).toHaveText(/^120 people/);

  for (let step = 0; step < 3; step++) await planner.button('Undo').click();
  await expect(summary).toHaveText(built);
  await planner.button('Undo').click();
  await expect(sites.getByRole('listitem')).toHaveCount(0);
});
