import { InputError } from '../input-error';
import { isSameSystem } from './crs';
import { checkSourceSize, locate, sampleUnder, type RasterSource, type Run } from './raster';
import { regridded } from './regrid';

export interface Tile {
  name: string;
  raster: RasterSource;
}

/** In cells. */
const OFF_GRID = 0.05;

/**
 * Joins tiles on the grid of the finest. Where they overlap the first height stays, and what none covers is a hole.
 * `onResampled` is called for each tile that is off that grid.
 */
export function mosaic(tiles: readonly Tile[], onResampled: () => void): RasterSource {
  if (tiles.length === 1) return tiles[0].raster;
  const finest = tiles.reduce((best, tile) => (cellArea(tile) < 0.999 * cellArea(best) ? tile : best));
  const base = finest.raster;
  const placed = tiles.map(({ name, raster }) => {
    const { crs, verticalUnit } = raster;
    const isSame =
      crs && base.crs ? isSameSystem(crs, base.crs) && crs.unit === base.crs.unit : crs === base.crs;
    if (!isSame || (verticalUnit ?? crs?.unit ?? 1) !== (base.verticalUnit ?? crs?.unit ?? 1)) {
      throw new InputError(
        `${name} and ${finest.name} differ in their coordinate systems or units, so they cannot be joined.`,
      );
    }
    const isAligned = linesUp(raster, base);
    if (!isAligned) onResampled();
    const aligned = isAligned ? raster : regridded(raster, base);
    const { x, y } = sampleUnder(base, aligned.origin);
    return { ...aligned, column: Math.round(x), row: Math.round(y) };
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
  return { ...base, columns, rows, origin: locate(base, left, top), read };
}

function cellArea({ raster: { columnStep, rowStep } }: Tile): number {
  return Math.abs(columnStep.x * rowStep.y - columnStep.y * rowStep.x);
}

function linesUp(raster: RasterSource, base: RasterSource): boolean {
  const [lastColumn, lastRow] = [raster.columns - 1, raster.rows - 1];
  const [near, far] = [raster.origin, locate(raster, lastColumn, lastRow)].map((point) =>
    sampleUnder(base, point),
  );
  const [column, row] = [Math.round(near.x), Math.round(near.y)];
  const misses = [near.x - column, near.y - row, far.x - (column + lastColumn), far.y - (row + lastRow)];
  return misses.every((miss) => Math.abs(miss) <= OFF_GRID);
}

/** What falls of a run on a tile that begins at `start`, counted from there, and how many samples come before. */
function partOf({ first, step, count }: Run, start: number, length: number): Run & { skipped: number } {
  const skipped = Math.max(0, Math.ceil((start - first) / step));
  const end = Math.min(count, Math.ceil((start + length - first) / step));
  return { first: first + skipped * step - start, step, count: end - skipped, skipped };
}
