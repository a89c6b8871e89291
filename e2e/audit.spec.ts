import { readFileSync } from 'node:fs';
import { NAMED_STANDARDS, PRESETS } from '../lib/road';
import { NO_FRAME } from '../lib/terrain/terrain';
import { bends, fieldOf } from '../testing/roads';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const PLAIN = { field: fieldOf(() => 0), frame: NO_FRAME };
/** A short arc, and then a sound curve the other way. */
const LINE = bends(0, [300, 0, 100], [600, 50, 900], [1000, 50]);
const BASIC = PRESETS.find(({ id }) => id === 'local').standard;

function openLine(planner: Planner, standard: object) {
  const waypoints = [LINE.plan[0], LINE.plan.at(-1)].map(({ x, y }) => ({ x, y }));
  return planner.open(
    { routes: [{ name: 'Main', waypoints, design: { standard, alignment: LINE } }] },
    PLAIN,
  );
}

test(
  'an older line is offered the full rules, and its findings are gone to, accepted and reported',
  { tag: '@journey' },
  async ({ planner }) => {
    const { page } = planner;
    await openLine(planner, BASIC);
    const before = await planner.road();
    await planner.result.getByRole('link', { name: /Local road, basic rules/ }).click();
    await expect(page.getByRole('dialog')).toContainText(/Least radius79.m.*no rule for the length of arcs/);
    await page.keyboard.press('Escape');

    await planner.button('Add the full rules').click();
    await page.getByRole('tab', { name: 'Audit' }).click();
    const findings = page.getByRole('region', { name: 'Findings' });
    await expect(findings).toContainText('2 findings, against “Local road, full rules”');
    await findings
      .getByRole('button', {
        name: /0\+292 The curve's arc is 16.51.m long, and the shortest allowed is 28.m/,
      })
      .click();
    await expect(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '300');
    await planner.choose('Diagram', 'Superelevation');
    await expect(page.getByRole('tabpanel')).toContainText(/Left edge −5.\d.%.*Right edge \+5.\d.%/);
    await expectAccessible(page);

    for (const reason of ['A listed <b>oak</b> stands here.', 'The same oak.']) {
      await planner.button('Accept…').first().click();
      await planner.button('Accept').click();
      await expect(planner.alert('Give a reason')).toBeVisible();
      await planner.type('Reason', reason);
    }
    await expect(planner.result).toContainText(
      'But for 2 accepted departures, the locked line keeps every rule',
    );
    await expect(planner.result).toContainText(`${before.length.toFixed(2)}`);
    await expect(page.getByRole('group', { name: 'Broken rules' })).toBeHidden();

    await planner.button('Report').click();
    const listed = page.getByRole('list', { name: 'Accepted departures' }).getByRole('listitem');
    await expect(listed).toHaveText([
      /shortest allowed is 67.m.Accepted by .+ on .+: A listed <b>oak<\/b> stands here.$/,
      /The same oak.$/,
    ]);
    await expect(page.getByRole('region', { name: 'Audit diagrams' }).getByRole('figure')).toHaveCount(3);
    await page.keyboard.press('Escape');

    await planner.button('Undo').click();
    await expect(findings).toContainText('1 finding and 1 accepted departure');
  },
);

test('a standard is chosen by class, terrain and speed, edited, saved, exported and taken into another scenario', async ({
  planner,
}) => {
  const { page } = planner;
  await openLine(planner, NAMED_STANDARDS[0].standard);
  await planner.choose('Units', 'US units');
  await planner.choose('Standard', 'After AASHTO, US');
  await planner.choose('Class', 'Arterial');
  await planner.choose('Terrain', 'Rolling');
  await planner.choose('Speed', '55 mph');
  await planner.unfold('Cross-section');
  await expect(page.getByText('2 × 12 ft, and shoulders of 8 ft.')).toBeVisible();
  await planner.type('Lane width', 11);
  await expect(page.getByText('2 × 11 ft, and shoulders of 9 ft.')).toBeVisible();
  await expectAccessible(page);

  await planner.unfold('Source and saved standards');
  await planner.button('Save as…').click();
  await planner.type('Name', 'County “B”');
  await expect(planner.choice('Standard').locator('option:checked')).toHaveText('County “B”');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    planner.button('Export County “B”').click(),
  ]);

  await openLine(planner, BASIC);
  await planner.road();
  await planner.dropFile('county.json', readFileSync(await download.path()));
  await expect(page.getByRole('dialog')).toContainText('Design speed55 mph');
  await planner.button('Add the standard').click();
  await expect(planner.choice('Standard').locator('option:checked')).toHaveText('County “B”');
  await expect(planner.result).toContainText('the least allowed is 960');
});
