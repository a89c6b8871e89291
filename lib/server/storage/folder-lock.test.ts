import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT, scratchFolder } from '../../../testing/folders';
import { forkServer } from '../../../testing/sync/instance-process';
import { lockFolder } from './folder-lock';

/** Its path is too long for a socket's address. */
function dataFolder() {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  return join(scratch.path, 'long'.repeat(30));
}

test.each([
  ['with', '/proc'],
  ['without', '/no-proc'],
])(
  '%s /proc, a suspended holder keeps the folder, and a dead one whose id is used again does not',
  async (_, proc) => {
    const folder = dataFolder();
    const claims = join(folder, 'lock');
    const holder = await forkServer(join(PROJECT, 'testing/sync/lock-main.ts'), folder, proc);
    onTestFinished(() => holder.kill());
    holder.signal('SIGSTOP');
    await expect(lockFolder(folder, proc)).rejects.toThrow('is in use by another Trasa');
    await holder.kill();
    const claim = readdirSync(claims).find((name) => /^\d/.test(name));
    renameSync(join(claims, claim), join(claims, claim.replace(/^\d+/, String(process.ppid))));
    (await lockFolder(folder, proc))();
    expect(readdirSync(claims)).toEqual([]);
  },
);

test('a claim that is only a running process id holds, and the refusal names its file', async () => {
  const folder = dataFolder();
  (await lockFolder(folder, '/no-proc'))();
  const claim = join(folder, 'lock', String(process.ppid));
  writeFileSync(claim, '');
  await expect(lockFolder(folder, '/no-proc')).rejects.toThrow(`delete ${claim}.`);
});
