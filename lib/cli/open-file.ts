import { closeSync, openSync, readSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { GivenFile } from '../formats/files/given-files';
import { errorCode, InputError } from '../input-error';

/** A file geodatabase and an ArcInfo grid are folders, whose files are read together. */
export async function openFileOrFolder(path: string): Promise<GivenFile[]> {
  const folder = /hdr\.adf$/i.test(path) ? parse(path).dir || '.' : path;
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  if (!entries.some(({ name }) => /^(hdr\.adf|a00000001\.gdbtable)$/i.test(name)))
    return [await openFile(path)];
  return Promise.all(
    entries.filter((entry) => entry.isFile()).map(({ name }) => openFile(join(folder, name))),
  );
}

/** A file that is read only once it is asked for, and that can find its side files. */
export async function openFile(path: string): Promise<GivenFile> {
  const refuse = (error: unknown): never => {
    const code = errorCode(error);
    throw new InputError(
      code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code}).`,
    );
  };
  const stats = await stat(path).catch(refuse);
  if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a file.`);
  const { dir, name } = parse(path.replace(/\.gz$/i, ''));
  return {
    name: path,
    size: stats.size,
    bytes: () => readFile(path).catch(refuse),
    slice: (start, end) => readPart(path, start, Math.min(end, stats.size)).catch(refuse),
    async beside(extension) {
      const wanted = `${name}.${extension}`.toLowerCase();
      const found = (await readdir(dir || '.').catch(() => [])).find((each) => each.toLowerCase() === wanted);
      return found === undefined ? undefined : readFile(join(dir, found)).catch(refuse);
    },
  };
}

/** Blocking, so that the hundreds of parts that are asked for at once hold one descriptor between them. */
async function readPart(path: string, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  const part = new Uint8Array(Math.max(0, end - start));
  const descriptor = openSync(path, 'r');
  try {
    return part.subarray(0, part.length && readSync(descriptor, part, 0, part.length, start));
  } finally {
    closeSync(descriptor);
  }
}
