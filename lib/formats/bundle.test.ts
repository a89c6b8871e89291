import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fullBundle, greyPicture } from '../../testing/bundles';
import { DESIGNED } from '../../testing/scenarios';
import { isInputError } from '../input-error';
import { readScenario } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { inputHash } from '../scenario/input-hash';
import { tidyName } from '../scenario/records/name';
import { scenarioContentSchema } from '../scenario/scenario';
import { checkBundleSize, contentHash, readBundle, writeBundle } from './bundle';

const SEEDED = { seed: 7, numRuns: 200 };
const bundle = fullBundle();
const written = writeBundle(bundle);
const parts = unzipSync(written);

/** The file with some of its parts replaced, or left out where they are undefined. */
const repacked = (changes) =>
  zipSync(Object.fromEntries(Object.entries({ ...parts, ...changes }).filter(([, bytes]) => bytes)));
const edited = (name, from, to) => repacked({ [name]: strToU8(strFromU8(parts[name]).replace(from, to)) });

test('the sample has every field of a scenario, and each comes back', () => {
  expect(Object.keys(bundle.content).sort()).toEqual(Object.keys(scenarioContentSchema.shape).sort());
  expect(readBundle(written)).toEqual(bundle);
});

test('a shared document comes back without its ids', () => {
  const doc = seedDocument(bundle.content, contentHash(bundle.terrain));
  expect(readBundle(writeBundle({ ...bundle, content: readScenario(doc) }))).toEqual(bundle);
});

test('any names and positions come back exactly', () => {
  const name = fc.string({ unit: 'grapheme', maxLength: 20 }).map(tidyName).filter(Boolean);
  const metres = fc.double({ min: -1e7, max: 1e7, noNaN: true }).map((value) => value + 0);
  const route = fc.record({ name, waypoints: fc.array(fc.record({ x: metres, y: metres })) });
  fc.assert(
    fc.property(fc.record({ name, routes: fc.array(route, { maxLength: 3 }) }), (given) => {
      const content = scenarioContentSchema.parse(given);
      expect(readBundle(writeBundle({ content, terrain: bundle.terrain, results: {} })).content).toEqual(
        content,
      );
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test('a via point that was once an end keeps its road', () => {
  const content = structuredClone(DESIGNED);
  content.routes[0].waypoints[1].heading = 90;
  const [route] = readBundle(writeBundle({ content, terrain: bundle.terrain, results: {} })).content.routes;
  expect(inputHash('land', route)).toBe(inputHash('land', content.routes[0]));
});

test('one that was unpacked, and zipped again with its folder, reads the same', () => {
  const moved = Object.entries(parts).map(([name, bytes]) => [`Pass\\${name.toUpperCase()}`, bytes]);
  expect(
    readBundle(zipSync({ ...Object.fromEntries(moved), '__MACOSX/._trasa.json': strToU8('x') })),
  ).toEqual(bundle);
});

test.each([
  ['It is empty', new Uint8Array()],
  ['not a .trasa file, which is a zip', strToU8('{}')],
  ['cut short', written.slice(0, -30)],
  ['lacks trasa.json', repacked({ 'trasa.json': undefined })],
  ['lacks terrain.bin', repacked({ 'terrain.bin': undefined })],
  ['It holds 2 scenarios', repacked({ 'other/trasa.json': parts['trasa.json'] })],
  ['version 2, and this Trasa reads up to version 1', edited('trasa.json', '"version": 1', '"version": 2')],
  [/In scenario.json: .*zonez/, edited('scenario.json', '"zones"', '"zonez"')],
  ['terrain.file must be "terrain.bin"', edited('scenario.json', 'terrain.bin', '../other.tif')],
  ['In terrain.bin: The terrain is damaged', repacked({ 'terrain.bin': strToU8('hills') })],
  ['In results.json', repacked({ 'results.json': strToU8('{"a":1}') })],
  ['lacks the picture', repacked({ 'photo.png': greyPicture(1) })],
])('a damaged file is refused: %s', (cause, bytes) => {
  expect(() => readBundle(bytes)).toThrow(cause);
});

test('a file past the limit, or one that claims to unpack past it, is refused unread', () => {
  expect(() => checkBundleSize(401 * 2 ** 20)).toThrow('limit of 400 MB');
  const bomb = Buffer.from(zipSync({ 'terrain.bin': [randomBytes(2 ** 21), { level: 1 }] }));
  // The unpacked size, in the directory.
  bomb.writeUInt32LE(1.5 * 2 ** 30, bomb.lastIndexOf('PK\x01\x02') + 24);
  expect(() => readBundle(new Uint8Array(bomb))).toThrow('Unpacked, it is larger than the limit');
});

test('a mangled file is refused cleanly, or else nothing in it has changed', () => {
  fc.assert(
    fc.property(
      fc.nat(written.length - 1),
      fc.integer({ min: 1, max: 255 }),
      fc.boolean(),
      (at, bits, isCut) => {
        const bytes = written.slice(0, isCut ? at : undefined);
        bytes[at] ^= bits;
        let read;
        try {
          read = readBundle(bytes);
        } catch (error) {
          return isInputError(error);
        }
        expect(read).toEqual(bundle);
      },
    ),
    SEEDED,
  );
});
