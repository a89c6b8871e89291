import { RIDGE, ridgeTiff } from '../testing/ridge';
import { expect, test } from './support/test';

test('a file that is not a terrain is named with its cause, and the form keeps its values', async ({
  planner,
}) => {
  await planner.goHome();
  await planner.type('Seed', 77);
  await planner.dropFile('minutes.tif', Buffer.from('Minutes of the meeting'));
  await expect(planner.alert('minutes.tif cannot be used as terrain. It is not a GeoTIFF')).toBeVisible();
  await planner.dropFile('half.tif', ridgeTiff().slice(0, 9000));
  await expect(planner.alert('half.tif cannot be used as terrain. It is cut short')).toBeVisible();
  await planner.button('Cancel').click();
  await expect(planner.field('Seed')).toHaveValue('77');
  await expect(planner.page.getByText('None yet')).toBeVisible();
});

test('nothing goes ahead while a field shows an error, and the click that ends the typing counts', async ({
  planner,
}) => {
  const { page } = planner;
  await planner.loseWebGl();
  await planner.goHome();
  const preview = page.getByRole('img', { name: 'The landscape from above' });
  await planner.field('Seed').fill('seven');
  await planner.button('Create scenario').click();
  await expect(planner.alert('Seed')).toBeVisible();
  await expect(preview).toBeHidden();
  await expect(planner.field('Seed')).toBeFocused();
  await planner.type('Seed', 7);
  await expect(preview).toBeVisible();

  await planner.dropFile('ridge.tif', ridgeTiff());
  await expect(page.getByRole('dialog')).toContainText('151 × 101');
  await planner.field('Cell').fill('-5');
  await planner.button('Use this terrain').click();
  await expect(planner.field('Cell')).toBeFocused();
  await planner.type('Cell', '');
  await planner.field('Coordinate system').fill('EPSG:32632');
  await planner.button('Use this terrain').click();
  await planner.button('Zones and water').click();
  await expect(page.getByRole('complementary')).toContainText('EPSG:32632');
});

test('a waypoint off the terrain or in a hole is refused by name, and nothing is lost', async ({
  planner,
}) => {
  const figures = await planner.crossRidge();

  await planner.typePoint('Goal', { x: 9, y: RIDGE.east.y });
  await expect(
    planner.alert('The goal (9, 4702000) is off the terrain, which covers x 400000 to 406000'),
  ).toBeVisible();
  await planner.typePoint('Goal', RIDGE.hole);
  await expect(planner.alert('The goal (400600, 4700600) is in a hole')).toBeVisible();
  expect(await planner.point('Goal')).toEqual(RIDGE.hole);
  await planner.page.keyboard.press('Escape');
  expect(await planner.point('Goal')).toEqual(RIDGE.east);

  await planner.drag(planner.button('Start'), { x: 0, y: -290 });
  await expect(planner.alert(/The start .* is off the terrain/)).toBeVisible();
  expect(await planner.point('Start')).toEqual(RIDGE.west);

  await planner.type('Grade limit', 'steep');
  await expect(planner.alert('Grade limit must be a number')).toBeVisible();
  expect(await planner.figures()).toEqual(figures);
});
