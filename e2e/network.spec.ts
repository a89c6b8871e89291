import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBundle } from '../lib/formats/bundle';
import { trasa } from '../testing/command-line';
import { scratchFolder } from '../testing/folders';
import { RIDGE } from '../testing/ridge';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const { x, y } = RIDGE.west;

/** The length, the steepest grade and the cost, once the search is over. */
async function figuresOf({ page }: Planner) {
  const result = page.getByRole('region', { name: 'Network result' });
  await expect(result).toContainText('Every branch keeps the rules.');
  return result.getByRole('definition').allInnerTexts();
}

test('sites are placed, connected, moved, shared and exported @journey', async ({ planner, newPlanner }) => {
  const { page } = planner;
  await planner.openRidge();
  await planner.choose('Method', 'Trace');
  await planner.button('Sites').click();
  await planner.choose('New sites are', 'Landing');
  await planner.type('Add sites by coordinates', `${x}, ${y}\n${x + 800}, ${y + 100}`);
  await planner.button('Place sites').click();
  await planner.clickGround(0.35, 0.45);
  // Started and cancelled in one task of the page, since this hub is found at once. It adds no site.
  await planner.button('Best place for a hub').evaluate(async (button: HTMLElement) => {
    const row = button.parentElement;
    button.click();
    await Promise.resolve();
    row.querySelector<HTMLElement>('progress + button').click();
  });
  await planner.button('Best place for a hub').click();
  await expect(planner.field('Site name')).toHaveValue('Hub 1');

  await planner.button('Connect these sites').click();
  const first = await figuresOf(planner);
  await expect(page.getByRole('region', { name: 'Network result' })).toContainText('It joins 4 sites.');

  await page.getByRole('button', { name: 'Landing 2 Landing' }).click();
  await planner.type('Move to coordinates', `${x + 900}, ${y - 700}`);
  await expect.poll(() => figuresOf(planner)).not.toEqual(first);
  const moved = await figuresOf(planner);

  await planner.button('Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), planner.button(/^GeoJSON/).click()]);
  const { features } = JSON.parse(readFileSync(await download.path(), 'utf8'));
  const [sites, branches] = ['Point', 'LineString'].map((type) =>
    features.filter(({ geometry }) => geometry.type === type).map(({ properties }) => properties),
  );
  expect(sites.map(({ name }) => name)).toEqual(['Landing 1', 'Landing 2', 'Landing 3', 'Hub 1']);
  const length = branches.reduce((sum, { from, to }) => sum + to - from, 0);
  expect(length / 1000).toBeCloseTo(parseFloat(moved[0]), 1);
  await page.keyboard.press('Escape');

  const link = await planner.link('View');
  await planner.button('Undo').click();
  await expect.poll(() => figuresOf(planner)).toEqual(first);
  const viewer = await newPlanner();
  await viewer.page.goto(link);
  await viewer.button('Sites').click();
  expect(await figuresOf(viewer)).toEqual(first);
});

test('solve connects the sites of a file, and names the one that is walled in', () => {
  const folder = scratchFolder();
  const [path, out] = ['farm.json', 'farm.trasa'].map((name) => join(folder.path, name));
  const wall = [
    [700, 700],
    [900, 700],
    [900, 900],
    [700, 900],
    [700, 700],
  ];
  const sites = [
    ['A', 100, 100],
    ['B', 600, 150],
    ['C', 300, 600],
    ['Keep', 800, 800],
  ];
  writeFileSync(
    path,
    JSON.stringify({
      format: 'trasa-scenario',
      version: 1,
      terrain: { generator: 'simplex', seed: 7 },
      zones: [
        { name: 'Wall', rule: 'avoid', width: 60, geometry: { type: 'LineString', coordinates: wall } },
      ],
      sites: sites.map(([name, x, y]) => ({ name, x, y })),
      networks: [{ name: 'Tracks', trace: { maxGrade: 200, cellSize: 25 } }],
    }),
  );
  const run = trasa('solve', path, '--json', '--out', out);
  const { results } = readBundle(new Uint8Array(readFileSync(out)));
  folder.remove();
  expect(run.status).toBe(2);
  const {
    routes,
    networks: [network],
  } = JSON.parse(run.stdout);
  expect(routes).toEqual([]);
  expect(network).toMatchObject({ name: 'Tracks', status: 'incomplete', unreached: [{ name: 'Keep' }] });
  expect(network.branches.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(network.cost);
  expect(Object.values(results)).toMatchObject([{ method: 'network', result: { cost: network.cost } }]);
});
