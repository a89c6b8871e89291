import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import type { Crs } from './crs';
import { MAX_SAMPLES } from './terrain';

/** Where a file's samples lie, before they are put on Trasa's square, metric, south-up grid. */
export interface RasterLayout {
  columns: number;
  rows: number;
  /** The centre of the first sample, in the file's coordinates. */
  origin: Point;
  /** From one sample to the next along a row, and from one row to the next. */
  columnStep: Point;
  rowStep: Point;
  crs: Crs | null;
  /** Metres in one unit of height, or null where the file does not say. */
  verticalUnit: number | null;
  credit?: string;
}

export type Placement = Pick<RasterLayout, 'origin' | 'columnStep' | 'rowStep'>;

export interface Raster extends RasterLayout {
  /** In the file's order and unit. NaN is a hole. */
  values: Float32Array;
}

/** Every `step`th column or row from `first` on. */
export interface Run {
  first: number;
  step: number;
  count: number;
}

/** The samples to take of a raster. */
export interface Cut {
  columns: Run;
  rows: Run;
  /** Lets a file's own reduced copy stand in, which is quick and only good for a picture. */
  isRough?: boolean;
}

/** Hears the share of some work that is done, from 0 to 1. */
export type OnShare = (share: number) => void;

/** A raster that may be too large to hold. What `read` returns is the caller's to change. */
export interface RasterSource extends RasterLayout {
  read(cut: Cut, onShare: OnShare): Promise<Float32Array>;
}

const MAX_SOURCE_SIDE = 500_000;

/** For a raster of which only a cut is ever held. */
export function checkSourceSize(columns: number, rows: number): void {
  if (!(columns >= 2 && rows >= 2 && Number.isInteger(columns) && Number.isInteger(rows))) {
    throw new InputError(`It has ${columns} × ${rows} samples, and a terrain needs at least 2 × 2.`);
  }
  if (Math.max(columns, rows) > MAX_SOURCE_SIDE) {
    throw new InputError(`It has ${columns} × ${rows} samples, and the limit is ${MAX_SOURCE_SIDE} a side.`);
  }
}

/** Call this before taking memory for a grid. */
export function checkGridSize(columns: number, rows: number, advice = 'Crop it in a GIS first.'): void {
  if (columns * rows > MAX_SAMPLES) {
    const side = Math.sqrt(MAX_SAMPLES);
    throw new InputError(
      `It has ${columns} × ${rows} samples, and the limit is ${side} × ${side}. ${advice}`,
    );
  }
  checkSourceSize(columns, rows);
}

/** The file's coordinates of a place given in samples from the first. */
export function locate({ origin, columnStep, rowStep }: Placement, column: number, row: number): Point {
  return {
    x: origin.x + column * columnStep.x + row * rowStep.x,
    y: origin.y + column * columnStep.y + row * rowStep.y,
  };
}

/** The inverse of `locate`: x is the column and y the row. */
export function sampleUnder({ origin, columnStep, rowStep }: Placement, point: Point): Point {
  const east = point.x - origin.x;
  const north = point.y - origin.y;
  const area = columnStep.x * rowStep.y - columnStep.y * rowStep.x;
  return {
    x: (east * rowStep.y - north * rowStep.x) / area,
    y: (north * columnStep.x - east * columnStep.y) / area,
  };
}

/** As many steps from `first` as do not pass `last`. */
export function runBetween(first: number, last: number, step: number): Run {
  return { first, step, count: Math.floor((last - first) / step) + 1 };
}

export function layoutOfCut(whole: RasterLayout, { columns, rows }: Cut): RasterLayout {
  const { columnStep, rowStep, crs, verticalUnit, credit } = whole;
  return {
    columns: columns.count,
    rows: rows.count,
    origin: locate(whole, columns.first, rows.first),
    columnStep: { x: columnStep.x * columns.step, y: columnStep.y * columns.step },
    rowStep: { x: rowStep.x * rows.step, y: rowStep.y * rows.step },
    crs,
    verticalUnit,
    credit,
  };
}

/** A raster that is already in memory, as a source. */
export function heldRaster({ values, ...layout }: Raster): RasterSource {
  return {
    ...layout,
    async read({ columns, rows }) {
      const taken = new Float32Array(columns.count * rows.count);
      for (let row = 0, at = 0; row < rows.count; row++) {
        const start = (rows.first + row * rows.step) * layout.columns + columns.first;
        for (let column = 0; column < columns.count; column++)
          taken[at++] = values[start + column * columns.step];
      }
      return taken;
    },
  };
}
