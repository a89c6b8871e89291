import { deflateSync } from 'node:zlib';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { elevationFiles, type Files } from '@/testing/elevation-files';
import { geoTiff } from '@/testing/geotiff';
import { heightAt } from '../../terrain/height-field';
import { Elevation, readElevation } from '../elevation';
import { crc32 } from '../zip';

const SIDE = 40_001;
const sampleAt = (column, row) => (7 * column + 13 * row) % 251;

/** A .bil of 1.6 GB whose bytes are made as they are asked for, and counted. */
function hugeGrid() {
  const header = `NROWS ${SIDE}\nNCOLS ${SIDE}\nNBITS 8\nULXMAP 0\nULYMAP ${SIDE - 1}\nXDIM 1\nYDIM 1`;
  const row = Uint8Array.from({ length: SIDE + 251 }, (_, column) => sampleAt(column, 0));
  const file = {
    name: 'huge.bil',
    size: SIDE ** 2,
    bytesRead: 0,
    bytes: () => Promise.reject(new Error('It was read whole.')),
    async slice(start, end) {
      file.bytesRead += end - start;
      const bytes = new Uint8Array(end - start);
      for (let at = start; at < end; at += SIDE - (at % SIDE)) {
        const from = row.indexOf(sampleAt(at % SIDE, Math.floor(at / SIDE)));
        bytes.set(row.subarray(from, from + Math.min(end - at, SIDE - (at % SIDE))), at - start);
      }
      return bytes;
    },
  };
  return { file, files: [file, ...elevationFiles({ 'huge.hdr': header })] };
}

describe('a terrain over the limit', () => {
  test('is refused by its header, with the cell that would fit', async () => {
    const { file, files } = hugeGrid();
    await expect(readElevation(files)).rejects.toThrow('8193 × 8193. Crop it, or use a cell of 5 m or more.');
    expect(file.bytesRead).toBeLessThanOrEqual(4096);
  });

  test('is sketched once, with progress, and fits with a crop or a coarser cell', async () => {
    const { file, files } = hugeGrid();
    const shares = [];
    const elevation = new Elevation(
      files,
      (stage, share) => stage === 'Reading the heights' && shares.push(share),
    );
    expect(await elevation.preview({})).toMatchObject({
      fits: false,
      finestCell: 5,
      summary: { columns: SIDE },
    });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeGreaterThan(0.99);
    const { bytesRead } = file;
    expect(bytesRead).toBeLessThan(file.size / 30);
    expect(await elevation.preview({ cell: 5 })).toMatchObject({ fits: true, summary: { columns: 8001 } });
    expect(await elevation.preview({ crop: { west: 80, north: 80 } })).toMatchObject({
      fits: true,
      finestCell: 1,
    });
    expect(file.bytesRead).toBe(bytesRead);
    const corner = await elevation.preview({ crop: { east: 99.99, south: 99.99 } });
    expect(corner).toMatchObject({ isExact: true, summary: { columns: 5, min: 0, max: sampleAt(4, 4) } });
  });

  test.each([
    ['a crop', { crop: { west: 50, east: 49, south: 25, north: 74 } }, 401],
    ['a coarser cell', { cell: 100 }, 401],
  ])('gives its own heights with %s, of which little else is read', async (_, choices, columns) => {
    const { file, files } = hugeGrid();
    const { field } = await readElevation(files, choices);
    expect(field).toMatchObject({ columns, rows: columns });
    expect(heightAt(field, 20_100, 10_300)).toBe(sampleAt(20_100, SIDE - 1 - 10_300));
    expect(file.bytesRead).toBeLessThan(file.size / 50);
  });
});

const PNG = Buffer.from(encode({ width: 2, height: 2, channels: 1, data: Uint8Array.of(1, 2, 3, 4) }));
const ZEROS = new Uint8Array(2 ** 21);
const TIFF = { columns: 4, rows: 4, value: () => 1 };
const GRID = 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3 4';

function patched(bytes: Uint8Array, patch: (copy: Buffer) => unknown) {
  const copy = Buffer.from(bytes);
  patch(copy);
  return copy;
}

function pngHolding(data: Uint8Array) {
  const chunk = Buffer.concat([Buffer.from('....IDAT'), deflateSync(data), Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([PNG.subarray(0, 33), chunk, PNG.subarray(-12)]);
}

/** Its directory lists one file `copies` times, at the size given. */
function zipListing(content: Uint8Array, copies: number, size: number, level: 0 | 6 = 0) {
  const zip = Buffer.from(zipSync({ 'a.asc': content }, { level }));
  const [start, end] = [zip.lastIndexOf('PK\x01\x02'), zip.length - 22];
  zip.writeUInt32LE(size, start + 24);
  zip.writeUInt16LE(copies, end + 8);
  return Buffer.concat([
    zip.subarray(0, start),
    ...Array(copies).fill(zip.subarray(start, end)),
    zip.subarray(end),
  ]);
}

test.each<[string, Files, string]>([
  ['an ASCII grid of a huge size', { 'a.asc': GRID.replaceAll('s 2', 's 400000') }, 'cut short'],
  ['a .bil of a huge size', { 'a.bil': 'ab', 'a.hdr': 'NROWS 400000\nNCOLS 400000' }, 'shorter than'],
  ['a GeoTIFF of a huge size', { 'a.tif': geoTiff({ ...TIFF, claimedSize: [4e9, 4e9] }) }, 'the limit is'],
  ['a PNG of a huge size', { 'a.png': patched(PNG, (png) => png.fill(1, 16, 24)) }, 'the limit is'],
  ['a PNG that unpacks past its pixels', { 'a.png': pngHolding(ZEROS) }, 'damaged'],
  ['a zip bomb', { 'a.zip': zipListing(ZEROS, 600, ZEROS.length) }, 'Unpacked, it is larger'],
  ['a zip bomb that declares no size', { 'a.zip': zipListing(ZEROS, 600, 0) }, 'Unpacked, it is larger'],
  [
    'a zip that holds more than it declares',
    { 'a.zip': zipListing(Buffer.from(GRID), 1, GRID.length - 1, 6) },
    'damaged',
  ],
])('%s is refused without taking memory', async (_, files, cause) => {
  const given = elevationFiles(files);
  const before = process.memoryUsage().arrayBuffers;
  await expect(readElevation(given, { width: 1, minHeight: 0, maxHeight: 1 })).rejects.toThrow(cause);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 25);
});
