import { STRETCH_COLOURS } from '../app/_viewport/core/colours';
import { terrainOf } from '../testing/scenarios';
import { expect, test } from './support/test';

const PLAIN = terrainOf((x, y) => 100 + 3 * Math.sin(x / 200) + Math.sin(y / 150));
const [START, GOAL] = [200, 1800].map((x) => ({ x, y: 600 }));

/** A detour that nothing asks for, so that a full search has something to offer. */
const DETOUR = {
  plan: [START, { x: 600, y: 850, radius: 150 }, { x: 1000, y: 600, radius: 150 }, GOAL],
  profile: [0, 1700].map((s) => ({ s, z: 101 })),
};

test('the road follows a drag with its price, is mended at the drop, and a full search offers a cheaper one @pixels', async ({
  planner,
}) => {
  const route = { name: 'Main', waypoints: [START, GOAL], design: { effort: 'draft' } };
  await planner.open({ routes: [{ ...route, earlier: { alignment: DETOUR } }] }, PLAIN);
  const before = await planner.road();
  const price = planner.result.getByRole('definition').last();
  const priceBefore = await price.getAttribute('title');
  await expect(planner.button('Use it')).toBeVisible();

  await planner.inViewport(0, 0);
  await planner.hold(planner.button('Goal'), { x: 0, y: 20 });
  await expect(price).not.toHaveAttribute('title', priceBefore);
  const held = await planner.centreOf(planner.button('Goal'));
  // The road that was there ends 20 pixels above the pin.
  const isLevelWithPin = ({ x, y }) => Math.abs(x - held.x) < 40 && Math.abs(y - held.y) < 8;
  await expect
    .poll(async () => (await planner.pixelsOf(STRETCH_COLOURS.road)).filter(isLevelWithPin).length)
    .toBeGreaterThan(10);
  await expect(planner.button('Undo')).toBeDisabled();
  await planner.page.mouse.up();
  await expect(planner.button('Undo')).toBeEnabled();
  const mended = await planner.road();
  await expect(planner.result).toContainText('Mended after an edit');
  expect(mended.price).not.toBe(before.price);
  expect(mended.length).toBeCloseTo(before.length, 1);

  await expect(planner.result).toContainText(/A full search found a road that costs .* less/);
  expect(await planner.road()).toEqual(mended);
  await planner.button('Use it').click();
  await expect(planner.result).toContainText('The cheapest road found');
  expect((await planner.road()).price).toBeLessThan(mended.price);
  await expect(planner.result).not.toContainText('full search');

  await planner.button('Undo').click();
  await expect(planner.result).toContainText('Mended after an edit');
  expect(await planner.road()).toEqual(mended);
});
