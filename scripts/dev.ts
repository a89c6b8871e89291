import { runServer } from '../lib/cli/serve';
import { ROOT } from './support/run.js';
import { ensureGdalAssets, ensureGenerated } from './support/steps.js';

await ensureGenerated();
await ensureGdalAssets();
await runServer(process.argv.slice(2), ROOT, true);
