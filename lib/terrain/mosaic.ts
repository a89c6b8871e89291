import { InputError } from '../input-error';
import { checkSourceSize, locate, sampleUnder, type RasterSource, type Run } from './raster';

/** In cells. */
const OFF_GRID = 0.05;

/** Joins tiles of one grid. Where they overlap the first height stays, and what none covers is a hole. */
export function mosaic(tiles: readonly { name: string; raster: RasterSource }[]): RasterSource {
  const [first] = tiles;
  if (tiles.length === 1) return first.raster;
  const placed = tiles.map(({ name, raster }) => {
    const { columns, rows, crs, verticalUnit } = raster;
    const [near, far] = [locate(raster, 0, 0), locate(raster, columns - 1, rows - 1)].map((point) =>
      sampleUnder(first.raster, point),
    );
    const [column, row] = [Math.round(near.x), Math.round(near.y)];
    const misses = [near.x - column, near.y - row, far.x - (column + columns - 1), far.y - (row + rows - 1)];
    if (crs?.definition !== first.raster.crs?.definition || verticalUnit !== first.raster.verticalUnit) {
      throw new InputError(
        `${name} and ${first.name} differ in their coordinate systems or units, so they cannot be joined.`,
      );
    }
    if (misses.some((miss) => Math.abs(miss) > OFF_GRID)) {
      throw new InputError(
        `The cells of ${name} do not line up with those of ${first.name}, so they cannot be joined.`,
      );
    }
    return { ...raster, column, row };
  });
  const [left, top] = [
    Math.min(...placed.map(({ column }) => column)),
    Math.min(...placed.map(({ row }) => row)),
  ];
  const columns = Math.max(...placed.map((tile) => tile.column + tile.columns)) - left;
  const rows = Math.max(...placed.map((tile) => tile.row + tile.rows)) - top;
  checkSourceSize(columns, rows);

  const read: RasterSource['read'] = async (cut, onShare) => {
    const values = new Float32Array(cut.columns.count * cut.rows.count).fill(NaN);
    for (const [index, tile] of placed.entries()) {
      const across = partOf(cut.columns, tile.column - left, tile.columns);
      const down = partOf(cut.rows, tile.row - top, tile.rows);
      if (across.count < 1 || down.count < 1) continue;
      const part = await tile.read({ ...cut, columns: across, rows: down }, (share) =>
        onShare((index + share) / placed.length),
      );
      for (let row = 0, from = 0; row < down.count; row++) {
        const start = (down.skipped + row) * cut.columns.count + across.skipped;
        for (let at = start; at < start + across.count; at++, from++)
          if (Number.isNaN(values[at])) values[at] = part[from];
      }
    }
    return values;
  };
  return { ...first.raster, columns, rows, origin: locate(first.raster, left, top), read };
}

/** What falls of a run on a tile that begins at `start`, counted from there, and how many samples come before. */
function partOf({ first, step, count }: Run, start: number, length: number): Run & { skipped: number } {
  const skipped = Math.max(0, Math.ceil((start - first) / step));
  const end = Math.min(count, Math.ceil((start + length - first) / step));
  return { first: first + skipped * step - start, step, count: end - skipped, skipped };
}
