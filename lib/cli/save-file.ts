import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { errorCode, InputError } from '../input-error';

/** Writes all of a file or none of it: what was there stays until the new one is whole. */
export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const old = await stat(path).catch(() => undefined);
    // A pipe or a device cannot be replaced.
    if (old && !old.isFile()) return await writeFile(path, content);
    await replace(old ? await realpath(path) : path, content, old?.mode);
  } catch (error) {
    const code = errorCode(error);
    throw new InputError(`${path} cannot be written (${code === 'ENOSPC' ? 'the disk is full' : code}).`);
  }
}

async function replace(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = await open(draft, 'w', mode);
    // Some file systems report a full disk only when they flush.
    await file
      .writeFile(content)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
