import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

test('each example opens with its roads and no search, from a home page without three.js @package', async ({
  newPlanner,
  server,
}) => {
  const planner = await newPlanner(server.plainUrl);
  const { page } = planner;
  const [scripts, resultRequests] = [[], []];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text().catch(() => ''));
    if (response.url().includes('/results/'))
      resultRequests.push(`${response.request().method()} ${response.status()}`);
  });
  const hasThree = async () => (await Promise.all(scripts)).some((text) => text.includes('__THREE__'));

  await planner.goHome();
  for (const picture of await page.getByRole('region', { name: 'Examples' }).locator('img').all())
    await picture.evaluate((image: HTMLImageElement) => image.decode());
  await expect(planner.button('Wind farm among towns')).toBeInViewport();
  await expect(planner.button('Choose files')).toBeInViewport();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await hasThree()).toBe(false);

  await planner.button('Pass or tunnel').press('Enter');
  await expect(planner.result).toContainText('keeps every rule');
  await expect(page.getByRole('status', { name: 'Break-even' })).toContainText(/base tunnel.*above/);
  await expect(planner.button(/^(Explore|Continue)/)).toHaveCount(0);
  expect(await hasThree()).toBe(true);

  await planner.goHome();
  await expect(page.getByRole('link', { name: 'Pass or tunnel' })).toBeVisible();
  await planner.button('Forest road').click();
  await expect(planner.result).toContainText('keeps every rule');

  await planner.goHome();
  await planner.button('Wind farm among towns').click();
  await expect(page.getByText('Price by branch')).toBeVisible();
  // Two routes and a study of six solves, one route and one network, and each was found among the stored results.
  // The page can show a result before the test hears of its response.
  await expect.poll(() => resultRequests).toEqual(Array(10).fill('GET 200'));
});
