import { bundleCommandLine, ensureBuilt, ensureInstalled, ensureGenerated } from './support/steps.js';

await ensureInstalled();
if (process.argv.includes('--cli')) {
  await ensureGenerated();
  await bundleCommandLine();
} else {
  await ensureBuilt();
}
