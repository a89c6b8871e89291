// Takes the picture of each example from the editor, at the view that it opens with: npm run examples
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { EXAMPLES, examplePath } from '../app/_home/examples';
import config from '../playwright.config';
import { ensureChromium } from '../scripts/support/chromium.js';
import { PROJECT } from '../testing/folders';
import { Planner } from './support/planner';
import { TestServer } from './support/server';

/** For software WebGL to draw the finest ground and the trees. */
const SETTLING_MS = 30_000;
const CLIP = { x: 0, y: 0, width: 704, height: 320 };
const ONLY_THE_LANDSCAPE = `
  section[aria-label='Terrain'] { position: fixed; z-index: 99; width: ${CLIP.width}px; height: ${CLIP.height}px }
  section[aria-label='Terrain'] > :not(:first-child) { display: none }`;

const server = new TestServer();
await server.start();
const browser = await chromium.launch({
  ...config.use.launchOptions,
  executablePath: await ensureChromium(),
});
try {
  // Reduced motion stops the turbines, which would keep the renderer busy.
  const page = await browser.newPage({ deviceScaleFactor: 1.5, reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() =>
    localStorage.setItem('trasa-look', JSON.stringify({ version: 1, state: { quality: 'high' } })),
  );
  const planner = new Planner(page, server.url);
  for (const example of EXAMPLES) {
    await planner.goHome();
    await page.addStyleTag({ content: ONLY_THE_LANDSCAPE });
    await planner.button(example.name).click();
    await planner.viewport.and(page.locator('[aria-busy=false]')).waitFor();
    await page.waitForTimeout(SETTLING_MS);
    await page.screenshot({
      path: join(PROJECT, 'public', examplePath(example, 'jpg')),
      clip: CLIP,
      quality: 82,
    });
  }
} finally {
  await browser.close();
  await server.stop();
  server.data.remove();
}
