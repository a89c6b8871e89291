import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fontParser from 'troika-three-text/src/FontParser.js';
import { expect, test, vi } from 'vitest';
import { IN_FONT, shortened } from './lettering';

test('the font has every character that is left to it, so that no other font is looked for', async () => {
  const path = createRequire(import.meta.url).resolve('source-sans/WOFF/TTF/SourceSans3-Semibold.ttf.woff');
  // The parser sets `window`, after which the WebAssembly of later tests would expect a browser.
  vi.stubGlobal('self', globalThis).stubGlobal('window', undefined);
  const parse = await fontParser.onMainThread._getInitResult();
  const font = parse(Uint8Array.from(readFileSync(path)).buffer);
  vi.unstubAllGlobals();
  const codes = Array.from({ length: 0x20000 }, (_, code) => code);
  const taken = codes.filter((code) => IN_FONT.test(String.fromCodePoint(code)));
  expect(taken.length).toBeGreaterThan(500);
  expect(taken.filter((code) => !font.supportsCodePoint(code))).toEqual([]);
});

test.each([
  ['Żółć'.normalize('NFD'), true],
  ['Ελλάδα', true],
  ['Київ', true],
  ['<b>Hà Nội</b>', true],
  ['東京', false],
  ['Mast 🌲', false],
  ['عمّان', false],
])('whether the font writes %s: %s', (name, isInFont) =>
  expect(IN_FONT.test(shortened(name))).toBe(isInFont),
);

test('a name takes one line, and a long one ends in an ellipsis', () => {
  expect(shortened(' North\n\tgate ')).toBe('North gate');
  expect(shortened('🌲'.repeat(40))).toBe(`${'🌲'.repeat(27)}…`);
});
