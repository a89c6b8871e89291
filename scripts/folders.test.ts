import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../testing/folders';

const SOURCES = ['app', 'lib', 'workers']
  .flatMap((top) =>
    readdirSync(join(PROJECT, top), { recursive: true }).map(
      (file) => `${top}/${file.replaceAll('\\', '/')}`,
    ),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.ts$|\/generated\//.test(file));

/** For each folder, the folders beside it that it imports from, at any depth. */
function importsBetweenFolders(): Map<string, Set<string>> {
  const folders = new Set(SOURCES.map(posix.dirname));
  const imports = new Map<string, Set<string>>();
  for (const file of SOURCES) {
    for (const [, path] of readFileSync(join(PROJECT, file), 'utf8').matchAll(
      /(?:from |import\()'((?:\.|@\/)[^']*)'/g,
    )) {
      const target = path.startsWith('@/') ? path.slice(2) : posix.join(posix.dirname(file), path);
      const isFolder = folders.has(target) && !SOURCES.includes(`${target}.ts`);
      const [from, to] = [posix.dirname(file), isFolder ? target : posix.dirname(target)].map((folder) =>
        folder.split('/'),
      );
      const fork = from.findIndex((name, depth) => name !== to[depth]);
      if (fork < 0 || fork >= to.length) continue;
      const [a, b] = [from, to].map((names) => names.slice(0, fork + 1).join('/'));
      imports.set(a, (imports.get(a) ?? new Set()).add(b));
    }
  }
  return imports;
}

// The import rules order the layers. This holds for every folder, a new feature's too, and for imports of types.
test('no folders import each other, directly or through others', () => {
  const imports = importsBetweenFolders();
  expect(imports.size).toBeGreaterThan(50);
  const inCycle = [...imports.keys()].filter((start) => {
    const reached = new Set(imports.get(start));
    for (const folder of reached) for (const next of imports.get(folder) ?? []) reached.add(next);
    return reached.has(start);
  });
  expect(
    inCycle.map(
      (folder) => `${folder} → ${[...imports.get(folder)].filter((each) => inCycle.includes(each))}`,
    ),
  ).toEqual([]);
});
