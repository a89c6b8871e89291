import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

/**
 * @typedef {object} Step
 * @property {string} stamp The file that records which inputs the step last finished with.
 * @property {string[]} inputs Files and folders.
 * @property {string[]} outputs Files that must exist afterwards.
 * @property {() => void | Promise<void>} perform
 */

const NOT_SOURCE = /\.test\.ts$|[\\/]generated[\\/]/;

/**
 * Performs a step unless it has already finished with the same inputs. An interrupted step runs again.
 * @param {Step} step
 */
export async function ensure({ stamp, inputs, outputs, perform }) {
  const stampPath = join(ROOT, stamp);
  const fingerprint = fingerprintOf(inputs);
  const complete = [stamp, ...outputs].every((path) => existsSync(join(ROOT, path)));
  if (complete && readFileSync(stampPath, 'utf8') === fingerprint) return;
  rmSync(stampPath, { force: true });
  await perform();
  writeFileSync(stampPath, fingerprint);
}

/** @param {string[]} inputs */
function fingerprintOf(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder).filter((file) => !NOT_SOURCE.test(file))) {
    hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  const names = readdirSync(join(ROOT, path)).sort();
  return names.flatMap((name) => filesUnder(join(path, name)));
}
