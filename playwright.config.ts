import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // WebGL runs in software here, so two workers already fill two cores.
  workers: 2,
  // These only end a hang. They are several times the slowest test and search, so that a slow machine fails none.
  timeout: 360_000,
  expect: { timeout: 180_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 180_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        '--enable-unsafe-swiftshader',
        '--host-resolver-rules=MAP trasa.test 127.0.0.1',
        // A test's page does not live long enough to repay the last of V8's optimising compilers.
        '--js-flags=--no-turbofan',
      ],
    },
  },
});
