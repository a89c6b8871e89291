import { ensureChromium } from './support/chromium.js';
import { runTool, runToolQuietly } from './support/run.js';
import { ensureBuilt, ensureInstalled, ensureGenerated } from './support/steps.js';

const IS_FULL = process.env.TEST_DEPTH === 'full';
/** Skips the files that passed as they are. A full run checks all, since a type in one file can break a rule in another. */
const CACHE = IS_FULL ? [] : ['--cache', '--cache-strategy=content'];

/**
 * These run side by side. The browser tests come after them, since they need every core.
 * @type {Record<string, () => ReturnType<typeof runToolQuietly>>}
 */
const QUICK_CHECKS = {
  format: () => runToolQuietly('prettier', ['--check', ...CACHE, '.']),
  lint: () =>
    runToolQuietly('eslint', [
      '--max-warnings=0',
      ...CACHE,
      '--cache-location=node_modules/.cache/eslint/',
      '.',
    ]),
  types: () => runToolQuietly('typescript', [], 'tsc'),
  imports: () => runToolQuietly('dependency-cruiser', ['app', 'lib', 'workers'], 'depcruise'),
  unit: () => runToolQuietly('vitest', ['run']),
};
/** These read nothing that the build writes, so they use the core that it leaves idle. */
const BESIDE_THE_BUILD = ['format', 'imports'];
const NAMES = [...Object.keys(QUICK_CHECKS), 'e2e'];

/** @param {string} name */
async function passes(name) {
  const { passed, output } = await QUICK_CHECKS[name]();
  console.log(`\n== ${name} ${passed ? 'passed' : 'FAILED'}\n${output.trimEnd()}`);
  return passed;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
if (!chosen.every((name) => NAMES.includes(name))) {
  console.error(`The checks are: ${NAMES.join(', ')}.`);
  process.exit(1);
}
// No test may touch a developer's own servers.
delete process.env.DATABASE_URL;
delete process.env.REDIS_URL;
await ensureInstalled();
await ensureGenerated();

const quick = chosen.filter((name) => name in QUICK_CHECKS);
if (quick.length > 0) console.log(`Checking ${quick.join(', ')}…`);
const early = quick.filter((name) => BESIDE_THE_BUILD.includes(name)).map(passes);
await ensureBuilt();
const later = quick.filter((name) => !BESIDE_THE_BUILD.includes(name)).map(passes);
if ((await Promise.all([...early, ...later])).includes(false)) {
  process.exitCode = 1;
} else if (chosen.includes('e2e')) {
  console.log('\n== e2e');
  process.env.CHROMIUM_PATH = await ensureChromium();
  const journeys = ['--grep', '@journey', '--fully-parallel'];
  runTool('playwright', ['test', ...(IS_FULL ? [] : journeys)]);
}
