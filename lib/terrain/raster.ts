import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import type { Crs } from './crs';
import { MAX_SAMPLES } from './terrain';

/** Elevation as a file holds it, before it is put on Trasa's square, metric, south-up grid. */
export interface Raster {
  columns: number;
  rows: number;
  /** In the file's order and unit. NaN is a hole. */
  values: Float32Array;
  /** The centre of the first sample, in the file's coordinates. */
  origin: Point;
  /** From one sample to the next along a row, and from one row to the next. */
  columnStep: Point;
  rowStep: Point;
  crs: Crs | null;
  /** Metres in one unit of height, or null where the file does not say. */
  verticalUnit: number | null;
}

/** Call this before taking memory for a grid. */
export function checkGridSize(columns: number, rows: number): void {
  if (!(columns >= 2 && rows >= 2 && Number.isInteger(columns) && Number.isInteger(rows))) {
    throw new InputError(`It has ${columns} × ${rows} samples, and a terrain needs at least 2 × 2.`);
  }
  if (columns * rows > MAX_SAMPLES) {
    const side = Math.sqrt(MAX_SAMPLES);
    throw new InputError(
      `It has ${columns} × ${rows} samples, and the limit is ${side} × ${side}. Crop it, or use a coarser cell.`,
    );
  }
}

/** The file's coordinates of a place given in samples from the first. */
export function locate({ origin, columnStep, rowStep }: Raster, column: number, row: number): Point {
  return {
    x: origin.x + column * columnStep.x + row * rowStep.x,
    y: origin.y + column * columnStep.y + row * rowStep.y,
  };
}

/** The inverse of `locate`: x is the column and y the row. */
export function sampleUnder({ origin, columnStep, rowStep }: Raster, point: Point): Point {
  const east = point.x - origin.x;
  const north = point.y - origin.y;
  const area = columnStep.x * rowStep.y - columnStep.y * rowStep.x;
  return {
    x: (east * rowStep.y - north * rowStep.x) / area,
    y: (north * columnStep.x - east * columnStep.y) / area,
  };
}
