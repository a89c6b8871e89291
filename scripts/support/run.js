import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

process.env.NEXT_TELEMETRY_DISABLED = '1';
process.env.CHECKPOINT_DISABLE = '1';
// Prisma would download a native schema engine that it never runs here. Any executable satisfies it.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

/** What `npm pack` prints is the file's name, which a build must not add to. */
const STDIO = process.env.npm_lifecycle_event === 'prepare' ? ['ignore', 2, 2] : 'inherit';

/**
 * Runs a program in the project's root, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: STDIO, ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the command that an installed package provides.
 * @param {string} packageName
 * @param {string[]} args
 * @param {string} [command] Its name, where that is not the package's.
 */
export function runTool(packageName, args, command = packageName) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  run(process.execPath, [join(folder, typeof bin === 'string' ? bin : bin[command]), ...args]);
}
