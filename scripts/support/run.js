import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

process.env.NEXT_TELEMETRY_DISABLED = '1';
process.env.CHECKPOINT_DISABLE = '1';
// Prisma would download a native schema engine that it never runs here. Any executable satisfies it.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

/**
 * What `npm pack` prints is the file's name, which a build must not add to.
 * @type {import('node:child_process').StdioOptions}
 */
const STDIO = process.env.npm_lifecycle_event === 'prepare' ? ['ignore', 2, 2] : 'inherit';

/** Compilers and linters make much short-lived garbage, and spend less time on it with more room. */
export function roomyEnv() {
  return { ...process.env, NODE_OPTIONS: `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ''}` };
}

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
 * @param {NodeJS.ProcessEnv} [env]
 */
export function runTool(packageName, args, env) {
  run(process.execPath, [scriptOf(packageName, packageName), ...args], { env });
}

/**
 * Like `runTool`, for commands that run side by side: it holds their output back, so that it does not mix.
 * @param {string} packageName
 * @param {string[]} args
 * @param {string} [command] Its name, where that is not the package's.
 * @returns {Promise<{ passed: boolean, output: string }>}
 */
export async function runToolQuietly(packageName, args, command = packageName) {
  const child = spawn(process.execPath, [scriptOf(packageName, command), ...args], {
    cwd: ROOT,
    env: roomyEnv(),
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const [status] = await once(child, 'close');
  return { passed: status === 0, output };
}

/**
 * @param {string} packageName
 * @param {string} command
 */
function scriptOf(packageName, command) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}
