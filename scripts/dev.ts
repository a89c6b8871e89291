import { runServer } from '../lib/cli/serve';
import { ROOT } from './support/run.js';
import { ensureGdalAssets, ensurePrismaClient } from './support/steps.js';

await ensurePrismaClient();
await ensureGdalAssets();
await runServer(process.argv.slice(2), ROOT, true);
