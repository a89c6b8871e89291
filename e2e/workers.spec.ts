import { expect, test } from './support/test';

test('the heights are shared where a browser allows it, and workers end when they are done with', async ({
  newPlanner,
}) => {
  const planner = await newPlanner();
  const { page } = planner;
  const [urls, scripts] = [[], []];
  page.context().on('response', (response) => {
    urls.push(response.url());
    if (response.url().endsWith('.js')) scripts.push(response.text().catch(() => ''));
  });
  await planner.goHome();
  await expect
    .poll(() =>
      page
        .getByRole('img', { name: 'The landscape from above' })
        .evaluate((canvas) => canvas.getContext('2d').getImageData(9, 9, 1, 1).data[3]),
    )
    .toBe(255);
  expect(urls.filter((url) => url.includes('/gdal/'))).toEqual([]);
  expect((await Promise.all(scripts)).filter((text) => /WebGLRenderer|GDALOpenEx/.test(text)).length).toBe(0);

  await planner.crossRidge();
  const isShared = () => typeof SharedArrayBuffer !== 'undefined';
  expect(
    new Set(await Promise.all([page, ...page.workers()].map((each) => each.evaluate(isShared)))),
  ).toEqual(new Set([true]));

  const before = page.workers().length;
  let started = 0;
  page.on('worker', () => started++);
  await planner.button('Export').click();
  for (const unit of ['Feet', 'Metres', 'US survey feet']) {
    await planner.choose('Unit', unit);
    await expect(page.locator('dialog [aria-busy=false]')).toBeVisible();
  }
  expect(started).toBe(1);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(before);

  await page.context().route('**/_next/static/chunks/*.js', (route) => route.abort());
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await planner.button('Export').click();
  await expect(planner.alert('A part of Trasa did not load')).toBeVisible();
});
