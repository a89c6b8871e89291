import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { errorCode, InputError } from '../../input-error';
import { openLivenessSocket, isOwnerAlive } from './liveness-socket';

/** What a claim's file holds where its process has a liveness socket: its name. */
const SOCKET_NAME = /^sign-[0-9a-f]{12}$/;

/**
 * Claims a data folder, and returns the function that releases it. Two PGlites on one folder lose data silently.
 *
 * Each process first writes a claim and then looks for others, so two that start together cannot both miss
 * each other. A claim holds as long as its process lives: one that is only suspended still has the database open.
 * Process ids are used again, so a claim also has the start time from `procFolder`, or else a liveness socket.
 */
export async function lockFolder(folder: string, procFolder = '/proc'): Promise<() => void> {
  const claims = resolve(folder, 'lock');
  const own = claimOf(process.pid, procFolder);
  let closeSocket: (() => void) | null = null;
  const release = (): void => {
    rmSync(join(claims, own), { force: true });
    closeSocket?.();
  };
  try {
    mkdirSync(claims, { recursive: true, mode: 0o700 });
    const socketName = `sign-${randomBytes(6).toString('hex')}`;
    if (own === String(process.pid)) closeSocket = await openLivenessSocket(claims, socketName);
    writeFileSync(join(claims, own), closeSocket ? socketName : '');
  } catch (error) {
    closeSocket?.();
    throw new InputError(
      `The data folder ${folder} cannot be written (${errorCode(error)}). Choose another with --data.`,
    );
  }
  for (const claim of readdirSync(claims).filter((name) => name !== own && /^[1-9]/.test(name))) {
    const [pid, path] = [parseInt(claim, 10), join(claims, claim)];
    const socketName = socketNameIn(path);
    if (
      socketName
        ? await isOwnerAlive(claims, socketName)
        : isRunning(pid) && claimOf(pid, procFolder) === claim
    ) {
      release();
      const doubt =
        !socketName && claim === String(pid) ? ` If that process is no Trasa, delete ${path}.` : '';
      throw new InputError(
        `The data folder ${folder} is in use by another Trasa (process ${pid}). Stop it, or choose another with --data.${doubt}`,
      );
    }
    rmSync(path, { force: true });
    if (socketName) rmSync(join(claims, socketName), { force: true });
  }
  return release;
}

/** The process id and, where the system tells it, the start time. */
function claimOf(pid: number, procFolder: string): string {
  try {
    const stat = readFileSync(`${procFolder}/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? `${pid}-ended` : `${pid}-${fields[18]}`;
  } catch {
    return String(pid);
  }
}

function socketNameIn(claimPath: string): string | undefined {
  try {
    return SOCKET_NAME.exec(readFileSync(claimPath, 'utf8'))?.[0];
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
