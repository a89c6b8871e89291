import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import { isGeographic, isMercator, transformation, utmZoneAt, WGS84, type Crs } from './crs';
import { heightRange, type HeightField } from './height-field';
import { locate, type Raster } from './raster';
import { resample } from './resample';
import type { ImportedTerrain } from './terrain';

/** What files write for "no data" without declaring it, and that could otherwise pass for a height. */
const FILL_VALUES = [-9999, -32767, -32768, 32767, 65535];
/** Nothing on Earth is this many metres from sea level. */
const IMPOSSIBLE_HEIGHT = 30_000;
/** With no CRS, cells smaller than this can only be degrees. */
const LARGEST_CELL_IN_DEGREES = 0.01;

/** Puts a raster on a square grid in metres. It takes over the raster's values. */
export function terrainFromRaster(raster: Raster): ImportedTerrain {
  const notes: string[] = [];
  const sourceCrs = raster.crs ?? guessCrs(raster, notes);
  convertHeights(raster, verticalUnitOf(raster, notes), notes);

  const crs = sourceCrs && groundCrs(raster, sourceCrs);
  const field = layOnGround(raster, sourceCrs, crs);
  if (crs && crs !== sourceCrs)
    notes.push(`It was reprojected to ${crs.name} with ${field.spacing} m cells.`);
  const { min, max } = heightRange(field);
  if (min > max) throw new InputError('It holds no heights: every sample is marked as having no data.');
  return { field, frame: { crs, sourceCrs }, notes };
}

function guessCrs(raster: Raster, notes: string[]): Crs | null {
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

function verticalUnitOf({ crs, verticalUnit }: Raster, notes: string[]): number {
  if (verticalUnit !== null) return verticalUnit;
  if (!crs || isGeographic(crs) || crs.unit === 1) return 1;
  notes.push(
    `It gives no unit for its heights, so they were read in its coordinates' unit, ${crs.unit.toFixed(4)} m.`,
  );
  return crs.unit;
}

function convertHeights({ values }: Raster, unit: number, notes: string[]): void {
  let undeclared = 0;
  for (let i = 0; i < values.length; i++) {
    const isFill = Math.abs(values[i] * unit) > IMPOSSIBLE_HEIGHT || FILL_VALUES.includes(values[i]);
    if (isFill) undeclared++;
    values[i] = isFill ? NaN : values[i] * unit;
  }
  if (undeclared > 0)
    notes.push(`Samples that hold a fill value, and no height, were read as holes: ${undeclared}.`);
}

/** The file's own system where its metres are the ground's, and its UTM zone otherwise. */
function groundCrs(raster: Raster, sourceCrs: Crs): Crs {
  if (!isGeographic(sourceCrs) && !isMercator(sourceCrs)) return sourceCrs;
  const middle = scaled(locate(raster, raster.columns / 2, raster.rows / 2), sourceCrs.unit);
  const { x: longitude, y: latitude } = transformation(sourceCrs, WGS84)(middle);
  if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) {
    throw new InputError(`Its coordinates do not fit ${sourceCrs.name}.`);
  }
  return utmZoneAt(longitude, latitude);
}

function layOnGround(raster: Raster, sourceCrs: Crs | null, crs: Crs | null): HeightField {
  const unit = sourceCrs?.unit ?? 1;
  if (sourceCrs && crs && crs !== sourceCrs) {
    const [forward, back] = [transformation(sourceCrs, crs), transformation(crs, sourceCrs)];
    return resample(raster, {
      toGround: (point) => forward(scaled(point, unit)),
      toFile: (point) => scaled(back(point), 1 / unit),
    });
  }
  if (hasSquareCells(raster)) return keepGrid(raster, unit);
  return resample(raster, {
    toGround: (point) => scaled(point, unit),
    toFile: (point) => scaled(point, 1 / unit),
  });
}

/** Square enough that the last row lands within a hundredth of a cell of its place. */
function hasSquareCells({ columnStep, rowStep, rows }: Raster): boolean {
  const upright = columnStep.x > 0 && columnStep.y === 0 && rowStep.x === 0;
  return upright && Math.abs(Math.abs(rowStep.y) / columnStep.x - 1) * rows < 0.01;
}

function keepGrid(raster: Raster, unit: number): HeightField {
  const { columns, rows, values: heights, columnStep, rowStep } = raster;
  const startsInTheNorth = rowStep.y < 0;
  if (startsInTheNorth) {
    for (let upper = 0, lower = rows - 1; upper < lower; upper++, lower--) {
      const upperRow = heights.slice(upper * columns, (upper + 1) * columns);
      heights.copyWithin(upper * columns, lower * columns, (lower + 1) * columns);
      heights.set(upperRow, lower * columns);
    }
  }
  const { x: west, y: south } = scaled(locate(raster, 0, startsInTheNorth ? rows - 1 : 0), unit);
  return { columns, rows, spacing: columnStep.x * unit, west, south, heights };
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}
