import { InputError } from '../input-error';
import { isGeographic, type Transformer } from './crs';
import { clearFillValues, clearLoneValue } from './fill-values';
import { heightRange, type HeightField } from './height-field';
import { planImport, type Selection } from './import-plan';
import { fillSmallHoles } from './mend';
import { checkGridSize, layoutOfCut, type Raster, type RasterLayout, type RasterSource } from './raster';
import { resample } from './resample';
import type { ImportedTerrain } from './terrain';

export interface Shaping extends Selection {
  fillHoles?: boolean;
  /** Takes a value such as 0 for ground even where it lies far from every other height. */
  keepsFill?: boolean;
}

/** Hears which stage an import is at, and the share of that stage that is done. */
export type OnProgress = (stage: string, share: number) => void;

/** Puts a raster on a square grid in metres. Only the samples that the grid needs are read. */
export async function terrainFromRaster(
  source: RasterSource,
  transformer: Transformer,
  shaping: Shaping,
  onProgress?: OnProgress,
): Promise<ImportedTerrain> {
  const { frame, grid, finestCell, cut, projection, notes } = planImport(source, transformer, shaping);
  checkGridSize(grid.columns, grid.rows, `Crop it, or use a cell of ${finestCell} m or more.`);
  const values = await source.read(cut, (share) => onProgress?.('Reading the heights', share));
  const raster = { ...layoutOfCut(source, cut), values };
  const unit = verticalUnitOf(source, notes);
  clearFillValues(values, unit, notes);
  if (!shaping.keepsFill) clearLoneValue(values, unit, notes);
  for (let i = 0; i < values.length; i++) values[i] *= unit;

  const field: HeightField = projection
    ? await resample(raster, projection, grid, (share) => onProgress?.('Laying the grid', share))
    : { ...grid, heights: fromTheSouth(raster) };
  const { min, max } = heightRange(field);
  if (min > max) {
    throw new InputError(
      Object.values(shaping.crop ?? {}).some(Boolean)
        ? 'That crop leaves no ground with a height.'
        : 'It holds no heights: every sample is marked as having no data.',
    );
  }
  if (shaping.fillHoles) notes.push(`Small holes that were filled: ${fillSmallHoles(field)}.`);
  return { field, frame, notes };
}

export function verticalUnitOf({ crs, verticalUnit }: RasterLayout, notes: string[]): number {
  if (verticalUnit !== null) return verticalUnit;
  if (!crs || isGeographic(crs) || crs.unit === 1) return 1;
  notes.push(
    `It gives no unit for its heights, so they were read in its coordinates' unit, ${crs.unit.toFixed(4)} m.`,
  );
  return crs.unit;
}

/** Turns the rows around in place, where they start in the north. */
function fromTheSouth({ columns, rows, values, rowStep }: Raster): Float32Array {
  if (rowStep.y > 0) return values;
  for (let upper = 0, lower = rows - 1; upper < lower; upper++, lower--) {
    const upperRow = values.slice(upper * columns, (upper + 1) * columns);
    values.copyWithin(upper * columns, lower * columns, (lower + 1) * columns);
    values.set(upperRow, lower * columns);
  }
  return values;
}
