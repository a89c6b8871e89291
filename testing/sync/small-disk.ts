import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scratchFolder } from '../folders';

const MEGABYTE = 2 ** 20;
/** In a namespace of its own, a mount needs no rights and nobody else sees it. */
const IN_NAMESPACE = ['--user', '--map-root-user', '--mount'];

export const HAS_SMALL_DISKS =
  spawnSync('unshare', [...IN_NAMESPACE, 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0;

/** A real file system that a test can fill. */
export async function smallDisk(megabytes: number) {
  const mountPoint = scratchFolder();
  const script = `mount -t tmpfs -o size=${megabytes}m none "$0" && echo && exec cat`;
  const holder = spawn('unshare', [...IN_NAMESPACE, 'sh', '-c', script, mountPoint.path]);
  await once(holder.stdout, 'data');
  const path = `/proc/${holder.pid}/root${mountPoint.path}`;
  const filler = join(path, 'filler');
  const free = () => rmSync(filler, { force: true });
  const freeMegabytes = () => (statfsSync(path).bavail * statfsSync(path).bsize) / MEGABYTE;
  return {
    path,
    free,
    freeMegabytes,
    leave(left: number) {
      free();
      writeFileSync(filler, Buffer.alloc((freeMegabytes() - left) * MEGABYTE));
    },
    async remove() {
      holder.stdin.end();
      await once(holder, 'exit');
      mountPoint.remove();
    },
  };
}
