import { projectionBetween, type Transformation, type Transformer } from './crs';
import { depthOf, heightRange, widthOf, type Grid, type HeightRange } from './height-field';
import type { Frame, ImportedTerrain } from './terrain';

/** Lengths and heights are in metres. */
export interface TerrainSummary extends Grid, HeightRange {
  crs: string | null;
  sourceCrs: string | null;
  width: number;
  depth: number;
  /** Samples with no height. */
  holes: number;
  notes: string[];
}

export function summaryOf({ field, frame, notes }: ImportedTerrain): TerrainSummary {
  const { heights, ...grid } = field;
  const holes = heights.reduce((count, height) => count + Number(Number.isNaN(height)), 0);
  const systems = { crs: frame.crs?.name ?? null, sourceCrs: frame.sourceCrs?.name ?? null };
  return {
    ...systems,
    ...grid,
    width: widthOf(field),
    depth: depthOf(field),
    ...heightRange(field),
    holes,
    notes,
  };
}

/** From the coordinates and unit of the file that a terrain came from to the terrain's own metres. */
export function fromSource({ crs, sourceCrs }: Frame, transformer: Transformer): Transformation {
  return projectionBetween(sourceCrs, crs, transformer).toGround;
}
