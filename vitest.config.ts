import { defineConfig } from 'vitest/config';

/** `.ci/run` sets this. */
const IS_FULL = process.env.TEST_DEPTH === 'full';
const SLOW = IS_FULL ? [] : ['**/*.slow.test.ts'];
const SERVER = 'lib/{server,cli}/**/*.test.ts';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'logic',
          include: ['{app,lib,scripts,workers}/**/*.test.ts'],
          exclude: [...SLOW, SERVER],
        },
      },
      {
        extends: true,
        // The embedded databases live too briefly to repay an optimising compile, which the solvers' kernels need.
        test: { name: 'server', include: [SERVER], exclude: SLOW, execArgv: ['--liftoff-only'] },
      },
    ],
    maxWorkers: '100%',
    // Files share their workers' modules, which saves loading them for each. A test undoes what it changes.
    isolate: false,
    unstubEnvs: true,
    // These only end a hang. They are five times the slowest test, so that a slow machine fails none.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
