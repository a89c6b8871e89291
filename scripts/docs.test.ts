import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { main } from '../lib/cli/main';
import { CLOSE, MESSAGE, TOPICS } from '../lib/collab/protocol';
import { readScenarioFile } from '../lib/formats/scenario-file';
import { PROJECT } from '../testing/folders';

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(PROJECT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const MANUAL = filesIn('docs', /\.md$/);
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
    captures(
      proseOf(page),
      /`((?:app|bench|bin|conformance|docs|e2e|lib|prisma|public|scripts|testing|workers)\/[\w./-]*)`/g,
    )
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

test('every page that the source names exists', () => {
  const missing = ['app', 'bench', 'lib', 'testing', 'workers']
    .flatMap((folder) => filesIn(folder, /\.tsx?$/))
    .flatMap((file) =>
      // A page of another project is named after its address and a comma.
      captures(read(file), /(?<!github\.com\S+ )\b(docs\/[\w/-]+\.md)/g)
        .filter((page) => !MANUAL.includes(normalize(page)))
        .map((page) => `${file}: ${page}`),
    );
  expect(missing).toEqual([]);
});

test('the reference lists exactly the HTTP routes that there are', () => {
  const served = filesIn('app/api', /route\.ts$/).flatMap((file) => {
    const path = dirname(file)
      .slice('app'.length)
      .replaceAll(sep, '/')
      .replace(/\[(\w+)]/g, ':$1');
    return captures(read(file), /^export .*?\b(GET|POST|PUT|PATCH|DELETE)\b/gm).map(
      (method) => `${method} ${path}`,
    );
  });
  const listed = read('docs/reference/http.md')
    .split('## Under `')
    .slice(1)
    .flatMap((section) => {
      const base = section.slice(0, section.indexOf('`'));
      return captures(section, /^\| (`.*?) \|/gm)
        .flatMap((cell) => captures(cell, /`(.*?)`/g))
        .map((route) => route.replace(/^(\w+) ?/, `$1 ${base}`));
    });
  expect(listed.sort()).toEqual(served.sort());
});

test('the reference lists exactly the sync messages and close codes that there are, and every topic', () => {
  const page = read('docs/reference/sync.md');
  const numbers = captures(page, /^\| (\d+) /gm).map(Number);
  expect(numbers).toEqual([...Object.values(MESSAGE), ...Object.values(CLOSE)]);
  expect(TOPICS.filter((topic) => !page.includes(`\`${topic}\``))).toEqual([]);
});

test.each(['command-line', 'compatibility'])(
  '%s.md names every command and flag of the help',
  async (name) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    onTestFinished(() => log.mockRestore());
    await main(['--help'], PROJECT);
    const wordsOf = (text: string) => captures(text, /((?:(?<=^|`)trasa |--)[a-z][a-z-]*)/gm);
    const offered = wordsOf(log.mock.calls[0][0]);
    const named = wordsOf(read(`docs/reference/${name}.md`).replace(/^## /gm, ''));
    expect(offered).toContain('--swap-axes');
    expect(offered.filter((word) => !named.includes(word))).toEqual([]);
  },
);
