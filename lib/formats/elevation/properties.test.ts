import fc from 'fast-check';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bytesOf, elevationFiles, type Files } from '@/testing/elevation-files';
import { geoTiff } from '@/testing/geotiff';
import { isInputError } from '../../input-error';
import { readElevation, type ElevationOverrides } from '../elevation';

/** `lines` run from the north, and hold whole numbers from 0 to 255, with both of those among them. */
interface Ground {
  lines: number[][];
  cell: number;
  west: number;
  south: number;
}

const grounds = (isSquare: boolean): fc.Arbitrary<Ground> =>
  fc.tuple(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 2, max: 9 })).chain(([columns, rows]) => {
    const line = fc.array(fc.nat(255), { minLength: columns, maxLength: columns });
    const count = isSquare ? columns : rows;
    return fc.record({
      lines: fc
        .array(line, { minLength: count, maxLength: count })
        .map(([[, , ...rest], ...others]) => [[0, 255, ...rest], ...others]),
      cell: fc.constantFrom(0.5, 2, 30),
      west: fc.integer({ min: -900_000, max: 900_000 }),
      south: fc.integer({ min: -900_000, max: 9_000_000 }),
    });
  });

const sizeOf = ({ lines }: Ground) => ({ columns: lines[0].length, rows: lines.length });
const northOf = ({ lines, south, cell }: Ground) => south + (lines.length - 1) * cell;
const textOf = ({ lines }: Ground) => lines.map((line) => line.join(' ')).join('\n');

function esri(ground: Ground) {
  const [{ columns, rows }, { west, south, cell }] = [sizeOf(ground), ground];
  return `ncols ${columns}\nnrows ${rows}\nxllcenter ${west}\nyllcenter ${south}\ncellsize ${cell}\n${textOf(ground)}`;
}

function grass(ground: Ground) {
  const [{ columns, rows }, { cell }] = [sizeOf(ground), ground];
  const [west, south] = [ground.west - cell / 2, ground.south - cell / 2];
  const edges = `north: ${south + rows * cell}\nsouth: ${south}\neast: ${west + columns * cell}\nwest: ${west}`;
  return `${edges}\nrows: ${rows}\ncols: ${columns}\n${textOf(ground)}`;
}

function points(ground: Ground, delimiter: string) {
  const { lines, west, cell } = ground;
  return lines
    .flatMap((line, row) =>
      line.map((z, column) => [west + column * cell, northOf(ground) - row * cell, z].join(delimiter)),
    )
    .join('\n');
}

function bil(ground: Ground): Files {
  const [{ columns, rows }, { lines, west, cell }] = [sizeOf(ground), ground];
  return {
    'a.bil': Buffer.from(Int16Array.from(lines.flat()).buffer).swap16(),
    'a.hdr': `BYTEORDER M\nNROWS ${rows}\nNCOLS ${columns}\nNBITS 16\nULXMAP ${west}\nULYMAP ${northOf(ground)}\nXDIM ${cell}\nYDIM ${cell}`,
  };
}

function tiff(ground: Ground) {
  const { lines, west, cell } = ground;
  const corner: [number, number] = [west - cell / 2, northOf(ground) + cell / 2];
  const value = (column, row) => lines[row][column];
  return geoTiff({ ...sizeOf(ground), value, corner, cell: [cell, cell], type: 'int16', predictor: true });
}

function png(ground: Ground) {
  const { columns: width, rows: height } = sizeOf(ground);
  return encode({ width, height, channels: 1, data: Uint8Array.from(ground.lines.flat()) });
}

/** With a palette of greys. Packed, every pixel is a run of one. */
function bmp(ground: Ground, isPacked: boolean) {
  const { columns, rows } = sizeOf(ground);
  const palette = Array.from({ length: 256 }, (_, grey) => [grey, grey, grey, 0]).flat();
  const pixels = ground.lines
    .toReversed()
    .flatMap((line) =>
      isPacked ? [...line.flatMap((z) => [1, z]), 0, 0] : [...line, ...Array(-columns & 3).fill(0)],
    );
  const header = Buffer.alloc(54);
  header.write('BM');
  const fields = {
    10: 54 + palette.length,
    14: 40,
    18: columns,
    22: rows,
    26: 1 + (8 << 16),
    30: Number(isPacked),
  };
  for (const [at, value] of Object.entries(fields)) header.writeInt32LE(value, Number(at));
  return Uint8Array.from([...header, ...palette, ...pixels]);
}

const PLACED: Record<string, (ground: Ground) => Files> = {
  ESRI: (ground) => ({ 'a.asc': esri(ground) }),
  GRASS: (ground) => ({ 'a.asc': grass(ground) }),
  XYZ: (ground) => ({ 'a.xyz': points(ground, ' ') }),
  CSV: (ground) => ({ 'a.csv': `x;y;z\n${points(ground, ';').replaceAll('.', ',')}` }),
  BIL: bil,
  GeoTIFF: (ground) => ({ 'a.tif': tiff(ground) }),
  zip: (ground) => ({ 'a.zip': zipSync({ 'a.asc': bytesOf(esri(ground)) }, { mtime: '2020-01-01' }) }),
};
const PICTURES: typeof PLACED = {
  PNG: (ground) => ({ 'a.png': png(ground) }),
  BMP: (ground) => ({ 'a.bmp': bmp(ground, false) }),
  'run-length BMP': (ground) => ({ 'a.bmp': bmp(ground, true) }),
  RAW: ({ lines }) => ({ 'a.raw': Uint8Array.from(lines.flat()) }),
};
const WITH_CHECKSUMS = ['zip', 'PNG'];

function read(files: Files, ground: Ground, more: ElevationOverrides = {}) {
  const width = (sizeOf(ground).columns - 1) * ground.cell;
  return readElevation(elevationFiles(files), { width, minHeight: 0, maxHeight: 255, ...more });
}

const damages = fc.record({
  changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
  cut: fc.option(fc.nat(), { freq: 2 }),
});

function damaged(content: string | Uint8Array, { changes, cut }) {
  const bytes = bytesOf(content);
  // Every other change falls in the header.
  for (const [at, byte] of changes) bytes[(at >> 1) % Math.min(bytes.length, at % 2 ? 200 : Infinity)] = byte;
  return cut === null ? bytes : bytes.slice(0, cut % bytes.length);
}

describe.each(Object.entries({ ...PLACED, ...PICTURES }))('%s', (format, write) => {
  const anyGround = grounds(format === 'RAW');

  test('gives back the ground that was written, or every second sample of it', () =>
    fc.assert(
      fc.asyncProperty(anyGround, fc.constantFrom(1, 2), async (ground, wanted) => {
        const step = Math.min(wanted, ...Object.values(sizeOf(ground)).map((count) => count - 1));
        const thinned = (items) => items.filter((_, index) => index % step === 0);
        const lines = thinned(ground.lines.toReversed()).map(thinned);
        const { west, south } = format in PLACED ? ground : { west: 0, south: 0 };
        const spacing = step * ground.cell;
        let terrain = await read(write(ground), ground, { cell: spacing });
        // UTM stretches the ground by over 1 % from about 915 km off its meridian, and such a grid is given up.
        if (format === 'GeoTIFF' && 500_000 - west > 915_000) {
          expect(terrain.frame.crs.name).not.toBe(terrain.frame.sourceCrs.name);
          terrain = await read(write(ground), ground, { cell: spacing, keepsGrid: true });
        }
        expect(terrain.field).toEqual({
          ...sizeOf({ ...ground, lines }),
          spacing,
          west,
          south,
          heights: Float32Array.from(lines.flat()),
        });
      }),
      { seed: 1, numRuns: 25 },
    ));

  test('when mangled is still read, or is refused with its name and a cause', () =>
    fc.assert(
      fc.asyncProperty(anyGround, damages, async (ground, damage) => {
        const files = write(ground);
        const mangled = Object.entries(files).map(([name, content]) => [name, damaged(content, damage)]);
        const outcome = await read(Object.fromEntries(mangled), ground).catch((error) => error);
        if (outcome instanceof Error) {
          expect(isInputError(outcome), outcome.stack).toBe(true);
          expect(outcome.message).toMatch(/^(a\.\w+|The set of 2 files) cannot be used as terrain\. \S.+/s);
          return;
        }
        const { heights, columns, rows, spacing, west, south } = outcome.field;
        expect(heights).toHaveLength(columns * rows);
        expect(spacing > 0 && Number.isFinite(spacing + west + south)).toBe(true);
        if (WITH_CHECKSUMS.includes(format)) expect(outcome.field).toEqual((await read(files, ground)).field);
      }),
      { seed: 1, numRuns: 80 },
    ));
});
