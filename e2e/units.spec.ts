import { expect, test } from './support/test';

/** A unit after a figure, a comma or "per", except in the headings of map coordinates. */
const METRIC = /(\d|(?<!\b[xy]),|per)\s(k?m[²³]?|ha)(?![a-z])/;

test('US units leave no metric figure on the panels, the sheets or the report, and change no road', async ({
  planner,
}) => {
  const { page } = planner;
  const sheet = page.getByRole('tabpanel').last();
  /** With what folded sections and empty fields hold. */
  const expectNoMetric = async () => {
    const text = await page.evaluate(() => {
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT);
      const found = [];
      while (texts.nextNode()) {
        const element = texts.currentNode as HTMLInputElement;
        if (element.matches('script, [aria-label="Under the pointer"]')) continue;
        const own = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
        // The 0 stands for a figure in the element before, as in a field with its unit.
        found.push(
          `0 ${own.map(({ textContent }) => textContent).join('')}`,
          element.placeholder,
          element.ariaLabel,
        );
      }
      return found;
    });
    expect(text.filter((each) => METRIC.test(each ?? ''))).toEqual([]);
  };
  await planner.openRidge();
  // The names of the others hold a speed, which stays as their source has it.
  await planner.choosePreset('Local road');
  await planner.choose('Effort', 'Draft');
  await planner.placeEnds();
  const road = await planner.road();

  await planner.choose('Units', 'US units');
  await planner.unfold('Cross-section');
  await planner.field('Formation width').focus();
  await planner.field('Formation width').blur();
  const shown = await planner.road();
  expect(shown.price).toBe(road.price);
  expect(shown.length).toBeCloseTo(road.length / 1.609344, 1);
  for (const [name, figure] of [
    ['Long section', /\d SF/],
    ['Quantities', /\d acres/],
    ['Mass haul', /\d CY/],
    ['Elements', /Radius, ft/],
    ['Audit', /\d ft/],
    ['Comparison', /\d mi/],
  ] as const) {
    await page.getByRole('tab', { name }).click();
    await expect(sheet).toContainText(figure);
    await expectNoMetric();
  }
  await planner.button('Report').click();
  await expect(page.getByRole('dialog', { name: 'Report' })).toContainText(/Contours every \d0+ ft/);
  await expectNoMetric();
  await page.keyboard.press('Escape');

  await planner.type('Formation width', 400);
  await expect(planner.alert('from 1.64 to 328.1 ft')).toBeVisible();
  await planner.type('Formation width', '30,5');
  await expect(planner.field('Formation width')).toHaveValue('30.5');
  await planner.choose('Units', 'Metric');
  await expect(planner.field('Formation width')).toHaveValue('9.2964');

  // The server draws the home page in metric, and the console must stay free of errors.
  await planner.choose('Units', 'US units');
  await expect(planner.saveState).toHaveText(/Saved/);
  await planner.goHome();
  await page.getByTitle(/^Your name/).click();
  await expect(planner.choice('Units')).toHaveValue('us');
  await expectNoMetric();
});
