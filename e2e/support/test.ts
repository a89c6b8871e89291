import { test as base, expect } from '@playwright/test';
import { Planner } from './planner';
import { TestServer } from './server';

/** What a browser logs by itself when a test stops the server, or is refused on purpose. */
const NETWORK_NOISE = /^(Failed to load resource|WebSocket connection to)/;

interface Fixtures {
  /** Each planner has a browser context of their own, whose console must stay free of errors. */
  newPlanner(home?: string): Promise<Planner>;
  planner: Planner;
}

export const test = base.extend<Fixtures, { server: TestServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = new TestServer();
      await server.start();
      await use(server);
      await server.stop();
      server.data.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async newPlanner({ browser, server }, use, { tags }) {
    const errors = [];
    // As a browser zoomed out to half: the same layout, with a quarter of the pixels to draw in software.
    const deviceScaleFactor = tags.includes('@pixels') ? 1 : 0.5;
    await use(async (home = server.url) => {
      const page = await (
        await browser.newContext({ deviceScaleFactor, permissions: ['clipboard-read', 'clipboard-write'] })
      ).newPage();
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (message) => {
        if (message.type() === 'error' && !NETWORK_NOISE.test(message.text())) errors.push(message.text());
      });
      return new Planner(page, home);
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors).toEqual([]);
  },
  planner: async ({ newPlanner }, use) => use(await newPlanner()),
});

export { expect };
