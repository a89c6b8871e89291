import { ensureChromium } from './support/chromium.js';
import { runTool } from './support/run.js';
import { ensureBuilt, ensureInstalled } from './support/steps.js';

/** @type {Record<string, () => unknown>} */
const CHECKS = {
  format: () => runTool('prettier', ['--check', '.']),
  lint: () => runTool('eslint', ['--max-warnings=0', '.']),
  types: () => runTool('typescript', [], 'tsc'),
  imports: () => runTool('dependency-cruiser', ['app', 'lib', 'workers'], 'depcruise'),
  unit: () => runTool('vitest', ['run']),
  async e2e() {
    process.env.CHROMIUM_PATH = await ensureChromium();
    runTool('playwright', ['test']);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!chosen.every((name) => name in CHECKS)) {
  console.error(`The checks are: ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(1);
}
// No test may touch a developer's own servers.
delete process.env.DATABASE_URL;
delete process.env.REDIS_URL;
await ensureInstalled();
await ensureBuilt();
for (const name of chosen) {
  console.log(`\n== ${name}`);
  await CHECKS[name]();
}
