import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readElevation } from '@/lib/formats/elevation';
import { summaryOf } from '@/lib/terrain/summary';
import { elevationFiles } from '@/testing/elevation-files';
import { scratchFolder } from '@/testing/folders';
import { geoTiff } from '@/testing/geotiff';

// The GDAL that Trasa ships cannot write all of these, so the unit tests cannot make them.

const folder = scratchFolder();
afterAll(() => folder.remove());

function readCompressed(compression: string) {
  const value = (column, row) => (column >= 16 && row < 16 ? NaN : 500 + column + 2 * row);
  writeFileSync(join(folder.path, 'in.tif'), geoTiff({ columns: 32, rows: 32, value }));
  execFileSync('gdal_translate', ['-q', '-co', `COMPRESS=${compression}`, 'in.tif', 'out.tif'], {
    cwd: folder.path,
  });
  const files = elevationFiles({ 'out.tif': readFileSync(join(folder.path, 'out.tif')) });
  // With no guess at fill values, which would hide a mask that was missed.
  return readElevation(files, { keepsFill: true });
}

test.each(['LERC', 'LERC_DEFLATE', 'LERC_ZSTD', 'ZSTD', 'LZW', 'PACKBITS'])(
  'a GeoTIFF under %s keeps its heights and its holes',
  async (compression) => {
    expect(summaryOf(await readCompressed(compression))).toMatchObject({ min: 500, max: 593, holes: 256 });
  },
);

test('one under LZMA is named, with a way out', async () => {
  await expect(readCompressed('LZMA')).rejects.toThrow(/LZMA.*Save it with Deflate/);
});
