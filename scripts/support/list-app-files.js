import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './run.js';

/** Next.js also writes a script for each HTTP route, and some for old browsers and for its other router. */
const NEVER_LOADED = /^chunks\/(app\/api\/|pages\/|polyfills-|framework-|main-[0-9a-f]+\.js)/;

/** Lists the build's scripts and styles, which a page fetches ahead so that it works offline. */
export function listAppFiles() {
  const folder = join(ROOT, '.next', 'static');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /^(chunks|css|media)\/.*\.\w+$/.test(path) && !NEVER_LOADED.test(path))
    .map((path) => `/_next/static/${encodeURI(path)}`);
  const release = readFileSync(join(ROOT, '.next', 'BUILD_ID'), 'utf8').trim();
  writeFileSync(join(folder, 'files.json'), JSON.stringify({ release, files }));
}
