import { clamp } from '../geometry/clamp';
import type { Point } from '../geometry/point';
import { boxAround, type Box } from '../geometry/segment';
import { heightAt } from './height-field';
import {
  layoutOfCut,
  locate,
  runBetween,
  sampleUnder,
  type Placement,
  type RasterLayout,
  type RasterSource,
  type Run,
} from './raster';

/** In cells. It lets a sample on the very edge of a tile count as on it. */
const SLACK = 1e-6;

/** A raster's cells, out to their edges, in samples of another grid of the same system: x is the column, y the row. */
export function footprintOn(grid: Placement, raster: RasterLayout, margin = 0.5): Box {
  const corners = [-margin, raster.columns - 1 + margin].flatMap((column) =>
    [-margin, raster.rows - 1 + margin].map((row) => sampleUnder(grid, locate(raster, column, row))),
  );
  return boxAround(corners, 0);
}

/** A raster resampled to the cells of another grid. It reaches to the edges of its own cells, so tiles leave no seam. */
export function regridded(raster: RasterSource, grid: Placement): RasterSource {
  const { west, south, east, north } = footprintOn(grid, raster);
  const [left, top] = [Math.ceil(west - SLACK), Math.ceil(south - SLACK)];
  const layout: RasterLayout = {
    ...raster,
    columns: Math.floor(east + SLACK) - left + 1,
    rows: Math.floor(north + SLACK) - top + 1,
    origin: locate(grid, left, top),
    columnStep: grid.columnStep,
    rowStep: grid.rowStep,
  };
  const isOn = ({ x, y }: Point): boolean =>
    Math.abs(x - (raster.columns - 1) / 2) <= raster.columns / 2 + SLACK &&
    Math.abs(y - (raster.rows - 1) / 2) <= raster.rows / 2 + SLACK;

  const read: RasterSource['read'] = async (cut, onShare) => {
    const wanted = layoutOfCut(layout, cut);
    const under = footprintOn(raster, wanted, 0);
    const own = {
      isRough: cut.isRough,
      columns: runOver(under.west, under.east, wanted.columns, raster.columns),
      rows: runOver(under.south, under.north, wanted.rows, raster.rows),
    };
    const held = layoutOfCut(raster, own);
    const field = { ...held, heights: await raster.read(own, onShare), spacing: 1, west: 0, south: 0 };
    return new Float32Array(wanted.columns * wanted.rows).map((_, at) => {
      const place = locate(wanted, at % wanted.columns, Math.floor(at / wanted.columns));
      if (!isOn(sampleUnder(raster, place))) return NaN;
      const { x, y } = sampleUnder(held, place);
      return heightAt(field, clamp(x, 0, held.columns - 1), clamp(y, 0, held.rows - 1));
    });
  };
  return { ...layout, read };
}

/** At least two samples that span `from` to `to`, and not many more than are `wanted`. */
function runOver(from: number, to: number, wanted: number, count: number): Run {
  const step = clamp(Math.floor((to - from) / Math.max(1, wanted - 1) + SLACK), 1, count - 1);
  const first = clamp(Math.floor(from + SLACK), 0, count - 1 - step);
  return runBetween(first, clamp(Math.ceil(to) + step - 1, first + step, count - 1), step);
}
