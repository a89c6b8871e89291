// Makes the manual's pictures, on generated terrain: npm run screenshot [-- highway town]
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import config from '../playwright.config';
import { ensureChromium } from '../scripts/support/chromium.js';
import { encodePose } from '../lib/collab/camera-pose';
import { linkPath } from '../lib/collab/link';
import { encodeTerrain } from '../lib/formats/stored/terrain';
import { seededRandom } from '../lib/geometry/random';
import { finish } from '../lib/jobs/job';
import { standingBack, type Viewpoint } from '../lib/landscape/camera/pose';
import { NAMED_STANDARDS, PRESETS } from '../lib/road';
import { buildTown } from '../lib/scenario/generate-towns';
import { LANDSCAPE_PRESETS } from '../lib/scenario/records/generator';
import { generateTerrain } from '../lib/terrain/generators/generate';
import { heightAt, type HeightField } from '../lib/terrain/height-field';
import { NO_FRAME } from '../lib/terrain/terrain';
import { placeTowns } from '../lib/towns';
import { PROJECT } from '../testing/folders';
import { soilOnRock } from '../testing/ground';
import { Planner } from './support/planner';
import { TestServer } from './support/server';

/** For software WebGL to draw the finest ground and the trees. */
const SETTLING_MS = 20_000;
const PATIENCE_MS = 300_000;

const server = new TestServer();

/** editor.jpg and drive.jpg */
async function highway(planner: Planner) {
  const { page } = planner;
  const { fullPrices: prices } = PRESETS.find(({ id }) => id === 'highway');
  const { standard } = NAMED_STANDARDS.find(
    ({ name }) => name === 'After AASHTO, metric: arterial, mountainous, 90 km/h',
  );
  const waypoints = [
    { x: 1500, y: 1500 },
    { x: 10_500, y: 10_000 },
  ];
  await open(page, generateTerrain({ ...LANDSCAPE_PRESETS.Mountains, seed: 5, relief: 1900 }), {
    name: 'Across the range',
    ...soilOnRock(4),
    rainfall: 25,
    routes: [{ name: 'Highway', waypoints, design: { standard, prices } }],
  });
  await planner.result.getByText('It keeps every rule').waitFor();
  await planner.button('Got it').click();
  await planner.button('Show the whole route').click();
  await useHighQuality(planner);
  await page.getByRole('slider').hover({ position: { x: 200, y: 60 } });
  await shoot(page, 'editor.jpg');
  await planner.button('Drive the road').click();
  await page.keyboard.press('Space');
  await shoot(page, 'drive.jpg');
}

/** options.jpg */
async function options(planner: Planner) {
  await planner.goHome();
  await planner.button('Pass or tunnel').click();
  await planner.button('Got it').click();
  await planner.page
    .getByRole('table', { name: 'Options' })
    .getByRole('button', { name: /tunnel/ })
    .last()
    .click();
  await useHighQuality(planner);
  await shoot(planner.page, 'options.jpg');
}

/** town.jpg */
async function town(planner: Planner) {
  const field = generateTerrain({ ...LANDSCAPE_PRESETS['Rolling hills'], samples: 1025 });
  const land = { field, zones: [] };
  const [place] = placeTowns(land, 1, [], seededRandom(3));
  const site = { name: 'Town', kind: 'town', ...place } as const;
  const overrides = { population: 6000, floors: 3, pattern: 'organic', timber: 45, stone: 40, modern: 15 };
  const built = finish(buildTown(land, { roads: [], streets: [] }, site, { seed: 4, overrides }));
  const target = { ...place, z: heightAt(field, place.x, place.y) };
  const { eye } = standingBack(target, 170, { heading: 0.5, pitch: -0.35 });
  await open(planner.page, field, { name: 'A town', sites: [{ ...site, ...built }] }, { eye, target });
  await useHighQuality(planner);
  // The landscape alone, without what lies over it.
  await shoot(planner.page, 'town.jpg', {
    clip: await planner.page.locator('canvas[data-engine]').boundingBox(),
    style:
      'body :not(canvas[data-engine]) { visibility: hidden !important } canvas[data-engine] { visibility: visible }',
  });
}

async function open(page: Page, field: HeightField, scenario: object, pose?: Viewpoint) {
  const buffer = Buffer.from(encodeTerrain({ field, frame: NO_FRAME }));
  const terrain = { name: 'terrain', mimeType: 'application/octet-stream', buffer };
  const response = await page.request.post(`${server.url}/api/scenarios`, {
    multipart: { scenario: JSON.stringify(scenario), terrain },
    failOnStatusCode: true,
  });
  await page.goto(server.url + linkPath(await response.json(), { camera: pose && encodePose(pose) }));
}

async function useHighQuality(planner: Planner) {
  await planner.button('Look of the landscape').click();
  await planner.choose('Quality', 'High');
  await planner.button('Look of the landscape').click();
}

async function shoot(page: Page, name: string, options = {}) {
  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path: join(PROJECT, 'docs', 'images', name), quality: 85, ...options });
}

const SCENES = { highway, options, town };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
if (!chosen.every((name) => Object.hasOwn(SCENES, name)))
  throw new Error(`The scenes are: ${Object.keys(SCENES).join(', ')}.`);

await server.start();
const browser = await chromium.launch({
  ...config.use.launchOptions,
  executablePath: await ensureChromium(),
});
try {
  for (const name of chosen) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await SCENES[name](new Planner(page, server.url));
    await page.close();
  }
} finally {
  await browser.close();
  await server.stop();
  server.data.remove();
}
