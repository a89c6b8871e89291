import { defineConfig } from 'vitest/config';

/** `.ci/run` sets this. */
const IS_FULL = process.env.TEST_DEPTH === 'full';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['{app,lib,scripts,workers}/**/*.test.ts'],
    exclude: IS_FULL ? [] : ['**/*.slow.test.ts'],
    maxWorkers: '100%',
    // Files share their workers' modules, which saves loading them for each. A test undoes what it changes.
    isolate: false,
    unstubEnvs: true,
    // The embedded databases live too briefly to repay an optimising compile of PostgreSQL.
    execArgv: ['--liftoff-only'],
    // These only end a hang. They are five times the slowest test, so that a slow machine fails none.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
