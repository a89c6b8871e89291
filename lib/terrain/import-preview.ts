import { clamp } from '../geometry/clamp';
import type { Transformer } from './crs';
import { terrainFromRaster, verticalUnitOf, type OnProgress, type Shaping } from './from-raster';
import { depthOf, widthOf, type HeightField } from './height-field';
import { isWithinLimit, planImport } from './import-plan';
import {
  heldRaster,
  layoutOfCut,
  runBetween,
  type Cut,
  type RasterLayout,
  type RasterSource,
} from './raster';
import { summaryOf, type TerrainSummary } from './summary';

export interface ImportPreview {
  /** All of the raster, uncropped, at a cell that suits a picture. */
  overview: HeightField;
  summary: TerrainSummary;
  /** Otherwise the heights and holes of the summary are those of the overview. */
  isExact: boolean;
  fits: boolean;
  /** The finest cell at which this crop is within the limit. */
  finestCell: number;
  /** Metres in the unit that the heights were read in. */
  verticalUnit: number;
  credit?: string;
}

const OVERVIEW_SIDE = 1024;
/** A narrow strip keeps this many cells across, however long it is. */
const LEAST_CELLS = 8;
/** So many samples of a file can be read again on each change of the crop. */
const QUICKLY_READ = 4096 ** 2;

/** What a preview keeps of a raster: all of it, or a sketch of one over the limit. */
export function cutToHold(raster: RasterLayout): Cut {
  const step = isWithinLimit(raster) ? 1 : overviewStep(raster);
  return {
    columns: runBetween(0, raster.columns - 1, step),
    rows: runBetween(0, raster.rows - 1, step),
    isRough: step > 1,
  };
}

/** `held` is what was read for `cutToHold`. The source itself is read only for a small crop of one over the limit. */
export async function previewImport(
  source: RasterSource,
  held: Float32Array,
  transformer: Transformer,
  shaping: Shaping,
  onProgress?: OnProgress,
): Promise<ImportPreview> {
  const { frame, grid, cut, finestCell, notes } = planImport(source, transformer, shaping);
  // A sketch's cells are too large to tell degrees from metres by.
  const sketch = heldRaster({
    ...layoutOfCut(source, cutToHold(source)),
    crs: frame.sourceCrs,
    values: held,
  });
  const whole = planImport(sketch, transformer).grid;
  const verticalUnit = verticalUnitOf(source, notes);
  const overview = await terrainFromRaster(sketch, transformer, {
    cell: whole.spacing * overviewStep(whole),
    keepsFill: shaping.keepsFill,
  });

  const fits = isWithinLimit(grid);
  const isHeld = isWithinLimit(source);
  const spanned = cut.columns.count * cut.columns.step * cut.rows.count * cut.rows.step;
  const isExact = fits && (isHeld || spanned <= QUICKLY_READ);
  const full = isHeld ? heldRaster({ ...source, values: held }) : source;
  const summary = isExact
    ? summaryOf(await terrainFromRaster(full, transformer, shaping, onProgress))
    : { ...summaryOf({ ...overview, frame, notes }), ...grid, width: widthOf(grid), depth: depthOf(grid) };
  return { overview: overview.field, summary, isExact, fits, finestCell, verticalUnit, credit: frame.credit };
}

function overviewStep({ columns, rows }: { columns: number; rows: number }): number {
  const mostForWidth = Math.max(1, Math.floor(Math.min(columns, rows) / LEAST_CELLS));
  return clamp(Math.ceil(Math.max(columns, rows) / OVERVIEW_SIDE), 1, mostForWidth);
}
