import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pictureHeader, withoutOrientation } from './picture-size';
import { checkPicture } from './stored/picture';

const SEEDED = { seed: 7, numRuns: 200 };

function header(opening: string, write: (bytes: Buffer) => unknown) {
  const bytes = Buffer.alloc(40);
  bytes.write(opening, 'latin1');
  write(bytes);
  return bytes;
}

const WEBP = 'RIFF\0\0\0\0WEBP';
const headersOf = (width: number, height: number): [string, Buffer][] => [
  [
    'png',
    header('\x89PNG\r\n\x1a\n', (bytes) => bytes.writeUInt32BE(height, bytes.writeUInt32BE(width, 16))),
  ],
  [
    'jpeg',
    header('\xff\xd8\xff\xe0\0\x02\xff\xc2', (bytes) =>
      bytes.writeUInt16BE(width, bytes.writeUInt16BE(height, 11)),
    ),
  ],
  ['webp', header(`${WEBP}VP8 `, (bytes) => bytes.writeUInt16LE(height, bytes.writeUInt16LE(width, 26)))],
  ['webp', header(`${WEBP}VP8L`, (bytes) => bytes.writeUInt32LE(width - 1 + ((height - 1) << 14), 21))],
  [
    'webp',
    header(`${WEBP}VP8X`, (bytes) => bytes.writeUIntLE(height - 1, bytes.writeUIntLE(width - 1, 24, 3), 3)),
  ],
];

test('each kind of header gives its size', () => {
  const side = fc.integer({ min: 1, max: 16_383 });
  fc.assert(
    fc.property(side, side, (width, height) => {
      for (const [kind, bytes] of headersOf(width, height))
        expect(pictureHeader(bytes)).toEqual({ mediaType: `image/${kind}`, width, height });
    }),
    SEEDED,
  );
});

test('a mangled header gives a size or none, and never throws', () => {
  fc.assert(
    fc.property(fc.nat(4), fc.nat(39), fc.uint8Array({ maxLength: 40 }), (kind, at, noise) => {
      const bytes = Buffer.concat([headersOf(9, 9)[kind][1].subarray(0, at), noise]);
      const size = pictureHeader(bytes);
      return size === null || size.width + size.height >= 0;
    }),
    SEEDED,
  );
});

test('a JPEG loses its Exif mark, and nothing else', () => {
  const jpeg = (mark: string) =>
    Buffer.from(`\xff\xd8\xff\xe1\0\x08${mark}\0\0\xff\xc0\0\x0b\x08\0\x02\0\x03Exif`, 'latin1');
  expect(withoutOrientation(jpeg('Exif'))).toEqual(jpeg('\0\0\0\0'));
  expect(pictureHeader(jpeg('Exif'))).toMatchObject({ width: 3, height: 2 });
});

test('only a picture that any graphics card takes is stored', () => {
  expect(checkPicture(headersOf(4096, 1)[0][1])).toBe('image/png');
  expect(() => checkPicture(headersOf(4097, 1)[0][1])).toThrow('not 4097 by 1');
  expect(() => checkPicture(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'))).toThrow(
    'PNG, JPEG or WebP',
  );
});
