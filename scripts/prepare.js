// npm runs this before it packs Trasa or installs it from git, and after `npm install` in a checkout.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/run.js';
import { ensureBuilt, ensureInstalled } from './support/steps.js';

// npm prepares a git checkout with `npm install`, which inherits --global and then wrecks its own folder.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  console.error(
    'npm cannot build a git URL with --global. Run "npm pack URL", and install the file that it makes.',
  );
  process.exit(1);
}
// Only `npm pack` comes here with nothing installed. An install must not have its packages replaced under it.
if (!existsSync(join(ROOT, 'node_modules', 'next'))) await ensureInstalled();
await ensureBuilt();
