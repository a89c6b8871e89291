import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import { isGeographic, isMercator, transformation, utmZoneAt, WGS84, type Crs } from './crs';
import type { Grid } from './height-field';
import { croppedGrid, type Margins } from './mend';
import { locate, runBetween, type Cut, type RasterLayout } from './raster';
import { coveringGrid, cutUnder, type Projection } from './resample';
import { MAX_SAMPLES, type Frame } from './terrain';

/** The part of a raster that becomes the terrain. */
export interface Selection {
  crop?: Partial<Margins>;
  /** Metres. It is rounded to a whole multiple of the raster's own cell. */
  cell?: number;
}

/** What an import will give, worked out from a header alone. */
export interface ImportPlan {
  frame: Frame;
  grid: Grid;
  /** The finest cell at which this crop is within the limit. */
  finestCell: number;
  cut: Cut;
  /** Null where the samples of the cut are the grid's own. */
  projection: Projection | null;
  notes: string[];
}

/** With no CRS, cells smaller than this can only be degrees. */
const LARGEST_CELL_IN_DEGREES = 0.01;

export function planImport(raster: RasterLayout, { crop, cell }: Selection = {}): ImportPlan {
  const notes: string[] = [];
  const sourceCrs = raster.crs ?? guessCrs(raster, notes);
  const crs = sourceCrs && groundCrs(raster, sourceCrs);
  const projection = projectionOf(raster, sourceCrs, crs);
  const whole = projection ? coveringGrid(raster, projection) : ownGrid(raster, sourceCrs?.unit ?? 1);
  const part = croppedGrid(whole, crop);
  const step = Math.max(1, Math.round((cell ?? 0) / whole.spacing));
  const grid = coarsened(part, step);
  if (grid.columns < 2 || grid.rows < 2)
    throw new InputError(`A cell of ${cell} m is wider than the terrain.`);

  if (crs && crs !== sourceCrs) notes.push(`It was reprojected to ${crs.name} with ${grid.spacing} m cells.`);
  if (step > 1) notes.push(`Its cell is ${step} times the file's.`);
  let finestStep = 1;
  while (!isWithinLimit(coarsened(part, finestStep))) finestStep++;
  return {
    frame: { crs, sourceCrs, ...(raster.credit && { credit: raster.credit }) },
    grid,
    finestCell: Number((finestStep * whole.spacing).toPrecision(4)),
    cut: projection ? cutUnder(raster, projection, grid) : ownCut(raster, whole, grid, step),
    projection,
    notes,
  };
}

export function isWithinLimit({ columns, rows }: Pick<Grid, 'columns' | 'rows'>): boolean {
  return columns * rows <= MAX_SAMPLES;
}

function coarsened(grid: Grid, step: number): Grid {
  if (step === 1) return grid;
  const [columns, rows] = [grid.columns, grid.rows].map((count) => runBetween(0, count - 1, step).count);
  return { ...grid, columns, rows, spacing: Number((grid.spacing * step).toPrecision(15)) };
}

function guessCrs(raster: RasterLayout, notes: string[]): Crs | null {
  const { columns, rows, columnStep } = raster;
  const corners = [locate(raster, 0, 0), locate(raster, columns - 1, rows - 1)];
  const looksLikeDegrees =
    Math.hypot(columnStep.x, columnStep.y) < LARGEST_CELL_IN_DEGREES &&
    corners.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  notes.push(
    looksLikeDegrees
      ? 'It names no coordinate system. Its coordinates look like degrees, so they were read as WGS 84.'
      : 'It names no coordinate system, so its coordinates were read as metres.',
  );
  return looksLikeDegrees ? WGS84 : null;
}

/** The file's own system where its metres are the ground's, and its UTM zone otherwise. */
function groundCrs(raster: RasterLayout, sourceCrs: Crs): Crs {
  if (!isGeographic(sourceCrs) && !isMercator(sourceCrs)) return sourceCrs;
  const middle = scaled(locate(raster, raster.columns / 2, raster.rows / 2), sourceCrs.unit);
  const { x: longitude, y: latitude } = transformation(sourceCrs, WGS84)(middle);
  if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) {
    throw new InputError(`Its coordinates do not fit ${sourceCrs.name}.`);
  }
  return utmZoneAt(longitude, latitude);
}

function projectionOf(raster: RasterLayout, sourceCrs: Crs | null, crs: Crs | null): Projection | null {
  const unit = sourceCrs?.unit ?? 1;
  if (sourceCrs && crs && crs !== sourceCrs) {
    const [forward, back] = [transformation(sourceCrs, crs), transformation(crs, sourceCrs)];
    return {
      toGround: (point) => forward(scaled(point, unit)),
      toFile: (point) => scaled(back(point), 1 / unit),
    };
  }
  if (hasSquareCells(raster)) return null;
  return { toGround: (point) => scaled(point, unit), toFile: (point) => scaled(point, 1 / unit) };
}

/** Square enough that the last row lands within a hundredth of a cell of its place. */
function hasSquareCells({ columnStep, rowStep, rows }: RasterLayout): boolean {
  const upright = columnStep.x > 0 && columnStep.y === 0 && rowStep.x === 0;
  return upright && Math.abs(Math.abs(rowStep.y) / columnStep.x - 1) * rows < 0.01;
}

function ownGrid(raster: RasterLayout, unit: number): Grid {
  const { columns, rows, columnStep, rowStep } = raster;
  const { x: west, y: south } = scaled(locate(raster, 0, rowStep.y < 0 ? rows - 1 : 0), unit);
  return { columns, rows, spacing: columnStep.x * unit, west, south };
}

function ownCut({ rowStep }: RasterLayout, whole: Grid, grid: Grid, step: number): Cut {
  const fromWest = Math.round((grid.west - whole.west) / whole.spacing);
  const fromSouth = Math.round((grid.south - whole.south) / whole.spacing);
  const fromNorth = whole.rows - 1 - fromSouth - (grid.rows - 1) * step;
  return {
    columns: { first: fromWest, step, count: grid.columns },
    rows: { first: rowStep.y < 0 ? fromNorth : fromSouth, step, count: grid.rows },
  };
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}
