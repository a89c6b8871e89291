import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT, scratchFolder } from '@/testing/folders';
import { saveFile } from './save-file';

function oldFile() {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const path = join(folder.path, 'road.dxf');
  writeFileSync(path, 'old');
  return { folder: folder.path, path };
}

test.skipIf(process.platform === 'win32')(
  'a write that fails part of the way leaves the old file, and no other',
  () => {
    const { folder, path } = oldFile();
    const script = `process.on('SIGXFSZ', () => {});
    const { saveFile } = await import('./lib/cli/save-file.ts');
    await saveFile(process.argv[1], new Uint8Array(2 ** 22)).catch((error) => console.log(error.message));`;
    // A limit on the size of a file stops the write as a full disk does.
    const limited = 'ulimit -f 1024; exec "$0" --import tsx --input-type=module -e "$1" "$2"';
    const { stdout } = spawnSync('sh', ['-c', limited, process.execPath, script, path], {
      cwd: PROJECT,
      encoding: 'utf8',
    });
    expect(stdout).toContain('road.dxf cannot be written (EFBIG)');
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['road.dxf']);
  },
);

test('a link is written through', async () => {
  const { folder, path } = oldFile();
  const link = join(folder, 'latest.dxf');
  symlinkSync(path, link);
  await saveFile(link, 'new');
  expect([lstatSync(link).isSymbolicLink(), readFileSync(path, 'utf8')]).toEqual([true, 'new']);
});
