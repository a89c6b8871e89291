import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { readScenarioFile } from '../lib/formats/scenario-file';
import { PROJECT } from '../testing/folders';

const MANUAL = readdirSync(join(PROJECT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const PAGES = ['README.md', ...MANUAL];

const read = (page: string) => readFileSync(join(PROJECT, page), 'utf8');
const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);

/** As GitHub makes them. */
const anchorsOf = (page: string) =>
  captures(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page: string) =>
  captures(proseOf(page), /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [path, anchor] = link.split('#');
    return { link, anchor, target: path ? normalize(join(dirname(page), path)) : page };
  });

test('every link leads to a file and a heading that exist', () => {
  const broken = PAGES.flatMap((page) =>
    linksOf(page)
      .filter(
        ({ target, anchor }) =>
          !existsSync(join(PROJECT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
      )
      .map(({ link }) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const listed = linksOf('README.md').map(({ target }) => target);
  expect(MANUAL.filter((page) => !listed.includes(page))).toEqual([]);
});

test('every file and folder that the manual names exists', () => {
  const missing = PAGES.flatMap((page) =>
    captures(proseOf(page), /`((?:app|bench|e2e|lib|prisma|scripts|testing|workers)\/[\w./-]*)`/g)
      .filter((path) => !existsSync(join(PROJECT, path)))
      .map((path) => `${page}: ${path}`),
  );
  expect(missing).toEqual([]);
});

test('every scenario file in the manual can be read', () => {
  const files = PAGES.flatMap((page) => captures(read(page), /^```json\n([^]*?)^```/gm)).filter((json) =>
    json.includes('"trasa-scenario"'),
  );
  expect(files).not.toEqual([]);
  for (const json of files) expect(() => readScenarioFile(Buffer.from(json)), json).not.toThrow();
});
