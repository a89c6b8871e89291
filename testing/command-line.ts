import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT } from './folders';

/** TRASA_BIN names an installed copy to test in place of the checkout's. */
export const TRASA = process.env.TRASA_BIN ?? join(PROJECT, 'bin', 'trasa.js');

/** Runs the built command line to its end. */
export function trasa(...args: string[]) {
  // Playwright forces colour, and Node warns on standard error where the user has also turned it off.
  const env = { ...process.env, FORCE_COLOR: undefined };
  return spawnSync(process.execPath, [TRASA, ...args], {
    env,
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: 2 ** 26,
  });
}
