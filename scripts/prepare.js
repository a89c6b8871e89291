// npm runs this before it packs Trasa or installs it from git, and after `npm install` in a checkout.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/run.js';
import { ensureBuilt, ensureInstalled } from './support/steps.js';

// Only `npm pack` comes here with nothing installed. An install must not have its packages replaced under it.
if (!existsSync(join(ROOT, 'node_modules', 'next'))) await ensureInstalled();
await ensureBuilt();
