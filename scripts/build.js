import { bundleCommandLine, ensureBuilt, ensureInstalled, ensurePrismaClient } from './support/steps.js';

await ensureInstalled();
if (process.argv.includes('--cli')) {
  await ensurePrismaClient();
  await bundleCommandLine();
} else {
  await ensureBuilt();
}
