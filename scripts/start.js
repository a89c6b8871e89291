import { ensureBuilt, ensureInstalled } from './support/steps.js';

await ensureInstalled();
await ensureBuilt();
// In this same process, so that a signal reaches the server itself.
process.argv.splice(2, 0, 'serve');
await import(new URL('../bin/trasa.js', import.meta.url).href);
