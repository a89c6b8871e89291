// Makes the manual's pictures, on generated terrain: npm run screenshot
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import config from '../playwright.config';
import { ensureChromium } from '../scripts/support/chromium.js';
import { PROJECT } from '../testing/folders';
import { Planner } from './support/planner';
import { TestServer } from './support/server';

/** For software WebGL to draw the finest ground and the trees. */
const SETTLING_MS = 20_000;

const server = new TestServer();
await server.start();
const browser = await chromium.launch({
  ...config.use.launchOptions,
  executablePath: await ensureChromium(),
});
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  const planner = new Planner(page, server.url);
  await planner.goHome();
  await planner.type('Seed', 5);
  await planner.type('Relief', 1900);
  await planner.button('Create scenario').click();
  await planner.type('Scenario name', 'Across the range');
  await planner.choose('Preset', 'Highway');
  await planner.typePoint('Start', { x: 1500, y: 1500 });
  await planner.typePoint('Goal', { x: 10_500, y: 10_000 });
  await planner.result.getByText('It keeps every rule').waitFor({ timeout: 300_000 });
  await planner.button('Show the whole route').click();
  await planner.button('Look of the landscape').click();
  await planner.choose('Quality', 'High');
  await planner.button('Look of the landscape').click();
  await page.getByRole('slider').hover({ position: { x: 200, y: 60 } });
  const shoot = async (name: string) => {
    await page.waitForTimeout(SETTLING_MS);
    await page.screenshot({ path: join(PROJECT, 'docs', name), quality: 85, timeout: 120_000 });
  };
  await shoot('editor.jpg');
  await planner.button('Drive the road').click();
  await page.keyboard.press('Space');
  await shoot('drive.jpg');
} finally {
  await browser.close();
  await server.stop();
  server.data.remove();
}
