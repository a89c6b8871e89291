import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInputError } from '../../input-error';
import { readWorldFile } from './world-file';

const SEEDED = { seed: 7, numRuns: 300 };
const CLEAN = '0.5\n0.1\n0.2\n-0.5\n400000.25\n4700000.75\n';

test('its lines are the two steps and then the origin', () => {
  expect(readWorldFile(Buffer.from(CLEAN))).toEqual({
    columnStep: { x: 0.5, y: 0.1 },
    rowStep: { x: 0.2, y: -0.5 },
    origin: { x: 400_000.25, y: 4_700_000.75 },
  });
});

test('any placement comes back, however the file was saved', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
  const [step, skew, place] = [between(1, 1e3), between(-0.5, 0.5), between(-1e7, 1e7)];
  const saving = fc.record({
    point: fc.constantFrom('.', ','),
    end: fc.constantFrom('\n', '\r\n', '\r', ' \t\n\n   '),
    mark: fc.constantFrom('', '\ufeff'),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });
  fc.assert(
    fc.property(
      fc.tuple(step, skew, skew, step, place, place),
      saving,
      (terms, { point, end, mark, encoding }) => {
        const text = mark + terms.join(end).replaceAll('.', point) + end;
        const { columnStep, rowStep, origin } = readWorldFile(Buffer.from(text, encoding));
        expect([columnStep, rowStep, origin].flatMap(({ x, y }) => [x, y])).toEqual(terms);
      },
    ),
    SEEDED,
  );
});

test.each([
  ['', 'this has 0'],
  [`${CLEAN}1`, 'this has 7'],
  [CLEAN.replace('400000.25', '400,000.25'), 'Line 5 must be one number, and is "400,000.25"'],
  [CLEAN.replace('0.1', '1e999'), 'Line 2'],
  ['1\n0\n0\n0\n5\n5', 'no size'],
])('%j is refused', (text, cause) => {
  expect(() => readWorldFile(Buffer.from(text))).toThrow(cause);
});

test('a mangled file gives finite numbers, or is refused cleanly', () => {
  fc.assert(
    fc.property(fc.nat(CLEAN.length), fc.nat(8), fc.uint8Array({ maxLength: 4 }), (at, dropped, noise) => {
      const bytes = Buffer.concat([
        Buffer.from(CLEAN.slice(0, at)),
        noise,
        Buffer.from(CLEAN.slice(at + dropped)),
      ]);
      try {
        return Object.values(readWorldFile(bytes)).every(({ x, y }) => Number.isFinite(x + y));
      } catch (error) {
        return isInputError(error);
      }
    }),
    SEEDED,
  );
});
