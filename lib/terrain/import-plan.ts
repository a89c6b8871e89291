import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import {
  isGeographic,
  isMercator,
  projectionBetween,
  utmZoneAt,
  WGS84,
  type Crs,
  type Projection,
  type Transformer,
} from './crs';
import { distortionAt, scaleErrorInWords } from './distortion';
import { centreOf, type Grid } from './height-field';
import { croppedGrid, type Margins } from './mend';
import { locate, runBetween, type Cut, type RasterLayout } from './raster';
import { coveringGrid, cutUnder } from './resample';
import { MAX_SAMPLES, type Frame } from './terrain';

/** The part of a raster that becomes the terrain. */
export interface Selection {
  crop?: Partial<Margins>;
  /** Metres. It is rounded to a whole multiple of the raster's own cell. */
  cell?: number;
  /** Leaves it in a projected grid that would otherwise be given up for its distortion. */
  keepsGrid?: boolean;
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
/** A grid is given up where its lengths are out by the first share, and remarked on from the second. */
const [MOST_SCALE_ERROR, NOTABLE_SCALE_ERROR] = [0.01, 0.0025];

/** `transformer` must know the raster's system. */
export function planImport(
  raster: RasterLayout,
  transformer: Transformer,
  { crop, cell, keepsGrid }: Selection = {},
): ImportPlan {
  const notes: string[] = [];
  const sourceCrs = raster.crs ?? guessCrs(raster, notes);
  const crs = sourceCrs && groundCrs(raster, sourceCrs, transformer, notes, keepsGrid);
  const isOwnGrid = crs === sourceCrs && hasSquareCells(raster);
  const projection = isOwnGrid ? null : projectionBetween(sourceCrs, crs, transformer, middleOf(raster).x);
  const whole = projection ? coveringGrid(raster, projection) : ownGrid(raster, sourceCrs?.unit ?? 1);
  const part = croppedGrid(whole, crop);
  const step = Math.max(1, Math.round((cell ?? 0) / whole.spacing));
  const grid = coarsened(part, step);
  if (grid.columns < 2 || grid.rows < 2)
    throw new InputError(`A cell of ${cell} m is wider than the terrain.`);

  if (crs && crs !== sourceCrs) notes.push(`It was reprojected to ${crs.name} with ${grid.spacing} m cells.`);
  const scaleError = crs ? distortionAt(centreOf(grid), transformer(crs, WGS84)).scaleError : 0;
  if (scaleError > NOTABLE_SCALE_ERROR) notes.push(`${scaleErrorInWords('on its grid', scaleError)}.`);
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
    corners.every(({ x, y }) => Math.abs(x) <= 360 && Math.abs(y) <= 90);
  notes.push(
    looksLikeDegrees
      ? 'It names no coordinate system. Its coordinates look like degrees, so they were read as WGS 84.'
      : 'It names no coordinate system, so its coordinates were read as metres.',
  );
  return looksLikeDegrees ? WGS84 : null;
}

/** The file's own system where it shows the ground as it is, and its UTM zone otherwise. */
function groundCrs(
  raster: RasterLayout,
  sourceCrs: Crs,
  transformer: Transformer,
  notes: string[],
  keepsGrid = false,
): Crs {
  const toDegrees = transformer(sourceCrs, WGS84);
  const middle = scaled(middleOf(raster), sourceCrs.unit);
  const { x: longitude, y: latitude } = toDegrees(middle);
  const isOnEarth = Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
  if (isGeographic(sourceCrs) || isMercator(sourceCrs)) {
    if (!isOnEarth) throw new InputError(`Its coordinates do not fit ${sourceCrs.name}.`);
    return utmZoneAt(longitude, latitude);
  }
  if (!isOnEarth || keepsGrid) return sourceCrs;
  const { scaleError, isMirrored, isUpsideDown } = distortionAt(middle, toDegrees);
  if (scaleError > MOST_SCALE_ERROR)
    notes.push(`${scaleErrorInWords(`in ${sourceCrs.name}`, scaleError)} here.`);
  else if (isMirrored || isUpsideDown)
    notes.push(`The axes of ${sourceCrs.name} do not run east and north here.`);
  else return sourceCrs;
  return utmZoneAt(longitude, latitude);
}

function middleOf(raster: RasterLayout): Point {
  return locate(raster, raster.columns / 2, raster.rows / 2);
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
