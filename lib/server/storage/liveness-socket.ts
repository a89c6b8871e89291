import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../../input-error';

// A local socket that is listened on. The system closes it when its process ends, however that happens, and
// connects to it even while the process is suspended.

/** Returns the function that closes it, or null where the folder can hold no socket. */
export async function openLivenessSocket(folder: string, name: string): Promise<(() => void) | null> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await atAddress(folder, name, (address) => once(server.listen(address), 'listening'));
  } catch {
    return null;
  }
  return () => {
    server.close();
    rmSync(join(folder, name), { force: true });
  };
}

/** In doubt, it is alive. */
export async function isOwnerAlive(folder: string, name: string): Promise<boolean> {
  try {
    await atAddress(folder, name, async (address) => {
      const socket = connect(address);
      await once(socket, 'connect');
      socket.destroy();
    });
    return true;
  } catch (error) {
    const isOfSocket = error instanceof Error && 'syscall' in error && error.syscall === 'connect';
    return !isOfSocket || !['ECONNREFUSED', 'ENOENT'].includes(errorCode(error) ?? '');
  }
}

/** A socket's address has room for about 100 bytes, so it leads through a short link to the folder. */
async function atAddress(
  folder: string,
  name: string,
  use: (address: string) => Promise<unknown>,
): Promise<unknown> {
  if (process.platform === 'win32') return use(`\\\\.\\pipe\\trasa-${name}`);
  const short = mkdtempSync(join(tmpdir(), 'trasa-'));
  try {
    symlinkSync(folder, join(short, 'to'));
    return await use(join(short, 'to', name));
  } finally {
    rmSync(short, { recursive: true });
  }
}
