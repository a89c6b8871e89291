import { terrainOf } from '../testing/scenarios';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/test';

const [WEST, EAST] = [100, 1900].map((x) => ({ x, y: 600 }));
const DESIGN = { effort: 'draft', alternatives: 0, standard: { designSpeed: 30, maxGrade: 10 } };

test('two points and a traffic figure give a pass, a tunnel and their break-even, and a report for the client @journey', async ({
  planner,
}) => {
  const { page } = planner;
  const [table, breakEven] = [
    page.getByRole('table', { name: 'Options' }),
    page.getByRole('status', { name: 'Break-even' }),
  ];
  await planner.open(
    { routes: [{ name: 'Main', waypoints: [WEST, EAST], design: DESIGN, study: 2 }] },
    terrainOf((x) => 100 + 70 * Math.exp(-(((x - 1000) / 350) ** 2))),
  );
  await planner.road();
  const sheet = page.getByRole('tabpanel');
  await sheet.getByRole('button', { name: /^Explore/ }).click();
  await expect(table.getByRole('button', { name: /tunnel/ })).toBeVisible();
  await expect(breakEven).toHaveText('Give the traffic to see which of them pays.');
  await sheet.getByRole('textbox', { name: 'Traffic' }).fill('5000');
  await page.keyboard.press('Enter');
  await expect(breakEven).toContainText(/tunnel.*above [\d\s]+ /);
  const [verdict] = (await breakEven.innerText()).match(/wins above [^.]*/);
  await table.getByRole('button', { name: /tunnel/ }).click();
  await expect(planner.result).toContainText('Tunnel');
  await page.getByLabel('Map the corridor near the best').check();
  await expect(page.getByRole('list', { name: 'Corridor map' })).toBeVisible();
  await expectAccessible(page, '[role=tabpanel]');
  await page.getByRole('tab', { name: 'Sensitivity' }).click();
  await expect(sheet).toContainText('Discount rate');
  await expectAccessible(page, '[role=tabpanel]');

  await planner.button('Report').click();
  const report = page.getByRole('dialog', { name: 'Report' });
  await planner.button('Title and recommendation').click();
  await planner.field('Client').fill('<b>Valley roads');
  await planner.field('Recommendation').fill('Count the traffic first.');
  await planner.button('Save').click();
  for (const text of ['<b>Valley roads', 'Count the traffic first.', 'Standard and typical section', verdict])
    await expect(report).toContainText(text);
  const pageSizes = async (paper: string) => {
    await planner.choose('Paper', paper);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([.\d]+) ([.\d]+)/g)];
    return [
      ...new Set(
        boxes.map((box) =>
          box
            .slice(1)
            .map((side) => Math.round(Number(side) / 2.835))
            .join(' × '),
        ),
      ),
    ];
  };
  expect(await pageSizes('A3')).toEqual(['420 × 297']);
  expect(await pageSizes('Letter')).toEqual(['279 × 216']);
});
