import { InputError } from '../input-error';
import { checkGridSize, locate, sampleUnder, type Raster } from './raster';

/** In cells. */
const OFF_GRID = 0.05;

/** Joins tiles of one grid. Where they overlap the first height stays, and what none covers is a hole. */
export function mosaic(tiles: readonly { name: string; raster: Raster }[]): Raster {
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
  checkGridSize(columns, rows);
  const values = new Float32Array(columns * rows).fill(NaN);
  for (const tile of placed) {
    tile.values.forEach((value, at) => {
      const place =
        (tile.row - top + Math.floor(at / tile.columns)) * columns + tile.column - left + (at % tile.columns);
      if (Number.isNaN(values[place])) values[place] = value;
    });
  }
  return { ...first.raster, columns, rows, values, origin: locate(first.raster, left, top) };
}
