import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

export async function readAsset(name: string): Promise<ArrayBuffer> {
  const path = createRequire(import.meta.url).resolve(`gdal3.js/dist/package/${name}`);
  // Node gives a file of this size a buffer of its own.
  return (await readFile(path)).buffer;
}
