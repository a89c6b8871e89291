import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../input-error';
import { errorCode } from '../error-code';

/**
 * Claims a data folder, and returns the function that releases it. Two PGlites on one folder lose data silently.
 *
 * Each process first writes a claim and then looks for others, so two that start together cannot both miss
 * each other. A claim holds as long as its process lives: one that is only suspended still has the database open.
 */
export function lockFolder(folder: string): () => void {
  const claims = join(folder, 'lock');
  const own = claimOf(process.pid);
  const release = (): void => rmSync(join(claims, own), { force: true });
  try {
    mkdirSync(claims, { recursive: true, mode: 0o700 });
    writeFileSync(join(claims, own), '');
  } catch (error) {
    throw new InputError(
      `The data folder ${folder} cannot be written (${errorCode(error)}). Choose another with --data.`,
    );
  }
  for (const claim of readdirSync(claims).filter((name) => name !== own && /^[1-9]/.test(name))) {
    const pid = parseInt(claim, 10);
    if (isRunning(pid) && claimOf(pid) === claim) {
      release();
      throw new InputError(
        `The data folder ${folder} is in use by another Trasa (process ${pid}). Stop it, or choose another with --data.`,
      );
    }
    rmSync(join(claims, claim), { force: true });
  }
  return release;
}

/** The process id and, where the system tells it, the start time: ids are used again, above all after a reboot. */
function claimOf(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? `${pid}-ended` : `${pid}-${fields[18]}`;
  } catch {
    return String(pid);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
